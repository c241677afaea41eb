import { BinaryBuffer, BufferUnderflowError } from "@amfkit/bytes";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytes, errorOf, hex } from "./hex.ts";

const bufferOf = (text) => new BinaryBuffer(bytes(text));

test.each([
  ["Boolean", true, "01"],
  ["", 254, "FE"],
  ["SByte", -2, "FE"],
  ["Short", -2, "FE FF"],
  ["UInt16", 65534, "FE FF"],
  ["Int32", -2, "FE FF FF FF"],
  ["UInt32", 0xfffffffe, "FE FF FF FF"],
  ["Long", -2n, "FE FF FF FF FF FF FF FF"],
  ["UInt64", 2n ** 64n - 2n, "FE FF FF FF FF FF FF FF"],
  ["Float", 1.5, "00 00 C0 3F"],
  ["Double", 1.5, "00 00 00 00 00 00 F8 3F"],
  ["Char", "€", "E2 82 AC"],
  ["String", "é€", "05 C3 A9 E2 82 AC"],
  ["String", "\ufeff", "03 EF BB BF"],
  ["Decimal", "1", "01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"],
  ["Decimal", "1.50", "96 00 00 00 00 00 00 00 00 00 00 00 00 00 02 00"],
  ["Decimal", "-123.456", "40 E2 01 00 00 00 00 00 00 00 00 00 00 00 03 80"],
  ["Decimal", "4294967296", "00 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00"],
  ["Decimal", `0.${"0".repeat(27)}1`, "01 00 00 00 00 00 00 00 00 00 00 00 00 00 1C 00"],
  ["Decimal", "79228162514264337593543950335", "FF FF FF FF FF FF FF FF FF FF FF FF 00 00 00 00"],
])("put%s(%s) is %s, and no prefix of that can be read", (type, value, expected) => {
  const buffer = new BinaryBuffer()[`put${type}`](value).flip();
  expect([hex(buffer.bytes), buffer[`get${type}`](), buffer.hasRemaining]).toEqual([expected, value, false]);
  for (let end = 0; end < buffer.length; end++) {
    const cut = new BinaryBuffer(buffer).setLimit(end);
    expect(() => cut[`get${type}`]()).toThrow(BufferUnderflowError);
    expect(cut.position).toBe(0);
  }
});

describe("text", () => {
  test.each([
    [0, "00"],
    [127, "7F"],
    [128, "80 01"],
    [300, "AC 02"],
    [16384, "80 80 01"],
    [2097152, "80 80 80 01"],
  ])("a count of %i is %s", (length, count) => {
    const buffer = new BinaryBuffer().putString("a".repeat(length)).flip();
    expect([hex(buffer.bytes.subarray(0, buffer.length - length)), buffer.getString().length]).toEqual([count, length]);
  });

  test("a padded count is read, a negative or endless one is not, and bad UTF-8 is replaced", () => {
    expect(bufferOf("81 00 FF").getString()).toBe("\ufffd");
    for (const data of ["FF FF FF FF 0F", "80 80 80 80 80 00"]) {
      expect(errorOf(() => bufferOf(data).getString()).code).toBe("MALFORMED");
    }
  });

  test("chars count UTF-16 units and a pair is never split", () => {
    const buffer = new BinaryBuffer().putChars(["x", "\ud83d", "\ude00", "é"], 1).flip();
    expect(hex(buffer.bytes)).toBe("F0 9F 98 80 C3 A9");
    const calls = [() => buffer.getChar(), () => buffer.peekChar(), () => buffer.getChars(1)];
    calls.push(
      () => buffer.putChar("\ud83d"),
      () => buffer.putString("a\ude00"),
      () => buffer.putChar("ab"),
    );
    for (const call of calls) expect(call).toThrow(RangeError);
    const target = ["", "", ""];
    expect([buffer.getChars(2), buffer.peekChar(), buffer.getChars(target, 1, 2), buffer.peekChar()]).toEqual([
      "😀",
      0xe9,
      1,
      -1,
    ]);
    expect(target).toEqual(["", "é", ""]);
  });

  test("damaged text gives the same characters in pieces as whole", () => {
    const byte = fc.constantFrom(0x41, 0x80, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf5);
    const property = fc.property(fc.array(byte), (list) => {
      const data = Uint8Array.of(...list, 0x41);
      const buffer = new BinaryBuffer(data);
      const chars = [];
      while (buffer.hasRemaining) chars.push(buffer.getChar());
      expect(chars).toEqual([...new TextDecoder().decode(data)]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("decimals", () => {
  test("every valid decimal keeps its bytes through its string", () => {
    const property = fc.property(
      fc.uint8Array({ minLength: 12, maxLength: 12 }),
      fc.nat(12),
      fc.nat(28),
      fc.boolean(),
      (magnitude, used, scale, isNegative) => {
        const data = Uint8Array.of(...magnitude.fill(0, used), 0, 0, scale, isNegative ? 0x80 : 0);
        expect(new BinaryBuffer().putDecimal(new BinaryBuffer(data).getDecimal()).bytes).toEqual(data);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test.each([
    ["1.5e3", "1500"],
    [1e-7, "0.0000001"],
    [-12n, "-12"],
    ["+.5", "0.5"],
    ["0e999999999", "0"],
    [`9.${"0".repeat(40)}`, `9.${"0".repeat(27)}`],
  ])("%s is stored as %s", (value, text) => {
    expect(new BinaryBuffer().putDecimal(value).flip().getDecimal()).toBe(text);
  });

  test.each(["79228162514264337593543950336", "1e-29", "1e999999999", "", ".", "1,5", Number.NaN])(
    "%j is refused",
    (value) => {
      expect(() => new BinaryBuffer().putDecimal(value)).toThrow(RangeError);
    },
  );

  test.each(["00 00 1D 00", "01 00 00 00", "00 00 00 01"])("the flags %s are refused", (flags) => {
    const buffer = bufferOf("00".repeat(12) + flags);
    expect([errorOf(() => buffer.getDecimal()).code, buffer.position]).toEqual(["MALFORMED", 0]);
  });
});

test("byte reads return what there is", () => {
  const buffer = new BinaryBuffer().putBytes(bytes("00 01 02 03"), 1, 3).flip();
  const target = new Uint8Array(4);
  expect([hex(buffer.getBytes(1)), buffer.getBytes(target, 1, 3), hex(buffer.getBytes(5))]).toEqual(["01", 2, ""]);
  expect(hex(target)).toBe("00 02 03 00");
});

test("length and bytes follow the data through flip, compact, clear and a new capacity", () => {
  const buffer = new BinaryBuffer(8).put(1).put(2).put(3);
  expect([buffer.length, buffer.limit, hex(new BinaryBuffer(buffer).bytes)]).toEqual([3, 8, "01 02 03"]);
  buffer.flip().get();
  expect([String(buffer.compact().put(4)), hex(buffer.bytes)]).toEqual(["BinaryBuffer[pos=3 lim=8 cap=8]", "02 03 04"]);
  expect(() => Object.assign(buffer, { capacity: 2 })).toThrow(RangeError);
  buffer.capacity = 4;
  expect([buffer.capacity, buffer.limit, buffer.rewind().get(), buffer.clear().length]).toEqual([4, 4, 2, 0]);
});
