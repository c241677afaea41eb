import { ByteBuffer } from "@amfkit/bytes";
import { DataMessage, decodeFrame, Encoding, MessageReader, MessageType, Priority } from "@amfkit/diffusion";
import { describe, expect, test } from "vitest";
import { bytes, codeOf, errorOf, frame } from "./frames.ts";

const delta = (options?) => new DataMessage(MessageType.DELTA, ["t"], options);
const json = {
  serialize: (value) => bytes(JSON.stringify(value)),
  deserialize: (data) => JSON.parse(new TextDecoder().decode(data)),
};

describe("headers", () => {
  test("user headers are set once, before any data", () => {
    const message = delta().setHeaders("a", "");
    expect(message.toBytes()).toEqual(frame(21, 0, "t", 2, "a", 2, 1));
    expect(delta().setHeaders(["a", ""]).toBytes()).toEqual(message.toBytes());
    expect(codeOf(() => message.setHeaders("b"))).toBe("HEADERS_ALREADY_SET");
    expect(codeOf(() => delta({ headers: [] }).setHeaders("b"))).toBe("HEADERS_ALREADY_SET");
    expect(codeOf(() => delta().put("x").setHeaders("b"))).toBe("HEADERS_ALREADY_SET");
  });

  test.each(["a\x01b", "a\x02b"])("%j cannot forge a header", (forged) => {
    const message = delta();
    expect(codeOf(() => message.setHeaders(forged))).toBe("DELIMITER_IN_VALUE");
    expect(codeOf(() => new DataMessage(21, [forged]))).toBe("DELIMITER_IN_VALUE");
    expect(codeOf(() => Object.assign(message, { ackId: forged }))).toBe("DELIMITER_IN_VALUE");
    expect(() => message.fixedHeaders.push(forged)).toThrow(TypeError);
    expect(message.setHeaders("ok").toBytes()).toEqual(frame(21, 0, "t", 2, "ok", 1));
  });

  test("the type decides the number of fixed headers", () => {
    expect(errorOf(() => new DataMessage(31, ["t"])).message).toContain("[topic, ackId], but has 1");
    expect(codeOf(() => new DataMessage(21, ["t", "u"]))).toBe("INVALID_HEADERS");
    expect(codeOf(() => new DataMessage(29).setHeaders("u"))).toBe("INVALID_HEADERS");
    expect(codeOf(() => new DataMessage(21, "t"))).toBe("INVALID_ARGUMENT");
    expect(codeOf(() => new DataMessage(256))).toBe("INVALID_ARGUMENT");
  });

  test("a server ping's queue size is optional, and no user header takes its place", () => {
    const ping = new DataMessage(MessageType.PING_SERVER, ["5"]);
    expect(decodeFrame(ping.toBytes()).fixedHeaders).toEqual(["5"]);
    expect(codeOf(() => ping.setHeaders("u"))).toBe("INVALID_HEADERS");
    expect(ping.addFixedHeader("0").toBytes()).toEqual(frame(24, 0, "5", 2, "0", 1));
    expect(codeOf(() => ping.addFixedHeader("1"))).toBe("INVALID_HEADERS");
  });

  test("an ack id switches between the twin types", () => {
    const message = delta({ headers: ["u"] }).put("x");
    message.ackId = "1n";
    expect(message.toBytes()).toEqual(frame(31, 0, "t", 2, "1n", 2, "u", 1, "x"));
    message.ackId = undefined;
    expect(message.toBytes()).toEqual(frame(21, 0, "t", 2, "u", 1, "x"));
    expect(Object.assign(new DataMessage(32, ["1"]), { ackId: "2" }).fixedHeaders).toEqual(["2"]);
    expect(codeOf(() => Object.assign(new DataMessage(22, ["t"]), { ackId: "1" }))).toBe("INVALID_HEADERS");
  });

  test("the type changes only to one that fits", () => {
    const message = delta().put("x");
    message.type = MessageType.TOPIC_LOAD;
    expect(codeOf(() => Object.assign(message, { type: 30 }))).toBe("INVALID_HEADERS");
    expect(codeOf(() => Object.assign(message, { type: 22 }))).toBe("NO_BODY");
    expect(message.toBytes()).toEqual(frame(20, 0, "t", 1, "x"));
  });
});

