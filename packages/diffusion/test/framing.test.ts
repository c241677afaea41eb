import { ByteBuffer } from "@amfkit/bytes";
import {
  DataMessage,
  decodeFrame,
  decodeFrames,
  decodeHandshake,
  decodeTextMessages,
  Encoding,
  encodeHandshake,
  encodeTextMessages,
  FrameDecoder,
  TopicAliasTable,
} from "@amfkit/diffusion";
import { describe, expect, test } from "vitest";
import { bytes, codeOf, errorOf, frame } from "./frames.ts";

const delta = frame(21, 0, "t", 1, "x");

describe("binary frames", () => {
  test.each([
    [[0, 0, 0, 5], "INVALID_LENGTH", "length of 5"],
    [[0, 0, 0, 0], "INVALID_LENGTH", "length of 0"],
    [[255, 255, 255, 254], "INVALID_LENGTH", "negative length, -2"],
    [[127, 255, 255, 255], "FRAME_TOO_LARGE", "maxFrameBytes (268435456)"],
    [[0x23, 4, 0x15, 7], "UNEXPECTED_HANDSHAKE", "onHandshake"],
  ])("the length %j is refused as soon as it is read", (length, code, words) => {
    expect(codeOf(() => decodeFrame(bytes(length, 29, 0)))).toBe(code);
    const seen = [];
    const decoder = new FrameDecoder((message) => seen.push(message.asString()));
    const error = errorOf(() => decoder.push(bytes(delta, length)));
    expect([error.code, error.offset, seen]).toEqual([code, delta.length, ["x"]]);
    expect(error.message).toContain(words);
    expect([errorOf(() => decoder.push(delta)), errorOf(() => decoder.end())]).toEqual([error, error]);
  });

  test("every prefix of a frame is a clean error", () => {
    for (let length = 0; length < delta.length; length++) {
      expect(codeOf(() => decodeFrame(delta.subarray(0, length)))).toBe("TRUNCATED");
      if (length === 0) continue;
      const error = errorOf(() => [...decodeFrames(bytes(delta, delta.subarray(0, length)))]);
      expect([error.code, error.offset]).toEqual(["TRUNCATED", delta.length]);
    }
  });

  test("maxFrameBytes is the longest allowed, in both directions", () => {
    const message = decodeFrame(delta, { maxFrameBytes: 9 });
    expect(message.toBytes({ maxFrameBytes: 9 })).toEqual(delta);
    expect(codeOf(() => decodeFrame(delta, { maxFrameBytes: 8 }))).toBe("FRAME_TOO_LARGE");
    expect(codeOf(() => message.toBytes({ maxFrameBytes: 8 }))).toBe("FRAME_TOO_LARGE");
    expect(codeOf(() => decodeFrame(delta, { maxFrameBytes: Number.NaN }))).toBe("INVALID_ARGUMENT");
  });

  test("headers must be complete and closed", () => {
    expect(errorOf(() => decodeFrame(frame(21, 0, "t"))).message).toContain("no record delimiter");
    expect(errorOf(() => decodeFrame(frame(31, 0, "t", 1))).message).toContain("[topic, ackId], but has 1");
  });

  test("the frame's length, not the buffer's, says where it ends", () => {
    const buffer = ByteBuffer.wrap(bytes("..", delta, delta));
    buffer.position = 2;
    const warnings = [];
    expect(decodeFrame(buffer, { onWarning: ({ code }) => warnings.push(code) }).toBytes()).toEqual(delta);
    expect([buffer.position, warnings]).toEqual([2, ["TRAILING_BYTES"]]);
    expect(decodeFrame(delta.buffer).asString()).toBe("x");
  });

  test.each([0, 4, 42, 48, 255])("the unknown type %i is kept whole", (type) => {
    const wire = frame(type, 0, 9, 1, 2, 0xff);
    const warnings = [];
    const message = decodeFrame(wire, { onWarning: ({ code }) => warnings.push(code) });
    expect([message.fixedHeaders, message.asBytes(), message.toBytes()]).toEqual([[], bytes(9, 1, 2, 0xff), wire]);
    expect(warnings).toEqual(["UNKNOWN_TYPE"]);
  });

  test("a fragment shows its set and part", () => {
    const message = decodeFrame(frame(0x54, 0, "t", 2, "7", 2, "1/2", 2, "10", 1, "hello"));
    expect(message).toMatchObject({
      typeName: "TOPIC_LOAD_FRAGMENT",
      fixedHeaders: ["t", "7", "1/2"],
      headers: ["10"],
    });
  });

  test("a chunk may be reused after push", () => {
    const seen = [];
    const decoder = new FrameDecoder((message) => seen.push(message));
    const chunk = Buffer.alloc(12);
    const wire = bytes(delta, delta, delta, delta);
    for (let at = 0; at < wire.length; at += 12) decoder.push(chunk.fill(wire.subarray(at, at + 12)));
    chunk.fill(0);
    expect(seen.map((message) => message.toBytes())).toEqual([delta, delta, delta, delta]);
  });
});

