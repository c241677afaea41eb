import {
  ChunkDecoder,
  ChunkEncoder,
  ChunkError,
  createChunkDecoderStream,
  createChunkEncoderStream,
} from "@amfkit/rtmp";
import { expect, test } from "vitest";
import { HeldBody } from "../src/chunks/held-body.ts";
import { errorOf, filler, hex } from "./bytes.ts";

const message = (chunkStream, timestamp, type, stream, data) => ({ chunkStream, timestamp, type, stream, data });
const SIZE_2 = ["02 000000 000004 01 00000000 00000002", message(2, 0, 1, 0, hex("00000002"))];
const LATE = message(4, 0x01020304, 8, 1, hex("aabb ccdd ee"));
const LATE_HEADER = "04 ffffff 000005 08 01000000 01020304";

/** Each is chunks, and the message that they end. */
const BOTH_WAYS = {
  "all four header formats": [
    ["03 0003e8 000001 08 39300000 aa", message(3, 1000, 8, 12345, hex("aa"))],
    ["83 000014 bb", message(3, 1020, 8, 12345, hex("bb"))],
    ["c3 cc", message(3, 1040, 8, 12345, hex("cc"))],
    ["43 000005 000000 09", message(3, 1045, 9, 12345, hex())],
    ["03 000001 000000 09 39300000", message(3, 1, 9, 12345, hex())],
  ],
  "long ids, repeated in full": [
    SIZE_2,
    ["0000 000000 000003 08 00000000 aabb c000 cc", message(64, 0, 8, 0, hex("aabbcc"))],
    ["00ff 000000 000000 08 00000000", message(319, 0, 8, 0, hex())],
    ["010001 000000 000003 08 00000000 aabb c10001 cc", message(320, 0, 8, 0, hex("aabbcc"))],
    ["01ffff 000000 000000 08 ffffffff", message(65599, 0, 8, 0xffffffff, hex())],
  ],
  "an extended timestamp, repeated": [
    SIZE_2,
    [`${LATE_HEADER} aabb c4 01020304 ccdd c4 01020304 ee`, LATE],
    ["84 000001 aabb c4 ccdd c4 ee", { ...LATE, timestamp: 0x01020305 }],
    ["05 ffffff 000000 08 00000000 00ffffff", message(5, 0xffffff, 8, 0, hex())],
  ],
};

const READ_ONLY = {
  "an extended timestamp, not repeated": [SIZE_2, [`${LATE_HEADER} aabb c4 ccdd c4 ee`, LATE]],
  "an extended delta, with the whole time in place of the repeat": [
    SIZE_2,
    ["04 000004 000000 08 01000000", message(4, 4, 8, 1, hex())],
    ["44 ffffff 000005 08 01020300 aabb c4 01020304 ccdd c4 01020304 ee", LATE],
  ],
  "a last chunk that starts like the repeat": [
    SIZE_2,
    ["04 ffffff 000004 08 01000000 01020304 aabb c4 0102", { ...LATE, data: hex("aabb0102") }],
  ],
  "a later chunk that is like the repeat, from a peer that does not": [
    ["02 000000 000004 01 00000000 00000004", message(2, 0, 1, 0, hex("00000004"))],
    [
      "04 ffffff 00000c 08 01000000 01020304 aaaaaaaa c4 bbbbbbbb c4 01020304",
      { ...LATE, data: hex("aaaaaaaabbbbbbbb01020304") },
    ],
  ],
  "extended deltas, and time that wraps": [
    ["03 ffffff 000000 08 00000000 f0000000", message(3, 0xf0000000, 8, 0, hex())],
    ["83 ffffff 01000000", message(3, 0xf1000000, 8, 0, hex())],
    ["c3 10000000", message(3, 0x01000000, 8, 0, hex())],
  ],
  "a full header's time as the delta": [
    ["03 000010 000000 08 00000000", message(3, 16, 8, 0, hex())],
    ["c3", message(3, 32, 8, 0, hex())],
  ],
  "a stream that opens with format 1": [["42 000000 000004 03 00000c01", message(2, 0, 3, 0, hex("00000c01"))]],
  interleaving: [
    SIZE_2,
    ["04 000000 000003 09 00000000 aabb 05 000000 000003 08 00000000 1122 c5 33", message(5, 0, 8, 0, hex("112233"))],
    ["c4 cc", message(4, 0, 9, 0, hex("aabbcc"))],
  ],
  "an abort": [
    [
      hex("04 000000 000100 09 00000000", filler(128), "02 000000 000004 02 00000000 00000004"),
      message(2, 0, 2, 0, hex("00000004")),
    ],
    ["44 000001 000001 09 bb", message(4, 1, 9, 0, hex("bb"))],
  ],
};