describe("puts", () => {
  test("data of every kind is added as it is", () => {
    const buffer = ByteBuffer.wrap(bytes("skip", "buf"));
    buffer.position = 4;
    const pooled = Buffer.from("..view..").subarray(2, 6);
    const message = delta().put("é", "b").put(255).put(pooled, bytes(1).buffer).put(buffer).put(delta().put("m"));
    expect(message.asBytes()).toEqual(bytes("éb", 255, "view", 1, "bufm"));
    expect(buffer.remaining).toBe(0);
    expect(message.put(message).length).toBe(26);
  });

  test.each([
    ["", "a\x02b", "a\x02b"],
    ["x", "x\x02a\x02b", "x\x01a\x02b"],
    ["x\x02", "x\x02a\x02b", "x\x02\x01a\x02b"],
    ["x\x01", "x\x01a\x02b", "x\x01a\x02b"],
  ])("after %j, a delimiter goes first only where none terminates the data", (before, fields, record) => {
    expect(delta().put(before).putFields("a", "b").asString()).toBe(fields);
    expect(delta().put(before).putFields(["a", "b"]).asString()).toBe(fields);
    expect(delta().put(before).putRecord("a", bytes("b")).asString()).toBe(record);
    expect(delta().put(before).putRecord(["a", "b"]).asString()).toBe(record);
  });

  test("null is an empty field or an empty record", () => {
    expect(delta().putFields(null, "a", undefined).asString()).toBe("\x02a\x02");
    expect(
      delta()
        .putRecords([null, ["a"], [], ["b"], null])
        .asString(),
    ).toBe("\x01a\x01\x01b\x01");
    expect(delta().put("x").putFields().putRecords([]).asString()).toBe("x");
  });

  test.each(["a\x01b", "a\x02b", bytes("a", 2)])("%j cannot forge a field, and nothing is half written", (forged) => {
    const message = delta().put("x");
    expect(codeOf(() => message.putFields("ok", forged))).toBe("DELIMITER_IN_VALUE");
    expect(codeOf(() => message.putRecord(forged))).toBe("DELIMITER_IN_VALUE");
    expect(errorOf(() => message.putRecords([["ok"], ["ok", forged]])).message).toContain("Field 1 of record 1");
    expect(message.asString()).toBe("x");
  });

  test("a value of the wrong kind is refused", () => {
    for (const put of [(m) => m.put(256), (m) => m.put({}), (m) => m.putFields(1), (m) => m.putRecords(["ab"])]) {
      expect(codeOf(() => put(delta()))).toBe("INVALID_ARGUMENT");
    }
  });

  test("capacity counts the body's bytes", () => {
    const message = delta({ capacity: 5 }).put("éé");
    expect([message.capacity, message.length, message.available]).toEqual([5, 4, 1]);
    const buffer = ByteBuffer.wrap(bytes("ab"));
    expect(codeOf(() => message.put(buffer))).toBe("CAPACITY_EXCEEDED");
    expect(codeOf(() => message.putFields("a"))).toBe("CAPACITY_EXCEEDED");
    expect([buffer.position, message.put(0).available]).toEqual([0, 0]);
  });

  test("a control message takes no body", () => {
    const close = new DataMessage(MessageType.CLOSE);
    expect([close.isControlMessage, close.isDataMessage, close.available]).toEqual([true, false, 0]);
    expect(codeOf(() => close.put("x"))).toBe("NO_BODY");
    expect(codeOf(() => close.setEncoding(Encoding.BASE64))).toBe("NO_BODY");
  });

  test("objects go through the caller's serializer", () => {
    const wire = delta({ serializer: json }).putObject({ a: 1 }).toBytes();
    expect(wire).toEqual(frame(21, 0, "t", 1, '{"a":1}'));
    expect(decodeFrame(wire, { serializer: json }).asObject()).toEqual({ a: 1 });
    const mixed = delta({ serializer: json }).put("kind\x01").putObject([2]);
    expect([mixed.nextRecord(), mixed.nextObject(), mixed.hasRemaining]).toEqual([["kind"], [2], false]);
    expect(codeOf(() => delta().putObject(1))).toBe("SERIALIZER_REQUIRED");
  });

  test("streams write and read the body", async () => {
    const message = delta();
    await new Blob(["ab", new Uint8Array(70_000)]).stream().pipeTo(message.outputStream());
    message.nextByte();
    const read = new Uint8Array(await new Response(message.inputStream()).arrayBuffer());
    expect([read.length, read[0], message.remaining]).toEqual([70_001, 0x62, 0]);
  });
});

