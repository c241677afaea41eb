// A million mixed numbers, written and then read back. Every contender has a loop of its own, so that no call site
// sees more than one class.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { ByteArray, ByteBuffer } from "@amfkit/bytes";
import { asBytes } from "@amfkit/bytes/core";
import { type Contender, contender } from "../compare.ts";

// The peers are untyped or typed for Node only.
const require = createRequire(import.meta.url);
const { SmartBuffer } = require("smart-buffer");
const PeerByteBuffer = require("bytebuffer");

/** Each round is five values in 19 bytes. */
const ROUNDS = 200_000;
const SIZE = ROUNDS * 19;

interface Result {
  sum: number;
  bytes: Uint8Array;
}

function writeView(view: DataView): void {
  for (let round = 0, at = 0; round < ROUNDS; round++, at += 19) {
    view.setUint8(at, round & 0xff);
    view.setInt16(at + 1, round & 0x7fff);
    view.setInt32(at + 3, round - 100_000);
    view.setFloat32(at + 7, round / 4);
    view.setFloat64(at + 11, round / 3);
  }
}

function readView(view: DataView): number {
  let sum = 0;
  for (let round = 0, at = 0; round < ROUNDS; round++, at += 19) {
    sum +=
      view.getUint8(at) +
      view.getInt16(at + 1) +
      view.getInt32(at + 3) +
      view.getFloat32(at + 7) +
      view.getFloat64(at + 11);
  }
  return sum;
}

function dataView(): Result {
  const bytes = new Uint8Array(SIZE);
  const view = new DataView(bytes.buffer);
  writeView(view);
  return { sum: readView(view), bytes };
}

/** The least that a cursor class can do: keep its position in a field, and check nothing. */
class UncheckedCursor {
  readonly bytes = new Uint8Array(SIZE);
  readonly view = new DataView(this.bytes.buffer);
  position = 0;

  advance(size: number): number {
    this.position += size;
    return this.position - size;
  }
}

function writeCursor(cursor: UncheckedCursor): void {
  for (let round = 0; round < ROUNDS; round++) {
    cursor.view.setUint8(cursor.advance(1), round & 0xff);
    cursor.view.setInt16(cursor.advance(2), round & 0x7fff);
    cursor.view.setInt32(cursor.advance(4), round - 100_000);
    cursor.view.setFloat32(cursor.advance(4), round / 4);
    cursor.view.setFloat64(cursor.advance(8), round / 3);
  }
}

function readCursor(cursor: UncheckedCursor): number {
  let sum = 0;
  for (let round = 0; round < ROUNDS; round++) {
    sum +=
      cursor.view.getUint8(cursor.advance(1)) +
      cursor.view.getInt16(cursor.advance(2)) +
      cursor.view.getInt32(cursor.advance(4)) +
      cursor.view.getFloat32(cursor.advance(4)) +
      cursor.view.getFloat64(cursor.advance(8));
  }
  return sum;
}

function uncheckedCursor(): Result {
  const cursor = new UncheckedCursor();
  writeCursor(cursor);
  cursor.position = 0;
  return { sum: readCursor(cursor), bytes: cursor.bytes };
}

function writeArray(array: ByteArray): void {
  for (let round = 0; round < ROUNDS; round++) {
    array.writeByte(round & 0xff);
    array.writeShort(round & 0x7fff);
    array.writeInt(round - 100_000);
    array.writeFloat(round / 4);
    array.writeDouble(round / 3);
  }
}

function readArray(array: ByteArray): number {
  let sum = 0;
  for (let round = 0; round < ROUNDS; round++) {
    sum += array.readUnsignedByte() + array.readShort() + array.readInt() + array.readFloat() + array.readDouble();
  }
  return sum;
}

function byteArray(size: number): Result {
  const array = new ByteArray();
  array.length = size;
  writeArray(array);
  array.position = 0;
  return { sum: readArray(array), bytes: asBytes(array) };
}

function writeBuffer(buffer: ByteBuffer): void {
  for (let round = 0; round < ROUNDS; round++) {
    buffer.putUint8(round & 0xff);
    buffer.putInt16(round & 0x7fff);
    buffer.putInt32(round - 100_000);
    buffer.putFloat32(round / 4);
    buffer.putFloat64(round / 3);
  }
}

function readBuffer(buffer: ByteBuffer): number {
  let sum = 0;
  for (let round = 0; round < ROUNDS; round++) {
    sum += buffer.getUint8() + buffer.getInt16() + buffer.getInt32() + buffer.getFloat32() + buffer.getFloat64();
  }
  return sum;
}

function byteBuffer(size: number): Result {
  const buffer = ByteBuffer.allocate(size);
  buffer.autoExpand = size < SIZE;
  writeBuffer(buffer);
  return { sum: readBuffer(buffer.flip()), bytes: buffer.array.subarray(0, buffer.limit) };
}

function smartBuffer(size: number): Result {
  const buffer = SmartBuffer.fromSize(size);
  for (let round = 0; round < ROUNDS; round++) {
    buffer.writeUInt8(round & 0xff);
    buffer.writeInt16BE(round & 0x7fff);
    buffer.writeInt32BE(round - 100_000);
    buffer.writeFloatBE(round / 4);
    buffer.writeDoubleBE(round / 3);
  }
  let sum = 0;
  for (let round = 0; round < ROUNDS; round++) {
    sum +=
      buffer.readUInt8() + buffer.readInt16BE() + buffer.readInt32BE() + buffer.readFloatBE() + buffer.readDoubleBE();
  }
  return { sum, bytes: buffer.toBuffer() };
}

function peerByteBuffer(size: number): Result {
  const buffer = PeerByteBuffer.allocate(size);
  for (let round = 0; round < ROUNDS; round++) {
    buffer.writeUint8(round & 0xff);
    buffer.writeInt16(round & 0x7fff);
    buffer.writeInt32(round - 100_000);
    buffer.writeFloat32(round / 4);
    buffer.writeFloat64(round / 3);
  }
  buffer.flip();
  let sum = 0;
  for (let round = 0; round < ROUNDS; round++) {
    sum += buffer.readUint8() + buffer.readInt16() + buffer.readInt32() + buffer.readFloat32() + buffer.readFloat64();
  }
  return { sum, bytes: buffer.buffer.subarray(0, buffer.limit) };
}

const expected = dataView();

function checked(name: string, run: () => Result): Contender {
  return contender({
    name,
    run,
    check({ sum, bytes }) {
      assert.equal(sum, expected.sum);
      assert.equal(Buffer.compare(bytes, expected.bytes), 0);
    },
  });
}

function libraries(size: number): Contender[] {
  return [
    checked("ByteArray", () => byteArray(size)),
    checked("ByteBuffer", () => byteBuffer(size)),
    checked("smart-buffer", () => smartBuffer(size)),
    checked("bytebuffer", () => peerByteBuffer(size)),
  ];
}

export const presized: Contender[] = [
  checked("DataView", dataView),
  checked("DataView, position in a field", uncheckedCursor),
  ...libraries(SIZE),
];
export const growing: Contender[] = libraries(64);
