import { runInNewContext } from "node:vm";
import {
  classNameOf,
  decode,
  decodeAll,
  EcmaArray,
  encode,
  encodeAll,
  ObjectVector,
  typed,
  Xml,
  XmlDocument,
} from "@amfkit/amf";
import { ByteArray } from "@amfkit/bytes";
import { describe, expect, test } from "vitest";
import { failure, hex } from "./support/bytes.ts";

test.each([
  [undefined, "00"],
  [null, "01"],
  [false, "02"],
  [true, "03"],
  [1, "04 01"],
  [-5, "04 FF FF FF FB"],
  [268435455, "04 BF FF FF FF"],
  [-268435456, "04 C0 80 80 00"],
  [268435456, "05 41B0000000000000"],
  [-268435457, "05 C1B0000001000000"],
  [-0, "05 8000000000000000"],
  [1.5, "05 3FF8000000000000"],
  ["", "06 01"],
  ["é", "06 05 C3 A9"],
  ["😀", "06 09 F0 9F 98 80"],
  ["é".repeat(32), `06 81 01 ${"C3A9".repeat(32)}`],
  [new XmlDocument("<a/>"), "07 09 '<a/>'"],
  [new Date(1), "08 01 3FF0000000000000"],
  [{ a: [] }, "0A 0B 01 03 61 09 01 01 01"],
  [["a", "a", "", ""], "09 09 01 06 03 'a' 06 00 06 01 06 01"],
  [[{ a: 1 }, { a: 2 }], "09 05 01 0A 0B 01 03 'a' 04 01 01 0A 01 00 04 02 01"],
  [new EcmaArray({ 0: true, 5: false }), "09 03 03 '5' 02 01 03"],
  [new Xml("int"), "0B 07 'int'"],
  [Uint8Array.of(1, 2), "0C 05 01 02"],
  [Int32Array.of(-2), "0D 03 00 FFFFFFFE"],
  [Uint32Array.of(0xfffffffe), "0E 03 00 FFFFFFFE"],
  [Float64Array.of(1.5), "0F 03 00 3FF8000000000000"],
  [ObjectVector.from([null]), "10 03 00 01 01"],
  [new Map([["k", true]]), "11 03 00 06 03 'k' 03"],
])("%o is %s", (value, bytes) => {
  expect(encode(value)).toEqual(hex(bytes));
  expect(decode(hex(bytes))).toStrictEqual(value);
});

describe("objects", () => {
  test("eight sealed members take a two-byte header", () => {
    const fields = Object.fromEntries([..."abcdefgh"].map((name) => [name, null]));
    expect(encode(typed("T", fields)).slice(0, 3)).toEqual(hex("0A 81 03"));
  });

  test("an unregistered class keeps its name, sealed members and dynamic flag", () => {
    const bytes = hex("09 05 01  0A 1B 03 'T' 03 's' 04 01 03 'd' 04 02 01  0A 01 04 03 01");
    const value = decode(bytes);
    expect(JSON.stringify(value)).toBe('[{"s":1,"d":2},{"s":3}]');
    expect(value.map((each) => classNameOf(each))).toEqual(["T", "T"]);
    expect(encode(value)).toEqual(bytes);
  });

  test("members added to or deleted from a sealed object are written as it now is", () => {
    const value = typed("T", { a: 1, b: 2 });
    value.c = 3;
    delete value.a;
    expect(encode(value)).toEqual(hex("0A 23 03 'T' 03 'b' 03 'c' 04 02 04 03"));
  });

  test("objects whose keys differ from those of the one before are written and read as they are", () => {
    const rows = [{ a: 1, b: 2 }, { a: 1, b: 2 }, { a: 1, b: 2 }, { b: 2, a: 1 }, { a: 1 }, { a: 1, b: 2, c: 3 }, {}];
    const many = Array.from({ length: 60 }, () => rows.map((row) => ({ ...row }))).flat();
    expect(JSON.stringify(decode(encode(many)))).toBe(JSON.stringify(many));
  });

  test("an instance of a class with no alias has sealed members and no name", () => {
    class Point {
      x = 1;
    }
    expect(encode(new Point())).toEqual(hex("0A 13 01 03 'x' 04 01"));
  });

  test("a dynamic property with an empty name is dropped with a warning, and a sealed one is kept", () => {
    const warnings = [];
    expect(encode({ "": 1 }, { onWarning: ({ code }) => warnings.push(code) })).toEqual(hex("0A 0B 01 01"));
    expect(warnings).toEqual(["DROPPED_PROPERTY"]);
    expect(encode(decode(hex("0A 13 01 01 04 01")))).toEqual(hex("0A 13 01 01 04 01"));
  });

  test("inherited properties are not written", () => {
    Object.prototype.inherited = 1;
    const bytes = encode({});
    delete Object.prototype.inherited;
    expect(bytes).toEqual(hex("0A 0B 01 01"));
  });

  test("shared objects, dates and cycles keep their identity", () => {
    const date = new Date(0);
    const value = { dates: [date, date, new Date(0)] };
    value.self = value;
    const copy = decode(encode(value));
    expect(copy.self).toBe(copy);
    expect(copy.dates[1]).toBe(copy.dates[0]);
    expect(copy.dates[2]).not.toBe(copy.dates[0]);
  });
});

