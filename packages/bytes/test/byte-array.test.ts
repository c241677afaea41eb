import { ArgumentError, ByteArray, BytesError, Endian, EOFError, IOError, MemoryError } from "@amfkit/bytes";
import { describe, expect, test } from "vitest";
import { bytes, errorOf, hex } from "./hex.ts";

const arrayOf = (text) => new ByteArray(bytes(text));

describe("numbers", () => {
  test.each([
    ["writeBoolean", true, "01", "readBoolean", true],
    ["writeByte", 257, "01", "readByte", 1],
    ["writeByte", 200, "C8", "readByte", -56],
    ["writeByte", -1, "FF", "readUnsignedByte", 255],
    ["writeShort", -2, "FF FE", "readShort", -2],
    ["writeShort", 0x1fffe, "FF FE", "readUnsignedShort", 65534],
    ["writeInt", -2.9, "FF FF FF FE", "readInt", -2],
    ["writeUnsignedInt", 0xfffffffe, "FF FF FF FE", "readUnsignedInt", 0xfffffffe],
    ["writeFloat", 1.5, "3F C0 00 00", "readFloat", 1.5],
    ["writeDouble", Math.PI, "40 09 21 FB 54 44 2D 18", "readDouble", Math.PI],
    ["writeDouble", -0, "80 00 00 00 00 00 00 00", "readDouble", -0],
  ])("%s(%s) is %s, and the reverse when little-endian", (write, value, expected, read, back) => {
    for (const endian of [Endian.BIG_ENDIAN, Endian.LITTLE_ENDIAN]) {
      const array = new ByteArray();
      array.endian = endian;
      array[write](value);
      expect(hex(array)).toBe(endian === "bigEndian" ? expected : hex(bytes(expected).reverse()));
      array.position = 0;
      expect(array[read]()).toBe(back);
      expect(array.bytesAvailable).toBe(0);
    }
  });

  test("a short read throws error 2030 with the offset", () => {
    const array = arrayOf("01 02 03");
    array.position = 1;
    const error = errorOf(() => array.readInt());
    expect(error).toMatchObject({ name: "EOFError", errorID: 2030, code: "END_OF_DATA", offset: 1 });
    for (const Class of [EOFError, IOError, BytesError]) expect(error).toBeInstanceOf(Class);
  });
});

describe("position and length", () => {
  test("a write past the end fills the gap with zeros, even where bytes were before", () => {
    const array = arrayOf("01 02 03 04 05");
    array.length = 1;
    array.position = 3;
    expect([array.length, array.bytesAvailable]).toEqual([1, 0]);
    array.writeUTFBytes("");
    expect(hex(array)).toBe("01 00 00");
    array.length = 5;
    expect(hex(array)).toBe("01 00 00 00 00");
  });

  test("setting the length pulls the position back, and clear() empties", () => {
    const array = new ByteArray();
    array.position = 100;
    array.length = 2;
    expect(array.position).toBe(2);
    array.clear();
    expect([array.length, array.position]).toEqual([0, 0]);
  });

  test("the source is copied unless it is shared, and a pooled Buffer's neighbours are safe", () => {
    const pool = Buffer.from([1, 2, 3, 4]);
    new ByteArray(pool).writeByte(9);
    const shared = new ByteArray(pool.subarray(1, 3), { share: true });
    shared.writeByte(7);
    shared.writeShort(0);
    shared.toUint8Array().fill(5);
    expect([hex(pool), hex(shared)]).toEqual(["01 07 03 04", "07 00 00"]);
  });

  test("indexing reads and grows without moving, in subclasses too", () => {
    class Packet extends ByteArray {}
    const array = new Packet();
    array[2] = 0x1ff;
    array.label = "x";
    expect([array[2], array[3], array[-1], array[1.5], array.position]).toEqual([
      255,
      undefined,
      undefined,
      undefined,
      0,
    ]);
    expect([hex(array), array.label, Object.hasOwn(array, "label")]).toEqual(["00 00 FF", "x", true]);
    expect(array).toBeInstanceOf(Object);
  });
});

