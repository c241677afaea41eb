import { BufferOverflowError, BufferUnderflowError, ByteBuffer, ReadOnlyBufferError } from "@amfkit/bytes";
import { describe, expect, test } from "vitest";
import { bytes, hex } from "./hex.ts";

describe.each([
  ["Int16", -2, "FF FE"],
  ["Int32", -2, "FF FF FF FE"],
  ["Int64", -2n, "FF FF FF FF FF FF FF FE"],
  ["Float32", 1.5, "3F C0 00 00"],
  ["Float64", 1.5, "3F F8 00 00 00 00 00 00"],
  ["Char", "€", "20 AC"],
])("as%sBuffer", (type, value, spelled) => {
  const size = bytes(spelled).length;
  const viewOf = (buffer) => buffer[`as${type}Buffer`]();

  test("shares the remaining bytes, and counts whole elements", () => {
    const buffer = ByteBuffer.allocate(2 * size + 2).setPosition(1);
    const view = viewOf(buffer).put(value).putAt(1, value);
    expect([view.position, view.limit, view.capacity, buffer.position]).toEqual([1, 2, 2, 1]);
    expect(hex(buffer.rewind())).toBe(`00 ${spelled} ${spelled} 00`);
    expect([view.get(), view.getAt(0)]).toEqual([value, value]);
    expect(() => view.get()).toThrow(BufferUnderflowError);
    expect(() => view.put(value)).toThrow(BufferOverflowError);
    expect(() => view.getAt(2)).toThrow(RangeError);
  });

  test("keeps the byte order, also in the views made from it", () => {
    const view = viewOf(ByteBuffer.wrap(bytes(`${spelled} ${spelled}`).reverse()).setOrder("littleEndian"));
    view.get();
    const derived = [view.slice(), view.duplicate(), view.asReadOnlyBuffer()];
    expect(derived.map((each) => [each.capacity, each.get()])).toEqual([
      [1, value],
      [2, value],
      [2, value],
    ]);
  });

  test("compacts by elements", () => {
    const view = viewOf(ByteBuffer.allocate(2 * size))
      .putAt(1, value)
      .setPosition(1)
      .compact();
    expect([view.position, view.getAt(0)]).toEqual([1, value]);
  });

  test("refuses a write if it is read-only, and Java's overloads", () => {
    const buffer = ByteBuffer.allocate(2 * size);
    expect(() => viewOf(buffer.asReadOnlyBuffer()).put(value)).toThrow(ReadOnlyBufferError);
    const view = viewOf(buffer);
    for (const call of [() => view.put([value]), () => view.put(0, value), () => view.get(1), () => view.put(null)]) {
      expect(call).toThrow(TypeError);
    }
    expect(view.position).toBe(0);
  });
});

test("a CharBuffer's string is its remaining text, and it takes one unit at a time", () => {
  const view = ByteBuffer.wrap(bytes("00 41 00 42 D8 3D DE 00")).asCharBuffer().setPosition(1);
  expect(String(view)).toBe("B😀");
  expect(() => view.put("ab")).toThrow(RangeError);
  expect(String(ByteBuffer.allocate(9).asFloat32Buffer())).toBe("Float32Buffer[pos=0 lim=2 cap=2]");
});