describe("arrays", () => {
  test("the dense part ends at the first hole or function", () => {
    expect(encode(Object.assign([true], { 5: false }))).toEqual(hex("09 03 03 '5' 02 01 03"));
    expect(encode([() => 1, () => 2])).toEqual(hex("09 01 01"));
    expect(encode([() => 1, true])).toEqual(hex("09 01 03 '1' 03 01"));
  });

  test("named properties of an Array are written only when asked for", () => {
    const array = Object.assign([true], { k: false });
    expect(encode(array)).toEqual(hex("09 03 01 03"));
    expect(encode(array, { arrayProperties: true })).toEqual(hex("09 03 03 'k' 02 01 03"));
  });

  test("named keys that are exactly 0..n-1 give an Array", () => {
    expect(decode(hex("09 03 03 '1' 02 01 03"))).toStrictEqual([true, false]);
  });

  test("an array with named keys can contain itself", () => {
    const value = decode(hex("09 01 03 'k' 09 00 01"));
    expect(value).toBeInstanceOf(EcmaArray);
    expect(value.k).toBe(value);
  });
});

test.each(["0D 01 01", "10 01 01 03 'T'", "11 01 01", "11 03 00 04 07 03"])(
  "the flags and keys of %s are written back",
  (bytes) => {
    expect(encode(decode(hex(bytes)))).toEqual(hex(bytes));
  },
);

test("integer keys of a Map are written as strings, unless two keys would become one", () => {
  expect(encode(new Map([[7, true]]))).toEqual(hex("11 03 00 06 03 '7' 03"));
  expect(
    failure(() =>
      encode(
        new Map([
          [7, 1],
          ["7", 2],
        ]),
      ),
    ).code,
  ).toBe("UNSUPPORTED_VALUE");
});

test("a function alone is undefined, and as a property is skipped", () => {
  expect(encode(() => 1)).toEqual(hex("00"));
  expect(encode({ f() {} })).toEqual(hex("0A 0B 01 01"));
});

test("a padded U29, two 3-byte surrogates and invalid UTF-8 are read as Flash reads them", () => {
  expect(decode(hex("04 80 01"))).toBe(1);
  expect(decode(hex("06 0D EDA0BD EDB880"))).toBe("😀");
  expect(decode(hex("06 05 C080"))).toBe("\xc0\x80");
});

test("a ByteArray, a Buffer, an ArrayBuffer, boxed values and another realm's values are written as their kind", () => {
  for (const bytes of [new ByteArray(Uint8Array.of(9)), Buffer.from([9]), Uint8Array.of(9).buffer]) {
    expect(encode(bytes)).toEqual(hex("0C 03 09"));
  }
  expect(encode([Object("a"), Object(1)])).toEqual(encode(["a", 1]));
  const source = "({ a: [new Date(1), new Map([['k', Uint8Array.of(1)]])] })";
  expect(encode(runInNewContext(source))).toEqual(encode({ a: [new Date(1), new Map([["k", Uint8Array.of(1)]])] }));
});

test("results share no memory with the input or with later results", () => {
  const input = Buffer.from(hex("FF 0C 03 09")).subarray(1);
  const decoded = decode(input);
  input.fill(0);
  expect(decoded).toStrictEqual(Uint8Array.of(9));
  const first = encode("a");
  encode("b");
  expect(new Uint8Array(first.buffer)).toEqual(hex("06 03 'a'"));
});

test("strings are shared however many there are, and no table outlives its call", () => {
  const strings = Array.from({ length: 40_000 }, (_, index) => `s${index}`);
  const once = encode(strings);
  expect(encode(strings)).toEqual(once);
  // Every repeat is a marker and an index of at most three bytes.
  const twice = encode([...strings, ...strings]);
  expect(twice.length - once.length).toBeLessThanOrEqual(strings.length * 4);
  expect(decode(twice)).toEqual([...strings, ...strings]);
});

test("frequent names, more than have a store of their own, are all read right", () => {
  const row = JSON.parse(`{"__proto__": 1, ${Array.from({ length: 70 }, (_, index) => `"n${index}": ${index}`)}}`);
  const rows = Array.from({ length: 600 }, () => ({ ...row }));
  for (const version of [0, 3])
    expect(JSON.stringify(decode(encode(rows, { version }), { version }))).toBe(JSON.stringify(rows));
});

test("a getter may call encode while it is being encoded", () => {
  const value = {
    get inner() {
      return encode("x");
    },
  };
  expect(decode(decode(encode(value)).inner)).toBe("x");
});

test("consecutive values have tables of their own", () => {
  expect(encodeAll(["a", "a"])).toEqual(hex("06 03 'a' 06 03 'a'"));
  expect([...decodeAll(hex("06 03 'a' 04 01").buffer)]).toEqual(["a", 1]);
  expect(failure(() => [...decodeAll(hex("06 03 'a' 06 00"))]).code).toBe("BAD_REFERENCE");
});
