import zlib from "node:zlib";
import { ByteArray, IOError, MemoryError } from "@amfkit/bytes";
import { decodeDeflate, decodeZlib, encodeZlib } from "@amfkit/bytes/core";
import { describe, expect, test } from "vitest";
import { inflatePortably } from "../src/zlib/inflate-portable.ts";
import { bytes, errorOf, hex } from "./hex.ts";

// What Flash Player makes of writeUTF("Hello World!").
const PLAIN = "00 0C 48 65 6C 6C 6F 20 57 6F 72 6C 64 21";
const DEFLATE = "63 E0 F1 48 CD C9 C9 57 08 CF 2F CA 49 51 04 00";
const FLASH = {
  zlib: `78 DA ${DEFLATE} 1C E7 04 4A`,
  deflate: DEFLATE,
  lzma: "5D 00 00 10 00 0E 00 00 00 00 00 00 00 00 00 03 78 8E C0 A1 E5 06 19 58 18 66 76 85 2A 66 79 80",
};

describe.each(Object.entries(FLASH))("ByteArray with %s", (algorithm, packed) => {
  test("opens Flash's output, whatever follows it", () => {
    for (const tail of ["", "00 00", "78 DA FF"]) {
      const array = new ByteArray(bytes(packed + tail));
      array.position = 3;
      array.uncompress(algorithm);
      expect([hex(array), array.position]).toEqual([PLAIN, 0]);
    }
  });

  test("writes Flash's bytes and ends after them", () => {
    const array = new ByteArray(bytes(PLAIN));
    array.compress(algorithm);
    expect([hex(array), array.position]).toEqual([packed, array.length]);
  });

  test("refuses every prefix and stays as it was", () => {
    for (let length = 1; length < bytes(packed).length; length++) {
      const prefix = bytes(packed).slice(0, length);
      const array = new ByteArray(prefix);
      array.position = 1;
      const error = errorOf(() => array.uncompress(algorithm));
      expect(error).toBeInstanceOf(IOError);
      expect([error.errorID, error.code, hex(array), array.position]).toEqual([2058, "TRUNCATED", hex(prefix), 1]);
    }
  });

  test("caps the output exactly", () => {
    const array = new ByteArray(bytes(packed));
    expect(() => array.uncompress(algorithm, { maxOutputBytes: 13 })).toThrow(MemoryError);
    array.uncompress(algorithm, { maxOutputBytes: 14 });
    expect(hex(array)).toBe(PLAIN);
  });

  test("leaves an empty array empty", () => {
    const array = new ByteArray();
    array.compress(algorithm);
    array.uncompress(algorithm);
    expect(array.length).toBe(0);
  });
});

test("the default is zlib, and deflate() and inflate() are the raw form", () => {
  const array = new ByteArray(bytes(FLASH.zlib));
  array.uncompress();
  array.deflate();
  expect(hex(array)).toBe(DEFLATE);
  array.inflate();
  array.compress();
  expect(hex(array)).toBe(FLASH.zlib);
});

describe.each([
  [
    "native",
    (input, framing, maxOutputBytes) => (framing === "zlib" ? decodeZlib : decodeDeflate)(input, { maxOutputBytes }),
  ],
  ["portable", inflatePortably],
])("%s inflation", (_, inflate) => {
  const codeOf = (input, framing = "zlib", limit = 1e6) => errorOf(() => inflate(input, framing, limit))?.code;

  test("reads long data, empty data and data with a tail, into memory of its own", () => {
    for (const length of [0, 1, 300_000]) {
      const data = Buffer.from(Array.from({ length }, (_, index) => (index * index) >> 16));
      const output = inflate(Buffer.concat([zlib.deflateSync(data), bytes("78 DA 01")]), "zlib", length);
      expect([data.equals(output), output.buffer.byteLength, output.constructor]).toEqual([true, length, Uint8Array]);
    }
  });

  test("names each fault", () => {
    for (const framing of ["zlib", "deflate"]) {
      const packed = bytes(FLASH[framing]);
      for (let end = 0; end < packed.length; end++) expect(codeOf(packed.slice(0, end), framing)).toBe("TRUNCATED");
      for (const limit of [0, 13]) expect(codeOf(packed, framing, limit)).toBe("LIMIT_EXCEEDED");
    }
    expect(codeOf(bytes(FLASH.zlib.replace(/4A$/, "4B")))).toBe("MALFORMED");
    expect(codeOf(zlib.gzipSync("text"))).toBe("MALFORMED");
    expect(codeOf(bytes("78 BB 00 00 00 02 03 00 00 00 00 01"))).toBe("MALFORMED");
    expect(codeOf(bytes("07 00"), "deflate")).toBe("MALFORMED");
  });

  test("stops at the limit, before it meets later damage", () => {
    expect(codeOf(zlib.deflateSync(Buffer.alloc(2e7)).subarray(0, -1))).toBe("LIMIT_EXCEEDED");
  });
});

test("the level is an option, and bad options are refused", () => {
  expect(hex(encodeZlib(bytes("41"), { level: 0 }))).toBe("78 01 01 01 00 FE FF 41 00 42 00 42");
  expect(() => encodeZlib(bytes("41"), { level: 10 })).toThrow(RangeError);
  expect(() => decodeZlib(bytes(FLASH.zlib), { maxOutputBytes: Number.NaN })).toThrow(RangeError);
});

test.each(["zlib", "deflate"])("both inflaters tell where a %s stream ends", (framing) => {
  const zlib = encodeZlib(new Uint8Array(100_000));
  const stream = framing === "zlib" ? zlib : zlib.subarray(2, -4);
  const input = Uint8Array.from([...stream, ...stream]);
  const ends = [];
  (framing === "zlib" ? decodeZlib : decodeDeflate)(input, { onEnd: (end) => ends.push(end) });
  inflatePortably(input, framing, 100_000, (end) => ends.push(end));
  expect(ends).toEqual([stream.length, stream.length]);
});
