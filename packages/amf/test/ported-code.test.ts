import {
  AmfByteArray,
  ArrayCollection,
  ArrayList,
  ClassRegistry,
  decode,
  decodeAll,
  decodeSol,
  encode,
  encodeAll,
  encodePacket,
  encodeSol,
  ObjectEncoding,
} from "@amfkit/amf";
import { describe, expect, test } from "vitest";
import { failure, hex, warningsOf } from "./support/bytes.ts";

describe.each([ArrayCollection, ArrayList])("$name", (Collection) => {
  test("takes a source array and copies it", () => {
    const source = ["a", "b"];
    const list = new Collection(source);
    source.pop();
    expect(list).toBeInstanceOf(Collection);
    expect([...list]).toEqual(["a", "b"]);
    expect([...new Collection([3])]).toEqual([3]);
    expect([...new Collection([[1, 2]])]).toEqual([[1, 2]]);
    expect(new Collection(Array(500_000).fill(0))).toHaveLength(500_000);
  });

  test("keeps the holes of its source", () => {
    const list = new Collection(Object.assign(Array(3), { 1: "b" }));
    expect([list.length, Object.keys(list)]).toEqual([3, ["1"]]);
  });

  test("is empty with no source", () => {
    expect([new Collection(), new Collection(null), new Collection([])].map((list) => list.length)).toEqual([0, 0, 0]);
  });

  test("is otherwise made as an Array is", () => {
    expect([new Collection(3).length, Object.keys(new Collection(3))]).toEqual([3, []]);
    expect(() => new Collection(-1)).toThrow(RangeError);
    expect([...new Collection("a")]).toEqual(["a"]);
    expect([...new Collection([1], [2])]).toEqual([[1], [2]]);
    expect([...Collection.of([1, 2])]).toEqual([[1, 2]]);
    expect([...Collection.from([[1, 2]])]).toEqual([[1, 2]]);
    const mapped = new Collection([1]).map((item) => [item, item]);
    expect([mapped instanceof Collection, ...mapped]).toEqual([true, [1, 1]]);
  });
});

test("a collection made from a source sends its items", () => {
  expect(encode(new ArrayCollection([1, 2]))).toEqual(
    hex("0A 07 43 'flex.messaging.io.ArrayCollection' 09 05 01 0401 0402"),
  );
});

describe("the version", () => {
  const [AMF0, AMF3] = [hex("02 0001 'a'"), hex("06 03 'a'")];

  test.each([ObjectEncoding.AMF0, { objectEncoding: 0 }, { version: 0, objectEncoding: 3 }])(
    "%j means AMF0",
    (setting) => {
      expect([encode("a", setting), encodeAll(["a"], setting)]).toEqual([AMF0, AMF0]);
      expect([decode(AMF0, setting), ...decodeAll(AMF0, setting)]).toEqual(["a", "a"]);
    },
  );

  test("is not taken from the index that map passes", () => {
    expect(["a", "a"].map(encode)).toEqual([AMF3, AMF3]);
    expect([["a"], ["a"]].map(encodeAll)).toEqual([AMF3, AMF3]);
    expect([AMF3, AMF3].map(decode)).toEqual(["a", "a"]);
    expect([AMF3, AMF3].map(decodeAll).flatMap((values) => [...values])).toEqual(["a", "a"]);
  });

  test.each([1, "amf0", true, { objectEncoding: "0" }])("%j is refused", (setting) => {
    expect(failure(() => encode("a", setting)).code).toBe("UNSUPPORTED_VERSION");
    expect(failure(() => decode(AMF3, setting)).code).toBe("UNSUPPORTED_VERSION");
  });

  test("of one call to writeObject or readObject comes before the array's", () => {
    const array = new AmfByteArray();
    array.writeObject("a", { version: 0 });
    array.writeObject("a");
    expect([...array.toUint8Array()]).toEqual([...AMF0, ...AMF3]);
    array.position = 0;
    expect([array.readObject({ objectEncoding: 0 }), array.readObject()]).toEqual(["a", "a"]);
  });

  test("of a save or a packet is its own, with a warning if an option names another", () => {
    const save = { name: "s", version: 3, data: {} };
    expect(decodeSol(encodeSol({ ...save, version: undefined }, { version: 0 })).version).toBe(0);
    expect(encodePacket({}, { objectEncoding: 0 })).toEqual(hex("0000 0000 0000"));
    expect(decodeSol(encodeSol(save, { version: 0 })).version).toBe(3);
    expect(warningsOf((options) => encodeSol(save, { ...options, version: 0 }))).toMatchObject([
      { code: "IGNORED_OPTION" },
    ]);
    expect(warningsOf((options) => encodeSol(save, { ...options, version: 3 }))).toEqual([]);
  });

  test("inside an externalizable can only be 3", () => {
    const writeAs = (version) => {
      class Switching {
        writeExternal(output) {
          output.objectEncoding = version;
          output.writeObject("a");
        }
      }
      return encode(new Switching(), { registry: new ClassRegistry().register("S", Switching) });
    };
    expect(writeAs(3)).toEqual(hex("0A 07 03 'S' 06 03 'a'"));
    expect(failure(() => writeAs(0))).toMatchObject({ code: "CLASS_FAILED", cause: { errorID: 2008 } });
  });
});

test("a dynamicPropertyWriter is refused, and null is not", () => {
  expect(() => Object.assign(ObjectEncoding, { dynamicPropertyWriter: { writeDynamicProperties() {} } })).toThrow(
    /dynamicPropertyWriter is not supported/,
  );
  ObjectEncoding.dynamicPropertyWriter = null;
  expect(ObjectEncoding).toEqual({ AMF0: 0, AMF3: 3, DEFAULT: 3 });
});