describe("state", () => {
  test("a decoded message is locked, and its clone is not", () => {
    const message = decodeFrame(frame(21, 0, "t", 1, "x"));
    expect([message.isLocked, message.available]).toEqual([true, 0]);
    for (const change of [(m) => m.put("y"), (m) => m.setHeaders("h"), (m) => Object.assign(m, { ackId: "1" })]) {
      expect(codeOf(() => change(message))).toBe("LOCKED");
    }
    expect(message.clone().put("y").asString()).toBe("xy");
    message.isLocked = false;
    expect(message.put("z").toBytes()).toEqual(frame(21, 0, "t", 1, "xz"));
  });

  test("no bytes are shared with the caller", () => {
    const wire = Buffer.from(frame(21, 0, "t", 1, "x"));
    const message = decodeFrame(wire);
    for (const shared of [wire, message.asBytes(), message.toBytes(), message.nextBytes(1)]) shared.fill(0);
    message.asByteBuffer().put(0);
    expect(message.asString()).toBe("x");
  });

  test("priority and timestamp stay off the wire", () => {
    const before = Date.now();
    const message = delta();
    expect(message.timestamp).toBeGreaterThanOrEqual(before);
    expect([message.priority, message.isExpedited]).toEqual([Priority.NORMAL, false]);
    Object.assign(message, { isExpedited: true, timestamp: 7 });
    expect(message.clone()).toMatchObject({ priority: Priority.HIGH, timestamp: 7 });
    expect(message.toBytes()).toEqual(frame(21, 0, "t", 1));
    expect(codeOf(() => Object.assign(message, { priority: -1 }))).toBe("INVALID_ARGUMENT");
  });

  test("toString keeps a password out of logs", () => {
    expect(String(new DataMessage(MessageType.CREDENTIALS, ["ann", "secret"]))).toBe("CREDENTIALS (L=17,T=26,E=0)");
  });

  test("messages compare by content, whatever their encoding", () => {
    const plain = delta().put("b");
    const packed = decodeFrame(delta({ encoding: Encoding.COMPRESSED }).put("b").toBytes());
    expect([plain.equals(packed), plain.hashCode() === packed.hashCode(), plain.equals("b")]).toEqual([
      true,
      true,
      false,
    ]);
    const ordered = [
      new DataMessage(21, ["a"]).put("z"),
      new DataMessage(20, ["t"]).put("z"),
      plain,
      delta().put(200),
      decodeFrame(frame(21, 0x11, "t", 1, "b")),
      delta({ headers: ["h"] }),
    ];
    for (const [i, a] of ordered.entries()) {
      for (const [j, b] of ordered.entries()) expect(a.compareTo(b)).toBe(Math.sign(i - j));
    }
    expect(new Set(ordered.map((each) => each.hashCode())).size).toBe(ordered.length);
    expect(plain.compareTo(delta().put("abc"), (a, b) => a.length - b.length)).toBe(-2);
  });
});