describe("handshakes", () => {
  const request = { kind: "request", clientType: 0x16, capabilities: 0 };

  test.each([
    [bytes(0x23, 4, 0x16, 0, "a,b", 0), { ...request, topics: "a,b" }],
    [bytes(0x23, 4, 0x16, 0, 2, "old", 0), { ...request, clientId: "old" }],
    [
      bytes(0x23, 4, 0x16, 0, "ann", 2, "pw", 1, "a", 2, "old", 0),
      { ...request, credentials: { user: "ann", password: "pw" }, topics: "a", clientId: "old" },
    ],
    [bytes(0x23, 4, 100, 4, "id-1", 0), { kind: "reply", code: 100, lengthWidth: 4, clientId: "id-1" }],
  ])("%# is read and written, and each prefix is an error", (wire, handshake) => {
    expect([decodeHandshake(wire), encodeHandshake(handshake)]).toEqual([handshake, wire]);
    for (let length = 1; length < wire.length; length++) {
      expect(codeOf(() => [...decodeFrames(wire.subarray(0, length), { onHandshake() {} })])).toBe("TRUNCATED");
    }
  });

  test.each([
    [bytes(0x23, 9, 0x15, 7, 0), "protocol 9"],
    [bytes(0x23, 4, 100, 2, "id", 0), "lengths of 2 bytes"],
    [bytes(0x23, 4, 0x15, 7, "a", 1, "b", 1, "c", 0), "more parts"],
    [bytes(0x23, 4, 0x15, 7, "x".repeat(20)), "maxFrameBytes"],
  ])("%# is refused", (wire, words) => {
    expect(errorOf(() => [...decodeFrames(wire, { onHandshake() {}, maxFrameBytes: 20 })]).message).toContain(words);
  });

  test("one after the first frame is an error", () => {
    const late = bytes(delta, 0x23, 4, 0x15, 7, 0);
    expect(errorOf(() => [...decodeFrames(late, { onHandshake() {} })])).toMatchObject({
      code: "UNEXPECTED_HANDSHAKE",
      offset: delta.length,
    });
  });

  test.each(["\0", "\x01", "\x02"])("%j cannot forge a part, and the password is not echoed", (delimiter) => {
    const credentials = { user: "ann", password: `secret${delimiter}` };
    const error = errorOf(() => encodeHandshake({ ...request, credentials }));
    expect([error.code, error.message.includes("secret")]).toEqual(["DELIMITER_IN_VALUE", false]);
  });
});

