// Calls that an original resolves by type or count, and that JavaScript would silently get wrong.
import { BinaryBuffer, Byte, ByteArray, ByteBuffer, ByteStream, ReadOnlyBufferError } from "@amfkit/bytes";
import { describe, expect, test } from "vitest";
import { bytes, errorOf, hex } from "./hex.ts";

const zeros = () => new Uint8Array(32);
const stream = () => Object.assign(new ByteStream(64), { writePosition: 32 });
const CREATE = {
  ByteArray: () => new ByteArray(zeros()),
  Byte: () => new Byte(zeros()),
  ByteBuffer: () => ByteBuffer.wrap(zeros()),
  BinaryBuffer: () => new BinaryBuffer(zeros()),
  ByteStream: stream,
  Int64Buffer: () => ByteBuffer.wrap(zeros()).asInt64Buffer(),
};
const NUMBER_TYPES =
  "|S?Byte|Unsigned(Byte|Short|Int)|Short|Int|Integer|Long|Float|Double|U29|(Reverse|U)?[Ii]nt\\d+|Float\\d+";
const NOT_PUBLIC = { ByteArray: /^put/, Byte: /^put/, ByteBuffer: /^getByteAt$/, ByteStream: /^(read|write)$/ };

/** Found by name, so that a new method is tested too. */
function methodsOf(kind, pattern) {
  const names = new Set();
  for (let at = Object.getPrototypeOf(CREATE[kind]()); at; at = Object.getPrototypeOf(at)) {
    for (const name of Object.getOwnPropertyNames(at)) if (new RegExp(`^${pattern}$`).test(name)) names.add(name);
  }
  return [...names].filter((name) => !NOT_PUBLIC[kind]?.test(name) && name !== "read");
}

function expectRefused(kind, method, ...args) {
  const buffer = CREATE[kind]();
  const error = errorOf(() => buffer[method](...args));
  expect([method, error?.name, error?.message.includes(`${method}()`)]).toEqual([method, "TypeError", true]);
  expect(hex(buffer)).toBe(hex(zeros()));
  expect(buffer.position ?? buffer.pos ?? buffer.readPosition).toBe(0);
  return error.message;
}

describe.each(Object.keys(CREATE))("%s", (kind) => {
  test("every write of a number refuses other types and an index", () => {
    const methods = methodsOf(kind, `(put|write)(${NUMBER_TYPES})`);
    expect(methods.length).toBeGreaterThan(0);
    for (const method of methods) {
      for (const value of ["hello", bytes("05"), [], {}, new ByteArray(), Symbol()]) expectRefused(kind, method, value);
      expectRefused(kind, method, 2, 7);
      expectRefused(kind, method, bytes("01 02"), 0, 2);
    }
  });

  test("every read of one value refuses an index or a target", () => {
    const others = "Boolean|Char|Decimal|Date|XML|UTF|UTFString(32)?";
    const methods = methodsOf(kind, `((get|read)(${NUMBER_TYPES}|${others})|getString|peekChar)`);
    expect(methods.length).toBeGreaterThan(0);
    for (const method of methods) {
      for (const args of [[2], [0], [2, true], [zeros()], [zeros(), 0, 2]]) expectRefused(kind, method, ...args);
    }
  });
});

test.each(["ByteBuffer", "BinaryBuffer", "Int64Buffer"])("%s checks the methods with an index", (kind) => {
  const methods = methodsOf(kind, "(get|put)\\w*At");
  expect(methods.length).toBeGreaterThan(1);
  for (const method of methods) {
    const calls = method.startsWith("get") ? [[], ["1"], [1, true]] : [[1], [1, zeros()], [1, 2, true]];
    for (const args of calls) expectRefused(kind, method, ...args);
  }
});