function decodeAll(pieces, options?) {
  const decoder = new ChunkDecoder(options);
  return [...pieces.flatMap((piece) => decoder.push(piece)), ...decoder.end()];
}

test.each(Object.entries({ ...BOTH_WAYS, ...READ_ONLY }))("the decoder reads %s, cut anywhere", (_, steps) => {
  const input = hex(...steps.map(([chunks]) => chunks));
  const expected = steps.map(([, each]) => each);
  for (let cut = 0; cut < input.length; cut++)
    expect(decodeAll([input.slice(0, cut), input.slice(cut)])).toEqual(expected);
  expect(decodeAll(Array.from(input, (byte) => Uint8Array.of(byte)))).toEqual(expected);
});

test.each(Object.entries(BOTH_WAYS))("the encoder writes %s", (_, steps) => {
  const [whole, stepwise] = [new ChunkEncoder(), new ChunkEncoder()];
  for (const [chunks, each] of steps) {
    expect(whole.encode(each)).toEqual(hex(chunks));
    expect(hex(...stepwise.chunks(each))).toEqual(hex(chunks));
  }
});

test("a viewer is told where each chunk lies, though its header is cut", () => {
  const chunks = [];
  const input = hex("04 000000 000081 09 00000000", filler(128), "c4 aa");
  decodeAll([input.subarray(0, 5), input.subarray(5)], { onChunk: (chunk) => chunks.push(chunk) });
  expect(chunks).toEqual([
    { chunkStream: 4, isFirst: true, isLast: false, start: 0, bodyStart: 12, end: 140 },
    { chunkStream: 4, isFirst: false, isLast: true, start: 140, bodyStart: 141, end: 142 },
  ]);
});

test("the repeat can be ruled out on both sides", () => {
  const options = { repeatExtendedTimestamp: false };
  const sent = { ...LATE, data: hex(filler(128), "01020304") };
  const chunks = hex("04 ffffff 000084 08 01000000 01020304", filler(128), "c4 01020304");
  expect(new ChunkEncoder(options).encode(sent)).toEqual(chunks);
  expect(decodeAll([chunks], options)).toEqual([sent]);
});

test("the encoder lets other messages in between chunks, and an abort end them", () => {
  const encoder = new ChunkEncoder();
  const video = encoder.chunks({ type: 9, data: filler(300) });
  const pieces = [video.next().value, encoder.encode({ type: 1, data: hex("00000064") }), video.next().value];
  expect(pieces[2]).toEqual(hex("c6", filler(100)));
  expect(errorOf(() => encoder.encode({ type: 9, data: hex() })).message).toMatch(/middle of another message/);
  pieces.push(
    encoder.encode({ type: 2, data: hex("00000006") }),
    ...video,
    encoder.encode({ type: 9, data: hex("bb") }),
  );
  expect(decodeAll(pieces).map(({ type, data }) => [type, data.length])).toEqual([
    [1, 4],
    [2, 4],
    [9, 1],
  ]);
});

test.each([
  { chunkStream: 1 },
  { chunkStream: 65600 },
  { timestamp: 1.5 },
  { stream: -1 },
  { type: 1, data: hex("00000000") },
])("the encoder refuses %o", (fields) => {
  expect(errorOf(() => new ChunkEncoder().encode({ type: 8, data: hex(), ...fields })).code).toBe("UNSUPPORTED_VALUE");
});