describe("the text form", () => {
  const summary = (input, options?) =>
    [...decodeTextMessages(input, options)].map((m) => [m.type, ...m.fixedHeaders, ...m.headers, m.asString()]);

  test("08 separates messages, and the closing delimiter is optional", () => {
    const text = "\x14é!1\x02U\x01a\x02😀\x01\x08\x16b\x08\x08\x201n\x08\x1d\x08";
    const expected = [
      [20, "é!1", "U", "a\x02😀\x01"],
      [22, "b", ""],
      [32, "1n", ""],
      [29, ""],
    ];
    expect([summary(text), summary(bytes(text))]).toEqual([expected, expected]);
    expect(encodeTextMessages(decodeTextMessages(text))).toBe(
      "\x14é!1\x02U\x01a\x02😀\x01\x08\x16b\x01\x08\x201n\x01\x08\x1d",
    );
    expect([...decodeTextMessages("\x16b")][0].toBytes()).toEqual(frame(22, 0, "b", 1));
  });

  test.each([
    ["4\x02100\x02id", { kind: "reply", code: 100, clientId: "id" }],
    ["4\x02105\x024\x02id", { kind: "reply", code: 105, lengthWidth: 4, clientId: "id" }],
    ["4\x02111", { kind: "reply", code: 111, clientId: "" }],
  ])("the opening reply %j", (text, reply) => {
    const seen = [];
    expect(summary(`${text}\x08\x1d`, { onHandshake: (each) => seen.push(each) })).toEqual([[29, ""]]);
    expect(seen).toEqual([reply]);
    expect(codeOf(() => summary(text))).toBe("UNEXPECTED_HANDSHAKE");
  });

  test("bodies go out plain and as Unicode", () => {
    const message = new DataMessage(21, ["t"], { charset: "utf-16le", encoding: Encoding.COMPRESSED });
    expect(encodeTextMessages([message.putRecord("é", "b")])).toBe("\x15t\x01é\x02b");
  });

  test("what the form cannot carry is refused", () => {
    const encode = (message) => codeOf(() => encodeTextMessages([message]));
    expect(encode(new DataMessage(21, ["t"]).put("a\x08\x1d"))).toBe("DELIMITER_IN_VALUE");
    expect(encode(new DataMessage(21, ["t\x08\x1d"]))).toBe("DELIMITER_IN_VALUE");
    expect(encode(new DataMessage(21, ["t"]).put(0xff))).toBe("UNENCODABLE_TEXT");
    expect(encode(new DataMessage(21, ["t"], { charset: "utf-16le" }).put(0x41))).toBe("UNENCODABLE_TEXT");
    expect(encode(new DataMessage(200))).toBe("UNENCODABLE_TEXT");
  });

  test("faults give their place", () => {
    expect(errorOf(() => summary("\x1d\x08\x15"))).toMatchObject({ code: "INVALID_HEADERS", offset: 2 });
    expect(errorOf(() => summary("\x1d\x08\x15t\x01abc", { maxFrameBytes: 5 })).code).toBe("FRAME_TOO_LARGE");
  });
});

describe("aliases", () => {
  test("a load sets one, a later load replaces it, and a status message ends it", () => {
    const aliases = new TopicAliasTable();
    const warnings = [];
    const text = "\x14first!1|\x15!1|\x14other!1|\x15!1|\x21?a(?!1)|\x23!1\x02R|\x15!1|\x14named!2|\x23named\x02R";
    const options = { aliases, onWarning: ({ code }) => warnings.push(code) };
    const topics = [...decodeTextMessages(text.replaceAll("|", "\x08"), options)].map(({ topic }) => topic);
    expect(topics).toEqual(["first", "first", "other", "other", "?a(?!1)", "other", undefined, "named", "named"]);
    expect([warnings, aliases.size, aliases.headerFor("first")]).toEqual([["UNKNOWN_ALIAS"], 0, "first"]);
  });

  test("a sender gets unused aliases for names longer than four characters", () => {
    const aliases = new TopicAliasTable();
    aliases.resolve(new DataMessage(20, ["taken!1"]));
    expect(["four", "fives", "fives"].map((topic) => aliases.assign(topic))).toEqual(["four", "fives!2", "fives!2"]);
    expect([aliases.headerFor("fives"), aliases.headerFor("four"), aliases.topicOf("!2")]).toEqual([
      "!2",
      "four",
      "fives",
    ]);
    expect(codeOf(() => aliases.assign("forged!1"))).toBe("DELIMITER_IN_VALUE");
    aliases.clear();
    expect(aliases.topicOf("!1")).toBeUndefined();
  });
});
