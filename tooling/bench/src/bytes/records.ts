// A million values of which every fourth is a short string after a 16-bit length, written and then read back.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { ByteArray } from "@amfkit/bytes";
import { type Contender, contender } from "../compare.ts";

const require = createRequire(import.meta.url);
const { SmartBuffer } = require("smart-buffer");
const PeerByteBuffer = require("bytebuffer");

const ROUNDS = 250_000;
const NAMES = ["id", "player name", "inventory.slot", "Köln"];
const SIZE = ROUNDS * 32;

function byteArray(): number {
  const array = new ByteArray();
  for (let round = 0; round < ROUNDS; round++) {
    array.writeByte(round & 0xff);
    array.writeInt(round);
    array.writeDouble(round / 3);
    array.writeUTF(NAMES[round & 3]);
  }
  array.position = 0;
  let sum = 0;
  for (let round = 0; round < ROUNDS; round++) {
    sum += array.readUnsignedByte() + array.readInt() + array.readDouble() + array.readUTF().length;
  }
  return sum;
}

function dataView(): number {
  const bytes = new Uint8Array(SIZE);
  const view = new DataView(bytes.buffer);
  const encoder = new TextEncoder();
  const decoder = new TextDecoder();
  for (let round = 0, at = 0; round < ROUNDS; round++) {
    view.setUint8(at, round & 0xff);
    view.setInt32(at + 1, round);
    view.setFloat64(at + 5, round / 3);
    const { written } = encoder.encodeInto(NAMES[round & 3], bytes.subarray(at + 15));
    view.setUint16(at + 13, written);
    at += 15 + written;
  }
  let sum = 0;
  for (let round = 0, at = 0; round < ROUNDS; round++) {
    const end = at + 15 + view.getUint16(at + 13);
    sum +=
      view.getUint8(at) +
      view.getInt32(at + 1) +
      view.getFloat64(at + 5) +
      decoder.decode(bytes.subarray(at + 15, end)).length;
    at = end;
  }
  return sum;
}

function smartBuffer(): number {
  const buffer = SmartBuffer.fromSize(SIZE);
  for (let round = 0; round < ROUNDS; round++) {
    buffer
      .writeUInt8(round & 0xff)
      .writeInt32BE(round)
      .writeDoubleBE(round / 3);
    buffer.writeUInt16BE(Buffer.byteLength(NAMES[round & 3])).writeString(NAMES[round & 3]);
  }
  let sum = 0;
  for (let round = 0; round < ROUNDS; round++) {
    sum +=
      buffer.readUInt8() +
      buffer.readInt32BE() +
      buffer.readDoubleBE() +
      buffer.readString(buffer.readUInt16BE()).length;
  }
  return sum;
}

function peerByteBuffer(): number {
  const buffer = PeerByteBuffer.allocate(SIZE);
  for (let round = 0; round < ROUNDS; round++) {
    buffer
      .writeUint8(round & 0xff)
      .writeInt32(round)
      .writeFloat64(round / 3);
    buffer.writeUint16(Buffer.byteLength(NAMES[round & 3])).writeUTF8String(NAMES[round & 3]);
  }
  buffer.flip();
  let sum = 0;
  for (let round = 0; round < ROUNDS; round++) {
    sum +=
      buffer.readUint8() +
      buffer.readInt32() +
      buffer.readFloat64() +
      buffer.readUTF8String(buffer.readUint16(), PeerByteBuffer.METRICS_BYTES).length;
  }
  return sum;
}

let expected = 0;
for (let round = 0; round < ROUNDS; round++) expected += (round & 0xff) + round + round / 3 + NAMES[round & 3].length;

export const records: Contender[] = Object.entries({
  ByteArray: byteArray,
  "DataView with TextEncoder": dataView,
  "smart-buffer": smartBuffer,
  bytebuffer: peerByteBuffer,
}).map(([name, run]) => contender({ name, run, check: (sum) => assert.equal(sum, expected) }));