test("messages keep their bytes when the input is reused, whatever their size", () => {
  for (const chunkSize of [128, 4096, 1 << 20]) {
    const encoder = new ChunkEncoder();
    encoder.encode({ type: 1, data: hex(chunkSize.toString(16).padStart(8, "0")) });
    const sent = [3, 200, 5000, 70_000, 300_000, 9].map((length) => Uint8Array.from({ length }, (_, at) => at % 251));
    const input = hex(...sent.map((data) => encoder.encode({ type: 9, data })));
    for (const reused of [new Uint8Array(1460), new Uint8Array(65_536), new Uint8Array(input.length)]) {
      const decoder = new ChunkDecoder({ chunkSize });
      const received = [];
      for (let at = 0; at < input.length; at += reused.length) {
        const piece = input.subarray(at, at + reused.length);
        reused.set(piece);
        received.push(...decoder.push(reused.subarray(0, piece.length)));
      }
      reused.fill(0);
      expect(received.map(({ data }, index) => Buffer.compare(data, sent[index]))).toEqual(sent.map(() => 0));
    }
  }
});

test.each([
  ["a chunk size of 0", "MALFORMED", "02 000000 000004 01 00000000 00000000"],
  ["a short Set Chunk Size", "MALFORMED", "02 000000 000001 01 00000000 00"],
  ["a continuation of nothing", "MALFORMED", "c9 00"],
  ["a message inside another", "MALFORMED", hex("04 000000 000100 09 00000000", filler(128), "84 000000")],
  ["a cut header", "TRUNCATED", "04 0000"],
  ["a cut message", "TRUNCATED", "04 000000 000002 09 00000000 aa"],
])("%s is %s", (_, code, chunks) => {
  const error = errorOf(() => decodeAll([hex(chunks)]));
  expect([error instanceof ChunkError, error.code]).toEqual([true, code]);
});

test("a fault has its offset and the messages before it, and is final", async () => {
  const input = hex(SIZE_2[0], "c9 00");
  const decoder = new ChunkDecoder();
  expect(errorOf(() => decoder.push(input))).toMatchObject({ offset: 16, messages: [SIZE_2[1]] });
  expect(errorOf(() => decoder.push(hex(SIZE_2[0])))).toMatchObject({ offset: 16, messages: [] });
  const reader = new Blob([input]).stream().pipeThrough(createChunkDecoderStream()).getReader();
  expect((await reader.read()).value).toEqual(SIZE_2[1]);
  await expect(reader.read()).rejects.toMatchObject({ code: "MALFORMED" });
});

test("a peer is bounded in chunk streams and in unfinished bytes, and a claim alone counts for nothing", () => {
  const claim = (id) => hex(Uint8Array.of(1, id & 0xff, id >> 8), "000000 ffffff 09 00000000", filler(128));
  const claims = (count) => hex(...Array.from({ length: count }, (_, id) => claim(id)));
  expect(new ChunkDecoder({ maxBufferedBytes: 256 * 128 }).push(claims(256))).toEqual([]);
  expect(errorOf(() => new ChunkDecoder().push(claims(257))).message).toMatch(/Raise maxChunkStreams/);
  expect(errorOf(() => new ChunkDecoder({ maxBufferedBytes: 383 }).push(claims(3))).message).toMatch(
    /maxBufferedBytes/,
  );
  const finished = new ChunkEncoder().encode({ type: 9, data: filler(300) });
  expect(decodeAll([finished, finished], { maxBufferedBytes: 300 })).toHaveLength(2);
});

test("a body's room follows the bytes that arrive, whatever length is claimed", () => {
  const body = new HeldBody();
  for (let arrived = 1000; arrived <= 100_000; arrived += 1000) {
    body.append(filler(1000), 0xffffff);
    expect(body.room).toBeLessThanOrEqual(Math.max(16_384, 2 * arrived));
  }
});

test("the encoder's stream gives each message's chunks", async () => {
  const { readable, writable } = createChunkEncoderStream();
  const writing = writable.getWriter().write(SIZE_2[1]);
  expect((await readable.getReader().read()).value).toEqual(hex(SIZE_2[0]));
  await writing;
});