test.each([
  ["ByteBuffer", "put", [bytes("01 02")], "putBytes()"],
  ["ByteBuffer", "put", [ByteBuffer.allocate(1)], "putBuffer()"],
  ["ByteBuffer", "put", ["hello"], "putBytes()"],
  ["ByteBuffer", "put", [2, 7], "putUint8At()"],
  ["ByteBuffer", "put", [undefined], "undefined"],
  ["ByteBuffer", "putInt32", [2, 7], "putInt32At()"],
  ["ByteBuffer", "putInt32", [1n], "putInt64()"],
  ["ByteBuffer", "putChar", [2, "a"], "putCharAt()"],
  ["ByteBuffer", "putChar", [65], "a string"],
  ["ByteBuffer", "get", [2], "getUint8At()"],
  ["ByteBuffer", "get", [zeros()], "getBytes()"],
  ["ByteBuffer", "getBytes", [2, zeros()], "bytes"],
  ["ByteBuffer", "putBytes", [7], "put()"],
  ["ByteBuffer", "putBytes", [zeros(), "1"], "argument 2"],
  ["ByteBuffer", "putBuffer", [zeros()], "putBytes()"],
  ["ByteBuffer", "putBuffer", [ByteBuffer.allocate(1), 0, []], "argument 3"],
  ["ByteBuffer", "readBytes", [2, 3], "argument 2"],
  ["ByteBuffer", "append", ["hello"], "bytes"],
  ["ByteBuffer", "fill", ["hello", 2], "a number"],
  ["ByteBuffer", "slice", [2, 3], "position"],
  ["BinaryBuffer", "put", ["7"], "putString()"],
  ["BinaryBuffer", "putDouble", [2, 7], "putFloat64At()"],
  ["BinaryBuffer", "getShort", [2], "getInt16At()"],
  ["BinaryBuffer", "putBoolean", ["false"], "a boolean"],
  ["BinaryBuffer", "putString", [2, "a"], "position"],
  ["BinaryBuffer", "putChars", [[65, 66]], "strings"],
  ["BinaryBuffer", "putDecimal", [2, 7], "position"],
  ["BinaryBuffer", "getBytes", [2, 3], "argument 2"],
  ["BinaryBuffer", "getChars", [2, 3], "argument 2"],
  ["ByteArray", "writeByte", [bytes("01 02")], "writeBytes()"],
  ["ByteArray", "writeByte", ["hello"], "writeUTFBytes()"],
  ["ByteArray", "writeByte", [2, 7], "setByteAt()"],
  ["ByteArray", "writeBoolean", [2, true], "position"],
  ["ByteArray", "writeUTFBytes", [bytes("01 02")], "writeBytes()"],
  ["ByteArray", "writeUTF", [{}], "an object"],
  ["ByteArray", "writeMultiByte", [ByteBuffer.allocate(1), "utf-8"], "writeBytes()"],
  ["ByteArray", "writeBytes", ["hello"], "writeUTFBytes()"],
  ["ByteArray", "writeBytes", [zeros(), 1, [zeros()]], "argument 3"],
  ["ByteArray", "readUTFBytes", [2, 3], "position"],
  ["ByteArray", "setByteAt", [0, "hello"], "argument 2"],
  ["Byte", "writeByte", [bytes("01 02")], "writeArrayBuffer()"],
  ["Byte", "writeUTFString", [bytes("01 02")], "writeArrayBuffer()"],
  ["Byte", "getUTFBytes", [2, 3], "pos"],
  ["Byte", "getUint8Array", [zeros()], "a number"],
  ["ByteStream", "writeByte", ["hello"], "write()"],
  ["ByteStream", "writeInteger", [1n], "writeLong()"],
  ["ByteStream", "read", [2], "bytes"],
  ["ByteStream", "copyIn", [zeros(), 0], "a number"],
  ["Int64Buffer", "put", [0, 1n], "putAt()"],
])("%s.%s says what to do instead (%#)", (kind, method, args, advice) => {
  expect(expectRefused(kind, method, ...args).replace(`${method}()`, "")).toContain(advice);
});

test.each(["ByteArray", "ByteBuffer", "ByteStream"])("%s[i] takes only a number", (kind) => {
  expect(() => Reflect.set(CREATE[kind](), 0, "hello")).toThrow(TypeError);
});

describe("calls that say what they mean", () => {
  test("a method is a callback of forEach, map and Array.from", () => {
    const buffer = ByteBuffer.allocate(6);
    [1, 2].forEach(buffer.put, buffer);
    bytes("03 04").forEach(buffer.put, buffer);
    new Set([5, 6]).forEach(buffer.put, buffer);
    buffer.flip();
    expect(["a", "b"].map(buffer.get, buffer)).toEqual([1, 2]);
    expect(Array.from({ length: 2 }, buffer.get, buffer)).toEqual([3, 4]);
    expect(Array.from(new Uint8Array(2), buffer.get, buffer)).toEqual([5, 6]);
    expect([5, 0].map(buffer.getUint8At, buffer)).toEqual([6, 1]);
    const array = new ByteArray();
    ["a", "b"].forEach(array.writeUTF, array);
    expect(hex(array)).toBe("00 01 61 00 01 62");
  });

  test("a value that converts without loss is written", () => {
    const buffer = ByteBuffer.allocate(20)
      .put(true)
      .put("12")
      .putInt16({ valueOf: () => 3 }, undefined);
    buffer.putInt64("9007199254740993").putFloat64(new Date(2));
    expect(hex(buffer.array)).toBe("01 0C 00 03 00 20 00 00 00 00 00 01 40 00 00 00 00 00 00 00");
    expect(hex(new BinaryBuffer().put(true).putBoolean(2).putBoolean(undefined).bytes)).toBe("01 01 00");
  });

  test("ByteArray keeps ActionScript's conversions", () => {
    const array = new ByteArray();
    for (const value of [null, undefined, "", " 0x10 ", true, Number.NaN]) array.writeByte(value);
    array.writeBoolean("text");
    for (const value of [12, [1, 2], new ByteArray(bytes("41")), Buffer.from("B")]) array.writeUTFBytes(value);
    array.writeBytes(bytes("07 08 09"), "1", null);
    expect(hex(array)).toBe("00 00 00 10 01 00 01 31 32 31 2C 32 41 42 08 09");
  });
});

test.each([
  ["ByteBuffer", (source, target) => source.getBytes(target)],
  ["ByteBuffer", (source, target) => source.read(target)],
  ["BinaryBuffer", (source, target) => source.getBytes(target)],
  ["ByteArray", (source, target) => source.readBytes(target, 0, 2)],
  ["ByteStream", (source, target) => source.read(target)],
  ["ByteStream", (source, target) => source.copyOut(0, target)],
])("%s does not read into a read-only buffer (%#)", (kind, read) => {
  const source = CREATE[kind]();
  expect(() => read(source, ByteBuffer.allocate(2).asReadOnlyBuffer())).toThrow(ReadOnlyBufferError);
  expect(source.position ?? source.readPosition).toBe(0);
  const writable = ByteBuffer.wrap(bytes("07 07"));
  read(source, writable);
  expect(hex(writable)).toBe("00 00");
});