describe("copying", () => {
  test("readBytes fills the target at an offset and leaves its position", () => {
    const source = new ByteArray(Buffer.from("test data"));
    const target = new ByteArray(Buffer.from("more data"));
    source.readBytes(target, 2, 3);
    expect([target.toString(), source.position, target.position]).toEqual(["motesdata", 3, 0]);
  });

  test("readBytes with nothing left still lengthens the target", () => {
    const target = new ByteArray();
    new ByteArray().readBytes(target, 8);
    expect(target.length).toBe(8);
  });

  test("an array can be read and written into itself", () => {
    const array = arrayOf("01 02");
    array.readBytes(array, 2);
    array.position = 4;
    array.writeBytes(array, 1);
    expect(hex(array)).toBe("01 02 01 02 02 01 02");
  });

  test.each([
    [[], "01 02 03"],
    [[1], "02 03"],
    [[1, 1], "02"],
    [[1, 99], "02 03"],
    [[99], ""],
    [[-4, 2], "01 02"],
  ])("writeBytes clamps the range %j", (range, expected) => {
    const array = new ByteArray();
    array.writeBytes(arrayOf("01 02 03"), ...range);
    expect(hex(array)).toBe(expected);
  });
});

describe("UTF-8", () => {
  test.each([
    ["EF BB BF 54 65 78 74", "Text"],
    ["61 62 63 00 64 65 66 00", "abc"],
    ["89 50 4E 47", "\x89PNG"],
  ])("%s is read whole, as %j", (data, text) => {
    const array = arrayOf(data);
    expect([array.readUTFBytes(array.length), array.bytesAvailable]).toEqual([text, 0]);
    expect(arrayOf(`00 0${array.length} ${data}`).readUTF()).toBe(text);
  });

  test("the length prefix counts bytes and follows the byte order", () => {
    const array = new ByteArray();
    array.writeUTF("é");
    array.endian = "littleEndian";
    array.writeUTF("\ud800");
    expect(hex(array)).toBe("00 02 C3 A9 03 00 EF BF BD");
    array.writeUTF("a".repeat(65535));
    array.position = 9;
    expect(array.readUTF()).toHaveLength(65535);
  });

  test.each([
    ["41 42 43 00", "ABC\0"],
    ["EF BB BF 41", "A"],
    ["FE FF 00 41", "A"],
    ["FF FE 41 00 42", "A"],
    ["FF FE", "ÿþ"],
  ])("toString() of %s is %j", (data, text) => {
    expect(String(arrayOf(data))).toBe(text);
  });
});

test("compare-and-swap stores only on a match, at any alignment of the memory", () => {
  for (const offset of [0, 1]) {
    const memory = new Uint8Array(new SharedArrayBuffer(8), offset, 4);
    const array = new ByteArray(memory, { share: true });
    array[0] = 1;
    expect([array.atomicCompareAndSwapIntAt(0, 5, 9), array.atomicCompareAndSwapIntAt(0, 1, 2)]).toEqual([1, 1]);
    expect(hex(memory)).toBe("02 00 00 00");
    expect([array.atomicCompareAndSwapLength(3, 9), array.atomicCompareAndSwapLength(4, 2), array.length]).toEqual([
      4, 4, 2,
    ]);
  }
});

test.each([
  ["a cut-off string", EOFError, 2030, (array) => array.readUTF()],
  ["cut-off multi-byte text", EOFError, 2030, (array) => array.readMultiByte(9, "big5")],
  ["too many bytes", EOFError, 2030, (array) => array.readBytes(array, 0, 9)],
  ["a long string", RangeError, 2006, (array) => array.writeUTF("é".repeat(32768))],
  ["a huge offset", RangeError, 2006, (array) => array.readBytes(new ByteArray(), 0xffffffff, 1)],
  ["a null string", TypeError, 2007, (array) => array.writeUTF(null)],
  ["a null charset", TypeError, 2007, (array) => array.readMultiByte(9, null)],
  ["a null target", TypeError, 2007, (array) => array.readBytes(null)],
  ["a null algorithm", TypeError, 2007, (array) => array.compress(null)],
  ["a plain target", TypeError, 1034, (array) => array.readBytes(new Uint8Array(9))],
  ["an unknown order", ArgumentError, 2008, (array) => Object.assign(array, { endian: "middle" })],
  ["an unknown algorithm", IOError, 2058, (array) => array.compress("ZLIB")],
  ["a huge length", MemoryError, 1000, (array) => Object.assign(array, { length: 0xffffffff })],
  ["a misaligned swap", RangeError, 1506, (array) => array.atomicCompareAndSwapIntAt(1, 0, 0)],
  ["a swap past the end", RangeError, 1506, (array) => array.atomicCompareAndSwapIntAt(4, 0, 0)],
])("%s has Flash's error and changes nothing", (_, Class, errorID, call) => {
  const array = arrayOf("00 05 41 42 43");
  const error = errorOf(() => call(array));
  expect(error).toBeInstanceOf(Class);
  expect([error.errorID, array.position, array.endian, hex(array)]).toEqual([
    errorID,
    0,
    "bigEndian",
    "00 05 41 42 43",
  ]);
});
