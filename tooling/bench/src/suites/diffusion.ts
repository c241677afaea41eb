import assert from "node:assert/strict";
import { createFrameDecoderStream, DataMessage, decodeFrame, FrameDecoder, MessageType } from "@amfkit/diffusion";
import { type Contender, compare, contender } from "../compare.ts";

const MEGABYTE = 1_000_000;
const CHUNK_BYTES = 100;

const load = (): DataMessage => new DataMessage(MessageType.TOPIC_LOAD, ["prices"]);

/** A frame of `megabytes` in small chunks. Its time is scaled to 10 MB, so linear growth shows as a ratio of 1. */
function chunked(megabytes: number, receive: (chunks: Uint8Array[]) => DataMessage | Promise<DataMessage>): Contender {
  const length = megabytes * MEGABYTE;
  const frame = load().put(new Uint8Array(length).fill(0x61)).toBytes();
  const chunks: Uint8Array[] = [];
  for (let at = 0; at < frame.length; at += CHUNK_BYTES) chunks.push(frame.subarray(at, at + CHUNK_BYTES));
  return contender({
    name: `${megabytes} MB`,
    run: () => receive(chunks),
    check: (message) => assert.equal(Buffer.compare(message.toBytes(), frame), 0),
    share: megabytes === 10 ? undefined : megabytes / 10,
  });
}

function viaDecoder(chunks: Uint8Array[]): DataMessage {
  const messages: DataMessage[] = [];
  const decoder = new FrameDecoder((message) => messages.push(message));
  for (const chunk of chunks) decoder.push(chunk);
  return messages[0];
}

async function viaStream(chunks: Uint8Array[]): Promise<DataMessage> {
  const { readable, writable } = createFrameDecoderStream();
  const first = readable.getReader().read();
  const writer = writable.getWriter();
  for (const chunk of chunks) await writer.write(chunk);
  return (await first).value as DataMessage;
}

for (const [name, receive] of [
  ["FrameDecoder", viaDecoder],
  ["createFrameDecoderStream", viaStream],
] as const) {
  await compare({
    title: `${name}: one frame in ${CHUNK_BYTES}-byte chunks (scaled to 10 MB, so linear is 1x)`,
    contenders: [chunked(10, receive), chunked(1, receive), chunked(40, receive)],
    targets: [
      { against: ["1 MB"], atLeast: 1 / 1.5 },
      { subject: "40 MB", against: ["10 MB"], atLeast: 1 / 1.5 },
    ],
    rounds: 15,
  });
}

function quotes(count: number, venue: string): string[][] {
  return Array.from({ length: count }, (_, row) => [
    `SYM${row}`,
    (100 + row / 100).toFixed(2),
    (101 + row / 100).toFixed(2),
    String(row * 37),
    "",
    venue,
  ]);
}

const textDecoder = new TextDecoder();
const BARE = "TextDecoder and split";

for (const [title, records] of [
  ["1 record", quotes(1, "London")],
  ["10 records", quotes(10, "London")],
  ["1,000 records", quotes(1000, "London")],
  ["1,000 records, not ASCII", quotes(1000, "東京")],
  ["50,000 records", quotes(50_000, "London")],
] as const) {
  const frame = load().putRecords(records).toBytes();
  const message = decodeFrame(frame);
  const body = message.asBytes();
  const check = (result: string[][]): void => assert.deepEqual(result, records);
  const bare = (): string[][] =>
    textDecoder
      .decode(body)
      .split("\x01")
      .map((record) => record.split("\x02"));
  await compare({
    title: `Splitting ${title} (${body.length} bytes)`,
    contenders: [
      contender({ name: "asRecords", run: () => message.asRecords(), check }),
      contender({ name: "decodeFrame and asRecords", run: () => decodeFrame(frame).asRecords(), check }),
      contender({ name: BARE, run: bare, check }),
    ],
    targets: [{ against: [BARE], atLeast: 1 / 1.5 }],
    rounds: 15,
  });
}
