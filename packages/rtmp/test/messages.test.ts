import { RemotingMessage } from "@amfkit/amf";
import { decodeMessage, encodeMessage } from "@amfkit/rtmp";
import { expect, test } from "vitest";
import { errorOf, hex } from "./bytes.ts";

const ONE = "00 3ff0000000000000";
const ROOM = "0001 72 00000003 00000002 00000000";
const room = (amf3, ...events) => ({ kind: "sharedObject", amf3, name: "r", version: 3, persistent: true, events });

test.each([
  [1, "00001000", { kind: "setChunkSize", size: 4096 }],
  [19, "0001 72 00000003 00000032 00000007", { ...room(false), otherFlags: 48, reserved: 7 }],
  [19, "0001 72 00000003 00000010 00000000", { ...room(false), persistent: false, otherFlags: 16 }],
  [2, "00000140", { kind: "abort", chunkStream: 320 }],
  [3, "fffffffe", { kind: "acknowledgement", received: 0xfffffffe }],
  [4, "0000 00000001", { kind: "userControl", event: 0, stream: 1 }],
  [4, "0003 00000001 0000012c", { kind: "userControl", event: 3, stream: 1, bufferLength: 300 }],
  [4, "0006 00000009", { kind: "userControl", event: 6, time: 9 }],
  [4, "001f 00000001", { kind: "userControl", event: 31, data: hex("00000001") }],
  [5, "002625a0", { kind: "windowSize", size: 2_500_000 }],
  [6, "002625a0 02", { kind: "peerBandwidth", size: 2_500_000, limit: 2 }],
  [9, "1701", { kind: "raw", type: 9, data: hex("1701") }],
  [
    20,
    `020001 66 ${ONE} 05 03 0001 61 05 000009`,
    { kind: "command", amf3: false, values: ["f", 1, null, { a: null }] },
  ],
  [18, "020001 66 0101", { kind: "data", amf3: false, values: ["f", true] }],
  [15, "00 020001 66 11 0a0b01 0361 0401 01", { kind: "data", amf3: true, values: ["f", { a: 1 }] }],
  [
    17,
    `00 05 ${ONE} 05 11 090301 060378 11 090501 060379 0600`,
    { kind: "command", amf3: true, values: [null, 1, null, ["x"], ["y", "x"]] },
  ],
  [
    19,
    `${ROOM} 01 00000000 02 00000000 08 00000000 0b 00000000`,
    room(false, ...["use", "release", "clear", "useSuccess"].map((kind) => ({ kind }))),
  ],
  [
    19,
    `${ROOM} 04 00000010 0001 61 ${ONE} 0001 62 05`,
    room(false, { kind: "change", entries: Object.entries({ a: 1, b: null }) }),
  ],
  [
    19,
    `${ROOM} 05 00000003 0001 61 0a 00000003 0001 62`,
    room(false, { kind: "success", key: "a" }, { kind: "requestRemove", key: "b" }),
  ],
  [19, `${ROOM} 06 00000005 020001 66 05`, room(false, { kind: "send", values: ["f", null] })],
  [
    19,
    `${ROOM} 07 00000006 0001 63 0001 65 63 00000001 ff`,
    room(false, { kind: "status", code: "c", level: "e" }, { kind: "unknown", type: 99, data: hex("ff") }),
  ],
  [16, `00 ${ROOM} 03 00000007 0001 61 11 090101`, room(true, { kind: "requestChange", entries: [["a", []]] })],
])("type %i, %s, goes both ways", (type, bytes, body) => {
  expect(decodeMessage({ type, data: hex(bytes) })).toEqual(body);
  expect(encodeMessage(body)).toEqual({ type, data: hex(bytes) });
});

test("a Flex call is a command with no name and its message in AMF3", () => {
  const call = new RemotingMessage({ operation: "price" });
  const message = encodeMessage({ kind: "command", amf3: true, values: [null, 1, null, call] });
  expect(message.data.subarray(0, 14)).toEqual(hex(`00 05 ${ONE} 05 11 0a`));
  expect(decodeMessage(message).values[3]).toBeInstanceOf(RemotingMessage);
});

test("a type 17 body may lack its leading zero, but not have another byte there", () => {
  expect(decodeMessage({ type: 17, data: hex("020001 66") }).values).toEqual(["f"]);
  expect(errorOf(() => decodeMessage({ type: 16, data: hex("03", ROOM) })).code).toBe("UNSUPPORTED_VERSION");
});

test("an aggregate's parts take its time and streams, whatever its last size says", () => {
  const parts = ["09 000001 ffffff 00 000000 aa 0000000c", "08 000000 000013 01 000000"];
  const body = decodeMessage({ chunkStream: 7, timestamp: 5000, type: 22, stream: 1, data: hex(...parts, "deadbeef") });
  expect(body.messages).toEqual([
    { chunkStream: 7, timestamp: 5000, type: 9, stream: 1, data: hex("aa") },
    { chunkStream: 7, timestamp: 5020, type: 8, stream: 1, data: hex() },
  ]);
  const data = hex("09 000001 001388 00 000000 aa 0000000c", "08 000000 00139c 00 000000 0000000b");
  expect(encodeMessage(body)).toEqual({ type: 22, timestamp: 5000, data });
});

test.each([
  [6, "002625a0", "TRUNCATED", 4],
  [22, "09 000002 000000 00 000000 aa", "TRUNCATED", 11],
  [19, `${ROOM} 04 ffffffff`, "TRUNCATED", 20],
  [19, `${ROOM} 04 00000004 0001 61 7f`, "UNKNOWN_MARKER", 23],
  [17, "00 05 7f", "UNKNOWN_MARKER", 2],
])("a damaged body of type %i, %s, is %s at byte %i", (type, bytes, code, offset) => {
  expect(errorOf(() => decodeMessage({ type, data: hex(bytes) }))).toMatchObject({ code, offset });
});

test("the limits of AMF apply, and a field that does not fit is refused", () => {
  const nested = { type: 20, data: hex("0a00000001 0a00000000") };
  expect(errorOf(() => decodeMessage(nested, { maxDepth: 1 })).code).toBe("DEPTH_EXCEEDED");
  const twoEvents = { type: 19, data: hex(ROOM, "06 00000005 0a00000000".repeat(2)) };
  expect(errorOf(() => decodeMessage(twoEvents, { maxObjects: 3 })).code).toBe("LIMIT_EXCEEDED");
  for (const body of [{ kind: "windowSize", size: 2 ** 32 }, { kind: "userControl", event: 0 }, { kind: "other" }]) {
    expect(errorOf(() => encodeMessage(body)).code).toBe("UNSUPPORTED_VALUE");
  }
});
