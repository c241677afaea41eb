import { AmfDecoder, ClassRegistry, decodeAt, encode } from "@amfkit/amf";
import { describe, expect, test } from "vitest";
import { failure, hex } from "./support/bytes.ts";

describe("decodeAt", () => {
  test("reads one value, and says where it ends", () => {
    const bytes = hex("FF FF 09 05 01 06 03 'a' 06 00 04 07 FF");
    expect(decodeAt(bytes, 2)).toEqual({ value: ["a", "a"], end: 10 });
    expect(decodeAt(bytes.subarray(1), 9)).toEqual({ value: 7, end: 11 });
  });

  test("numbers AMF0 references from its own value, and leaves the bytes after it alone", () => {
    const { value, end } = decodeAt(hex("03 000009 03 0001 'k' 07 0000 000009 07 FF"), 4, { version: 0 });
    expect([value.k === value, end]).toEqual([true, 14]);
  });

  test("gives a fault's offset in the whole input", () => {
    expect(failure(() => decodeAt(hex("01 01 09 03 01 7B"), 2))).toMatchObject({ code: "UNKNOWN_MARKER", offset: 5 });
    expect(failure(() => decodeAt(hex("01"), 1))).toMatchObject({ code: "TRUNCATED", offset: 1 });
  });

  test.each([-1, 0.5, 2, Number.NaN, "0", undefined, { version: 0 }])("refuses the offset %j", (offset) => {
    expect(() => decodeAt(hex("01"), offset)).toThrow(RangeError);
  });
});

/** What each call returns, when `bytes` is pushed through one reused piece of `size` bytes. */
function pushAll(decoder, bytes, size) {
  const piece = new Uint8Array(size);
  const results = [];
  for (let at = 0; at < bytes.length; at += size) {
    const next = bytes.subarray(at, at + size);
    piece.set(next);
    results.push(decoder.push(piece.subarray(0, next.length)));
  }
  return results;
}

describe("AmfDecoder", () => {
  test.each([
    [3, "06 05 'hi' 09 03 01 0C 03 2A 01", { 3: "hi", 9: [Uint8Array.of(42)], 10: null }],
    [0, "02 0002 'hi' 03 0001 'k' 05 000009 05", { 4: "hi", 12: { k: null }, 13: null }],
  ])("returns each AMF%i value with its last byte", (version, input, expected) => {
    const decoder = new AmfDecoder({ version });
    const results = pushAll(decoder, hex(input), 1);
    expect(results).toEqual(results.map((_, at) => (at in expected ? [expected[at]] : [])));
    expect(decoder.end()).toEqual([]);
    expect(new AmfDecoder(version).push(hex(input))).toEqual(Object.values(expected));
  });

  test("decodes a large value once", () => {
    let made = 0;
    class Row {
      id = made++;
    }
    const registry = new ClassRegistry().register("Row", Row);
    const bytes = encode(
      Array.from({ length: 20_000 }, () => new Row()),
      { registry },
    );
    made = 0;
    expect(pushAll(new AmfDecoder({ registry }), bytes, 7).at(-1)[0]).toHaveLength(20_000);
    expect(made).toBe(20_000);
  });

  test("returns the values before a fault, and then throws it from every call", () => {
    const decoder = new AmfDecoder();
    expect([decoder.push(hex("04 01")), decoder.push(hex("04 02 7B 04 03"))]).toEqual([[1], [2]]);
    for (const call of [() => decoder.push(hex("01")), () => decoder.flush(), () => decoder.end()]) {
      expect(failure(call)).toMatchObject({ code: "UNKNOWN_MARKER", offset: 4 });
    }
  });

  test("refuses input that ends inside a value, or declares more than the limit", () => {
    const decoder = new AmfDecoder();
    decoder.push(hex("06 05 'a'"));
    expect(failure(() => decoder.end()).code).toBe("TRUNCATED");
    expect(failure(() => new AmfDecoder({ maxOutputBytes: 100 }).push(hex("0C 8301"))).code).toBe("LIMIT_EXCEEDED");
  });

  describe("with an application's externalizables", () => {
    let reads = 0;
    class Note {
      text = "x";
      readExternal(input) {
        reads++;
        this.text = input.readUTFBytes(input.readInt());
      }
      writeExternal(output) {
        output.writeInt(this.text.length);
        output.writeUTFBytes(this.text);
      }
    }
    const registry = new ClassRegistry().register("Note", Note);

    test("returns a body that is one large block with its last piece", () => {
      const note = Object.assign(new Note(), { text: "x".repeat(1_000_000) });
      expect(pushAll(new AmfDecoder({ registry }), encode(note, { registry }), 1460).at(-1)).toEqual([note]);
    });

    test.each(["flush", "end"])("does linear work on many small ones, and %s gives what is held back", (method) => {
      const decoder = new AmfDecoder({ registry });
      const bytes = encode(
        Array.from({ length: 10_000 }, () => new Note()),
        { registry },
      );
      reads = 0;
      expect(pushAll(decoder, bytes, 50).flat()).toEqual([]);
      expect(decoder[method]()[0]).toHaveLength(10_000);
      // A trial after each piece would take 7,000,000 reads.
      expect(reads).toBeLessThan(120_000);
    });
  });
});
