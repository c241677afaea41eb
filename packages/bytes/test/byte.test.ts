import { Byte, EOFError } from "@amfkit/bytes";
import { expect, test } from "vitest";
import { bytes, hex } from "./hex.ts";

test.each([
  ["Byte", -2, "FE"],
  ["Uint8", 254, "FE"],
  ["Int16", -2, "FE FF"],
  ["Uint16", 65534, "FE FF"],
  ["Int32", -2, "FE FF FF FF"],
  ["Uint32", 0xfffffffe, "FE FF FF FF"],
  ["Float32", 1.5, "00 00 C0 3F"],
  ["Float64", 1.5, "00 00 00 00 00 00 F8 3F"],
  ["UTFString", "é😀", "06 00 C3 A9 F0 9F 98 80"],
  ["UTFBytes", "a\0b", "61 00 62"],
])("%s %j is %s, under both of its read names", (type, value, expected) => {
  const byte = new Byte();
  byte[`write${type}`](value);
  expect(hex(byte.buffer)).toBe(expected);
  for (const verb of ["get", "read"]) {
    byte.pos = 0;
    expect([byte[verb + type](), byte.bytesAvailable]).toEqual([value, 0]);
  }
});

test("string counts follow the byte order, and an empty string swallows nothing", () => {
  const byte = new Byte();
  byte.endian = Byte.BIG_ENDIAN;
  byte.writeUTFString("");
  byte.writeUTFString32("a");
  expect(() => byte.writeUTFString("a".repeat(65536))).toThrow(RangeError);
  expect(hex(byte)).toBe("00 00 00 00 00 01 61");
  byte.pos = 0;
  expect([byte.getString(), byte.readUTFString32()]).toEqual(["", "a"]);
});

test("text from LayaAir's early writer is read, and cut-off text moves nothing", () => {
  expect(new Byte(bytes("06 00 ED A0 BD ED B8 80")).getUTFString()).toBe("😀");
  const byte = new Byte(bytes("05 00 41"));
  expect(() => byte.readString()).toThrow(EOFError);
  expect(byte.pos).toBe(0);
});

test("a number is a length, an ArrayBuffer is shared, and a typed array is copied by element", () => {
  const memory = new ArrayBuffer(1);
  const array = bytes("01");
  for (const data of [memory, array]) new Byte(data).writeByte(7);
  expect([new Byte(3).length, hex(memory), hex(array), hex(new Byte(Int16Array.of(258, 3)))]).toEqual([
    3,
    "07",
    "01",
    "02 03",
  ]);
  expect(new Byte(memory).buffer).toBe(memory);
});

test("typed-array reads take an absolute start and a length in bytes, and stop at the end", () => {
  const byte = new Byte(bytes("09 01 00 00 00 C0 3F 05"));
  expect([Byte.getSystemEndian(), byte.getSystemEndian()]).toEqual(["littleEndian", "littleEndian"]);
  expect([byte.getInt16Array(1, 4), byte.pos]).toEqual([Int16Array.of(1, 0), 5]);
  expect([byte.getFloat32Array(3, 99), byte.pos]).toEqual([Float32Array.of(1.5), 7]);
  expect(() => byte.readInt16Array(0, 3)).toThrow(RangeError);
  expect([hex(byte.readArrayBuffer(1)), hex(byte.getUint8Array(6, 9)), byte.getUint8Array(99, 1).length]).toEqual([
    "05",
    "3F 05",
    0,
  ]);
});

test("writeArrayBuffer clamps, and ensureWrite adds zeros after a clear", () => {
  const byte = new Byte();
  byte.writeArrayBuffer(bytes("01 02 03").buffer, 1, 99);
  expect(() => byte.writeArrayBuffer(new ArrayBuffer(1), -1)).toThrow(RangeError);
  byte.ensureWrite(1);
  expect(hex(byte)).toBe("02 03");
  byte.clear();
  byte.ensureWrite(3);
  expect([hex(byte), byte.pos]).toEqual(["00 00 00", 0]);
});

test.each(["getCustomString", "readCustomString"])("%s counts characters, and reads runs of UTF-16", (method) => {
  const byte = new Byte(bytes("41 00 82 E5 65 2C 67 80 42 43"));
  byte.endian = Byte.BIG_ENDIAN;
  expect([byte[method](5), byte.pos, byte[method](0)]).toEqual(["A\0日本B", 9, ""]);
  const cut = new Byte(bytes("41 82 E5 65 2C"));
  expect(() => cut[method](3)).toThrow(EOFError);
  expect(cut.pos).toBe(0);
});

test("__getBuffer is the live memory", () => {
  const memory = new ArrayBuffer(4);
  expect(new Byte(memory).__getBuffer()).toBe(memory);
  const byte = new Byte();
  byte.writeInt16(0);
  new Uint8Array(byte.__getBuffer())[1] = 7;
  expect(hex(byte)).toBe("00 07");
});
