import {
  BufferOverflowError,
  BufferUnderflowError,
  ByteBuffer,
  InvalidMarkError,
  ReadOnlyBufferError,
} from "@amfkit/bytes";
import { asBytes } from "@amfkit/bytes/core";
import { describe, expect, test } from "vitest";
import { bytes, hex } from "./hex.ts";

const bufferOf = (text) => ByteBuffer.wrap(bytes(text));

test.each([
  ["Int8", -2, "FE"],
  ["Uint8", 254, "FE"],
  ["Int16", -2, "FF FE"],
  ["Uint16", 65534, "FF FE"],
  ["Uint24", 0xfffdfe, "FF FD FE"],
  ["Int32", -2, "FF FF FF FE"],
  ["Uint32", 0xfffffffe, "FF FF FF FE"],
  ["Int64", -2n, "FF FF FF FF FF FF FF FE"],
  ["Uint64", 2n ** 64n - 2n, "FF FF FF FF FF FF FF FE"],
  ["Float32", 1.5, "3F C0 00 00"],
  ["Float64", 1.5, "3F F8 00 00 00 00 00 00"],
  ["Char", "€", "20 AC"],
])("%s %s is %s, relative or absolute, in both orders", (type, value, big) => {
  const size = bytes(big).length;
  for (const [order, expected] of [
    ["bigEndian", big],
    ["littleEndian", hex(bytes(big).reverse())],
  ]) {
    const buffer = ByteBuffer.allocate(size * 2).setOrder(order);
    buffer[`put${type}`](value)[`put${type}At`](size, value);
    expect(hex(buffer.array)).toBe(`${expected} ${expected}`);
    expect([buffer[`get${type}At`](0), buffer[`get${type}`]()]).toEqual([value, value]);
    expect(() => buffer[`get${type}`]()).toThrow(BufferUnderflowError);
    expect(() => buffer[`put${type}`](value)).toThrow(BufferOverflowError);
    for (const index of [-1, 0.5, size + 1]) expect(() => buffer[`get${type}At`](index)).toThrow(RangeError);
    expect(() => buffer.asReadOnlyBuffer()[`put${type}At`](0, value)).toThrow(ReadOnlyBufferError);
  }
});

describe("views", () => {
  test("a slice shares its source's array and order", () => {
    const array = bytes("00 01 02 03 04").subarray(1);
    const slice = ByteBuffer.wrap(array, 1, 2).setOrder("littleEndian").slice();
    slice[0] = 9;
    expect([slice.arrayOffset, slice.capacity, slice.getUint16(), array[1], slice[1]]).toEqual([1, 2, 0x0309, 9, 3]);
    expect(slice.array).toBe(array);
    expect([slice.hasArray, slice.isDirect, ByteBuffer.allocateDirect(3).capacity]).toEqual([true, false, 3]);
  });

  test("a read-only buffer sees changes but gives no way to make them", () => {
    const source = bufferOf("01 02");
    const view = source.asReadOnlyBuffer();
    view.autoExpand = true;
    source.put(7);
    asBytes(view).fill(0);
    const calls = [() => view.array, () => view.arrayOffset, () => view.compact(), () => view.slice().put(1)];
    calls.push(
      () => view.append(bytes("01")),
      () => view.fill(0, 1),
      () => view.asInt64Buffer().put(1n),
    );
    for (const call of calls) expect(call).toThrow(ReadOnlyBufferError);
    expect([view.hasArray, view.getUint16()]).toEqual([false, 0x0702]);
  });

  test("the Int64 view counts whole integers from the position", () => {
    const buffer = ByteBuffer.allocate(20).skip(1).setOrder("littleEndian");
    const longs = buffer.asInt64Buffer().put(1).put(-2n);
    expect(() => longs.put(3n)).toThrow(BufferOverflowError);
    expect([longs.capacity, buffer.getInt64(), longs.duplicate().position]).toEqual([2, 1n, 2]);
    expect(longs.setPosition(1).slice().get()).toBe(-2n);
    expect([String(longs.compact()), longs.asReadOnlyBuffer().getAt(0)]).toEqual([
      "Int64Buffer[pos=1 lim=2 cap=2]",
      -2n,
    ]);
  });
});

test("hashCode is Java's, and comparison is unsigned over the remaining bytes", () => {
  expect([bufferOf("01 02 FF").hashCode(), bufferOf("").hashCode()]).toEqual([28893, 1]);
  expect([bufferOf("80").compareTo(bufferOf("01")), bufferOf("01").compareTo(bufferOf("01 00 00"))]).toEqual([127, -2]);
  expect(bufferOf("09 01").skip(1).equals(bufferOf("01"))).toBe(true);
  for (const other of [bufferOf("02"), bytes("01"), null, undefined, 1])
    expect(bufferOf("01").equals(other)).toBe(false);
});

describe("FluorineFx's extras", () => {
  test("reversed integers, U29 and fill grow a buffer that allows it", () => {
    const buffer = ByteBuffer.allocate(0);
    buffer.autoExpand = true;
    buffer.putReverseInt32(0x01020304).putU29(0x4000).putUint24(0x12345678).fill(7, 2).flip();
    expect(hex(buffer.toArray())).toBe("04 03 02 01 81 80 00 34 56 78 07 07");
    expect([buffer.getReverseInt32(), buffer.getU29()]).toEqual([0x01020304, 0x4000]);
    expect(() => buffer.putU29(2 ** 29)).toThrow(RangeError);
    expect(() => bufferOf("81 80 00").setLimit(2).getU29()).toThrow(BufferUnderflowError);
  });

  test("append writes at the limit and keeps the position", () => {
    const buffer = ByteBuffer.allocate(3).setLimit(2).append(bytes("AA"));
    expect(() => buffer.append(bytes("BB"))).toThrow(BufferOverflowError);
    buffer.autoExpand = true;
    expect([hex(buffer.append(bytes("01 BB 02"), 1, 1).toArray()), buffer.position]).toEqual(["00 00 AA BB", 0]);
  });

  test("seek, skip and the mark", () => {
    const buffer = ByteBuffer.allocate(10);
    expect([buffer.seek(2), buffer.mark().seek(3, "current"), buffer.seek(-1, "end")]).toEqual([2, 5, 9]);
    for (const call of [() => buffer.skip(2), () => buffer.seek(0, "middle")]) expect(call).toThrow(RangeError);
    expect(buffer.reset().position).toBe(2);
    expect(() => buffer.clearMark().reset()).toThrow(InvalidMarkError);
  });

  test("stream-style reads and transfers stop at the limit", () => {
    const source = bufferOf("01 02 03 04 05 06");
    const target = ByteBuffer.allocate(4);
    expect([ByteBuffer.transfer(target, source, 2), hex(source.readBytes(1)), source.readByte()]).toEqual([2, "03", 4]);
    expect(() => target.putBuffer(source, 3)).toThrow(BufferUnderflowError);
    expect([source.read(target.array, 1), source.readByte(), hex(target.array)]).toEqual([2, -1, "01 05 06 00"]);
  });

  test("the hex dump shows no control characters", () => {
    expect(ByteBuffer.wrap(Buffer.from("-Hello, world!\n\x1b\x7f~")).skip(1).hexDump().split("\n")).toEqual([
      "00000001  48 65 6C 6C 6F 2C 20 77 6F 72 6C 64 21 0A 1B 7F  Hello, world!...",
      "00000011  7E                                               ~",
    ]);
  });
});
