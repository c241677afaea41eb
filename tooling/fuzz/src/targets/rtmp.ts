import { AmfError } from "@amfkit/amf";
import { ChunkDecoder, ChunkEncoder, ChunkError, decodeMessage, encodeMessage, type Message } from "@amfkit/rtmp";
import { flexCallBody, publisherChunks, serverChunks } from "@amfkit/samples/rtmp";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { ACCEPTED, attempt, check, checkSameBytes, chunksOf, LIMITS, type Target } from "../engine/target.ts";

const DECODER_LIMITS = { maxChunkStreams: 12, maxBufferedBytes: 4096 };

/** Pieces give the same messages and the same fault, and what is read can be written and read again. */
export const rtmp: Target = {
  inputs: 500_000,
  seeds: () => [publisherChunks(), serverChunks(), new ChunkEncoder().encode({ type: 17, data: flexCallBody() })],
  mutate: byteMutator({
    inPlace: 0.8,
    tokens: ["\xff\xff\xff", "\xc3", "\xc1\x00\x01", "\x83\x00\x00\x01", "\x42\0\0\0\0\0\x04\x02\0\0\0\x03", "\x11"],
  }),
  run(input) {
    const whole = read([input]);
    const pushed = read(chunksOf(input));
    check(pushed.error?.message === whole.error?.message, "Reading in pieces gives another fault");
    checkSameMessages(pushed.messages, whole.messages, "Reading in pieces");
    const encoder = new ChunkEncoder();
    const decoder = new ChunkDecoder();
    const again = whole.messages.flatMap((message) => decoder.push(encoder.encode(message)));
    checkSameMessages(again, whole.messages, "Writing the messages");
    const codes = whole.messages.map(checkBody);
    return whole.error?.code ?? codes.find((code) => code !== ACCEPTED) ?? ACCEPTED;
  },
};

function read(pieces: Uint8Array[]): { messages: Message[]; error?: ChunkError } {
  const decoder = new ChunkDecoder(DECODER_LIMITS);
  const messages: Message[] = [];
  const { error } = attempt(ChunkError, () => {
    for (const piece of pieces) messages.push(...decoder.push(piece));
    messages.push(...decoder.end());
  });
  return error instanceof ChunkError ? { messages: [...messages, ...error.messages], error } : { messages };
}

function checkSameMessages(actual: Message[], expected: Message[], what: string): void {
  const headersOf = (messages: Message[]): string => JSON.stringify(messages.map((each) => ({ ...each, data: 0 })));
  check(headersOf(actual) === headersOf(expected), `${what} gives other headers`);
  for (const [index, { data }] of actual.entries()) checkSameBytes(data, expected[index].data, what);
}

function checkBody(message: Message): string {
  const body = attempt(AmfError, () => decodeMessage(message, LIMITS));
  if (body.error) return body.code;
  const written = attempt(AmfError, () => encodeMessage(body.value, LIMITS));
  if (written.error) return written.code;
  check(written.value.type === message.type, "A body changes its type");
  check(decodeMessage(written.value, LIMITS).kind === body.value.kind, "A body changes its kind");
  return ACCEPTED;
}