describe("character sets", () => {
  test("the body uses the set and the headers stay UTF-8", () => {
    const wire = frame(21, 0, "é", 1, 0xe9, 2, 0x80, 1, "a");
    const records = [["é", "€"], ["a"]];
    expect(new DataMessage(21, ["é"], { charset: "windows-1252" }).putRecords(records).toBytes()).toEqual(wire);
    const message = decodeFrame(wire);
    message.charset = "windows-1252";
    expect([message.topic, message.asRecords(), message.nextField()]).toEqual(["é", records, "é"]);
  });

  test("in UTF-16 a delimiter is still one byte, and a character that contains one is refused", () => {
    const message = delta({ charset: "utf-16be" }).putRecord("a", "b");
    expect([message.asBytes(), message.asFields()]).toEqual([bytes(0, "a", 2, 0, "b"), ["a", "b"]]);
    expect(codeOf(() => message.putFields("\u0141"))).toBe("DELIMITER_IN_VALUE");
  });

  test("an unknown set, and a character that the set lacks, are errors", () => {
    expect(codeOf(() => delta({ charset: "klingon" }))).toBe("UNKNOWN_CHARSET");
    expect(errorOf(() => delta({ charset: "latin1" }).put("5 €")).message).toContain('cannot write "€"');
  });

  test("a BOM and invalid UTF-8 survive", () => {
    const wire = frame(21, 0, 0xff, 1, "\ufeffa", 2, 0xe9, 2, "b");
    expect(decodeFrame(wire).asFields()).toEqual(["\ufeffa", "é", "b"]);
    expect(decodeFrame(wire).clone().toBytes()).toEqual(wire);
  });
});

describe("reads", () => {
  const sample = () => decodeFrame(frame(21, 0, "t", 1, "a", 2, "b", 1, "c", 2));

  test("whole-body reads leave the position alone", () => {
    const message = sample();
    message.nextByte();
    expect(message.asFields()).toEqual(["a", "b\x01c", ""]);
    expect(message.asRecords()).toEqual([
      ["a", "b"],
      ["c", ""],
    ]);
    expect([message.asByteBuffer().remaining, message.position, message.remaining]).toEqual([6, 1, 5]);
  });

  test("an empty body is one empty record, with nothing to read", () => {
    expect([delta().asRecords(), delta().asFields(), delta().hasRemaining]).toEqual([[[""]], [""], false]);
  });

  test("nextField stops at either delimiter and reaches the empty last field", () => {
    const message = sample();
    const fields = [];
    while (message.hasRemaining) fields.push(message.nextField());
    expect(fields).toEqual(["a", "b", "c", ""]);
    expect(codeOf(() => message.nextField())).toBe("END_OF_MESSAGE");
    message.rewind();
    expect(message.nextRecord()).toEqual(["a", "b"]);
  });

  test("a read that does not fit moves nothing", () => {
    const message = sample();
    message.position = 4;
    expect(codeOf(() => message.nextBytes(new Uint8Array(3)))).toBe("END_OF_MESSAGE");
    const destination = new Uint8Array(2);
    message.nextBytes(destination);
    expect([destination, message.hasRemaining]).toEqual([bytes("c", 2), false]);
    expect(codeOf(() => message.nextByte())).toBe("END_OF_MESSAGE");
    expect(codeOf(() => Object.assign(message, { position: 7 }))).toBe("INVALID_ARGUMENT");
  });

  test("readers are independent, and see later puts", () => {
    const message = delta().putFields("a", "b");
    const [first, second] = [message.getReader(), new MessageReader(message)];
    expect([first.nextField(), first.nextField(), second.nextField(), message.position]).toEqual(["a", "b", "a", 0]);
    message.put("c".repeat(1000));
    expect([first.remaining, second.nextField().length, first.message]).toEqual([1000, 1001, message]);
  });
});
