import {
  type ConnectionOptions,
  type DataMessage,
  DiffusionError,
  decodeFrame,
  decodeFrames,
  decodeHandshake,
  decodeTextMessages,
  encodeTextMessages,
  FrameDecoder,
  MessageReader,
  TopicAliasTable,
} from "@amfkit/diffusion";
import * as samples from "@amfkit/samples/diffusion";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { attempt, check, checkSameBytes, chunksOf, LIMITS, PARSER_INPUTS, type Target } from "../engine/target.ts";

const CHARSETS = ["utf-8", "utf-8", "utf-8", "utf-16le", "shift_jis"];

function optionsFor(input: Uint8Array): ConnectionOptions {
  const charset = CHARSETS[input.length % CHARSETS.length];
  return { ...LIMITS, charset, aliases: new TopicAliasTable(), onHandshake() {}, onWarning() {} };
}

/** Frames give their bytes back, chunks give the same frames, and the text form keeps what it reads. */
export const diffusion: Target = {
  inputs: PARSER_INPUTS,
  seeds() {
    const frames = decodeFrames(samples.diffusionServerCapture(), { onHandshake() {} });
    return [...Object.values(samples).map((sample) => sample()), ...Array.from(frames, (frame) => frame.toBytes())];
  },
  mutate: byteMutator({
    inPlace: 0.6,
    tokens: ["\x01", "\x02", "\x03", "\x08", "!1", "#\x04", "4\x02100\x02id", "==", "\xed\xa0\x80"],
    repair(bytes) {
      if (bytes.length >= 4 && bytes.length < 128 && bytes[0] === 0) bytes.writeUInt32BE(bytes.length);
    },
  }),
  run(input) {
    if (input[0] !== 0) {
      attempt(DiffusionError, () => decodeHandshake(input));
      checkTextForm(input);
    }
    const first = attempt(DiffusionError, () => decodeFrame(input, optionsFor(input)));
    if (!first.error) checkSameBytes(first.value.toBytes(), input.subarray(0, first.value.messageLength), "A frame");

    const whole: DataMessage[] = [];
    const { code } = attempt(DiffusionError, () => {
      for (const message of decodeFrames(input, optionsFor(input))) whole.push(message);
    });
    const pushed: DataMessage[] = [];
    const chunked = attempt(DiffusionError, () => {
      const decoder = new FrameDecoder((message) => pushed.push(message), optionsFor(input));
      for (const chunk of chunksOf(input)) decoder.push(chunk);
      decoder.end();
    });
    check(chunked.code === code && pushed.length === whole.length, `Chunks give ${chunked.code}, the whole ${code}`);
    for (const [index, message] of whole.entries()) {
      checkSameBytes(pushed[index].toBytes(), message.toBytes(), "Reading in chunks");
      attempt(DiffusionError, () => checkBody(message));
    }
    return code;
  },
};

function checkBody(message: DataMessage): void {
  check(message.messageDetails !== "", "A message has no details");
  const records: string[][] = [];
  for (const reader = new MessageReader(message); reader.hasRemaining; ) records.push(reader.nextRecord());
  // To asRecords, the empty body of a data message is one empty field.
  if (message.length === 0 && !message.isControlMessage) records.push([""]);
  check(JSON.stringify(records) === JSON.stringify(message.asRecords()), "The reader and asRecords disagree");
  message.asString();
}

function checkTextForm(input: Uint8Array): void {
  const text = attempt(DiffusionError, () => encodeTextMessages(decodeTextMessages(input, optionsFor(input))));
  // UTF-8 has no form for a lone surrogate.
  if (text.error || /\p{Cs}/u.test(text.value)) return;
  // In first place, a message of the unknown type "4" can read as a handshake.
  check(
    encodeTextMessages(decodeTextMessages(`\x08${text.value}`)) === text.value,
    "The text form changes on a second trip",
  );
}
