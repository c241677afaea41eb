import { deflateSync, inflateSync } from "node:zlib";
import { Capability, DataMessage, decodeFrame, Encoding, encodeTextMessages } from "@amfkit/diffusion";
import { expect, test } from "vitest";
import { bytes, codeOf, errorOf, frame } from "./frames.ts";

// It works in place, which must not damage the message.
const flip = (data) => {
  for (let at = 0; at < data.length; at++) data[at] ^= 0x20;
  return data;
};
const cipher = { encrypt: flip, decrypt: flip };
const delta = (options?) => new DataMessage(21, ["t"], options);
const received = (encoding, body, options?) => decodeFrame(frame(21, encoding, "t", 1, body), options);

test("compression is zlib, and headers stay readable", () => {
  const wire = delta({ encoding: Encoding.COMPRESSED }).putRecord("a", "b").toBytes();
  expect(wire.subarray(4, 8)).toEqual(bytes(21, 0x12, "t", 1));
  expect(inflateSync(wire.subarray(8)).toString()).toBe("a\x02b");
  expect(received(0x12, deflateSync("a\x02b")).asRecords()).toEqual([["a", "b"]]);
});

test("base64 and a cipher give the expected frames", () => {
  expect(delta().put("hi").setEncoding(Encoding.BASE64).toBytes()).toEqual(frame(21, 0x13, "t", 1, "aGk="));
  expect(received(0x13, "aG\r\nk=").asString()).toBe("hi");
  const secret = delta({ cipher, encoding: Encoding.ENCRYPTED }).put("hi");
  expect([secret.toBytes(), secret.asString()]).toEqual([frame(21, 0x11, "t", 1, "HI"), "hi"]);
  expect(received(0x11, "HI", { cipher }).asString()).toBe("hi");
});

test("length is the decoded body's and messageLength the encoded frame's", () => {
  const message = delta({ encoding: Encoding.BASE64 }).put("hi");
  expect([message.length, message.messageLength, message.messageDetails]).toEqual([2, 12, "L=12,T=21,E=19"]);
  expect(message.put("!!").messageLength).toBe(16);
});

test("another writer's compressed bytes are replayed until they are freed", () => {
  const stored = deflateSync("aaaaaaaaaaaaaaaaaaaaaaaa", { level: 0 });
  const message = received(0x12, stored);
  expect(message.decode().toBytes()).toEqual(frame(21, 0x12, "t", 1, stored));
  const again = message.decode({ keepEncoded: false }).toBytes();
  expect(again.length).toBeLessThan(8 + stored.length);
  expect(decodeFrame(again).equals(message)).toBe(true);
});

test.each([
  [Encoding.ENCRYPTED, Capability.ENCRYPTED],
  [Encoding.COMPRESSED, Capability.COMPRESSED],
  [Encoding.BASE64, Capability.BASE64],
])("encoding %i goes only to a connection with capability %i", (encoding, capability) => {
  for (const start of [encoding, encoding - 0x10]) {
    const message = delta({ cipher, encoding: start }).put("hi");
    expect(message.toBytes({ capabilities: capability })[5]).toBe(encoding);
    expect(message.toBytes({ capabilities: 15 & ~capability })).toEqual(frame(21, 0, "t", 1, "hi"));
    expect(message.toBytes()[5]).toBe(start);
  }
});

test("a requested encoding leaves the body plain until encode()", () => {
  const message = received(0x03, "hi");
  expect([message.asString(), message.toBytes()]).toEqual(["hi", frame(21, 0x03, "t", 1, "hi")]);
  expect([message.encode(), message.toBytes()]).toEqual([true, frame(21, 0x13, "t", 1, "aGk=")]);
  expect(delta().encode()).toBe(false);
});

test.each([
  [0x11, "CIPHER_REQUIRED"],
  [0x42, "UNKNOWN_ENCODING"],
])("a body with encoding %i is opaque: it is passed on, and reading it says why", (encoding, code) => {
  const message = received(encoding, "HI");
  expect([message.isOpaque, message.topic, message.messageLength]).toEqual([true, "t", 10]);
  const reads = [
    (m) => m.asString(),
    (m) => m.asRecords(),
    (m) => m.getReader().nextByte(),
    (m) => m.toBytes({ capabilities: 0 }),
    (m) => m.setEncoding(Encoding.NONE),
    (m) => encodeTextMessages([m]),
  ];
  for (const read of reads) expect(codeOf(() => read(message))).toBe(code);
  expect(message.clone().toBytes()).toEqual(frame(21, encoding, "t", 1, "HI"));
  expect(new DataMessage(20, ["u"]).setBodyFromMessage(message).toBytes()).toEqual(frame(20, encoding, "u", 1, "HI"));
});

test("setBodyFromMessage needs an empty message with room", () => {
  const source = received(0x13, "aGk=");
  expect(delta({ capacity: 2 }).setBodyFromMessage(source).asString()).toBe("hi");
  expect(codeOf(() => delta({ capacity: 1 }).setBodyFromMessage(source))).toBe("CAPACITY_EXCEEDED");
  expect(codeOf(() => delta().put("x").setBodyFromMessage(source))).toBe("INVALID_ARGUMENT");
});

test("a missing or failing cipher changes nothing", () => {
  const message = delta().put("hi");
  expect(errorOf(() => message.setEncoding(Encoding.ENCRYPTED)).message).toContain("cipher option");
  expect(message.encoding).toBe(Encoding.NONE);
  const failing = { ...cipher, decrypt: () => JSON.parse("{") };
  expect(errorOf(() => received(0x11, "HI", { cipher: failing }).asString())).toMatchObject({
    code: "CIPHER_FAILED",
    cause: expect.any(SyntaxError),
  });
});

test("a damaged body is an error when it is read", () => {
  const packed = deflateSync("hello");
  for (let length = 0; length < packed.length; length++) {
    expect(codeOf(() => received(0x12, packed.subarray(0, length)).asString())).toBe("CORRUPT_BODY");
  }
  expect(codeOf(() => received(0x13, "*").asString())).toBe("CORRUPT_BODY");
});

test("decompression is capped", () => {
  const packed = deflateSync(new Uint8Array(100_000));
  expect(received(0x12, packed, { maxOutputBytes: 100_000 }).length).toBe(100_000);
  expect(codeOf(() => received(0x12, packed, { maxOutputBytes: 99_999 }).length)).toBe("LIMIT_EXCEEDED");
});

test.each([1, 2])("a body of nothing but delimiter %i cannot be split into more memory than the cap", (delimiter) => {
  for (const charset of ["utf-8", "latin1"]) {
    const packed = deflateSync(new Uint8Array(100_000).fill(delimiter));
    const message = received(0x12, packed, { charset, maxOutputBytes: 1_000_000 });
    expect(codeOf(() => message.asRecords())).toBe("LIMIT_EXCEEDED");
    expect(message.nextField()).toBe("");
  }
});

test("text that is not UTF-8 counts against the cap at what it costs to convert", () => {
  const options = { maxOutputBytes: 1000 };
  expect(received(0, "a".repeat(900), options).asString()).toHaveLength(900);
  const invalid = received(0, new Uint8Array(900).fill(0xff), options);
  for (const read of ["asString", "asFields", "asRecords", "nextField", "nextRecord"]) {
    expect(codeOf(() => invalid[read]())).toBe("LIMIT_EXCEEDED");
  }
  expect(invalid.asBytes()).toHaveLength(900);
});
