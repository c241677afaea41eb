import { BinaryBuffer, Byte, ByteArray, ByteBuffer, ByteStream, EOFError } from "@amfkit/bytes";
import { asBytes } from "@amfkit/bytes/core";
import { describe, expect, test } from "vitest";
import { bytes, errorOf, hex } from "./hex.ts";

/** Every protected or private name that the classes have had, and names that other classes were once told apart by. */
const NAMES =
  `store storeView isLittle byteOrder liveContent useStore reserve cursor end endOfData checkLength take claim
  resize putInt8 putInt16 putInt32 putFloat32 putFloat64 putBytes putUtf8 takeCounted replaceContent copyElements marked
  locked checkWritable copyCursorTo describe makeRoom rest takeInto putRange underflow readableAt writableAt backing
  raiseLimit derive written sizeOfChars reading writing isFilling isDraining fill fitAt overflow drain moveToStart peek
  writePiece getByteAt setByteAt content getDecimal copyOut asInt64Buffer isReadOnly`.split(/\s+/);

const nioMembers = ["putInt8", "putInt16", "putInt32", "putFloat32", "putFloat64", "putBytes", "isReadOnly"];

/** Each script uses reads, writes, growth and a failure. `members` are the public ones among NAMES. */
const CLASSES = {
  ByteArray: {
    Class: ByteArray,
    members: ["getByteAt", "setByteAt"],
    run(array) {
      array.writeByte(1);
      array.writeShort(2);
      array.writeInt(3);
      array.writeFloat(1.5);
      array.writeDouble(1.5);
      array.writeUTF("é");
      array.writeBytes(bytes("07"));
      array[24] = 8;
      array.compress();
      array.uncompress();
      const values = [array.readByte(), array.readShort(), array.readInt(), array.readFloat(), array.readDouble()];
      values.push(array.readUTF(), array[24], errorOf(() => array.readInt()).code, array.endian);
      return [hex(new BinaryBuffer(array).bytes), ...values];
    },
    expected: [
      "01 00 02 00 00 00 03 3F C0 00 00 3F F8 00 00 00 00 00 00 00 02 C3 A9 07 08",
      ...[1, 2, 3, 1.5, 1.5, "é", 8, "END_OF_DATA", "bigEndian"],
    ],
  },
  Byte: {
    Class: Byte,
    members: [],
    run(byte) {
      byte.writeInt16(2);
      byte.writeFloat32(1.5);
      byte.writeUTFString("é");
      byte.writeArrayBuffer(bytes("07"));
      byte.length = 12;
      byte.pos = 0;
      const values = [byte.getInt16(), byte.getFloat32(), byte.getUTFString(), hex(byte.getUint8Array(10, 9))];
      return [hex(byte), ...values, errorOf(() => byte.getByte()).code];
    },
    expected: ["02 00 00 00 C0 3F 02 00 C3 A9 07 00", 2, 1.5, "é", "07 00", "END_OF_DATA"],
  },
  ByteBuffer: {
    Class: ByteBuffer,
    args: () => [new Uint8Array(2)],
    members: [...nioMembers, "fill", "asInt64Buffer"],
    run(buffer) {
      buffer.autoExpand = true;
      buffer.put(1).putInt32(2).putChar("A").putBytes(bytes("07")).putUint8At(0, 9).flip().append(bytes("08"));
      buffer[7] = 6;
      const values = [buffer.mark().get(), buffer.getInt32(), buffer.duplicate().getChar(), buffer[8]];
      values.push(errorOf(() => buffer.getFloat64()).code, hex(buffer.reset().slice()), buffer.asInt64Buffer().limit);
      return [...values, String(buffer.skip(8).compact())];
    },
    expected: [9, 2, "A", 8, "END_OF_DATA", "09 00 00 00 02 00 41 06 08", 1, "ByteBuffer[pos=1 lim=64 cap=64]"],
  },
  BinaryBuffer: {
    Class: BinaryBuffer,
    members: [...nioMembers, "getDecimal"],
    run(buffer) {
      buffer.putShort(2).putString("é").putChars("ab").putBytes(bytes("07")).flip();
      const values = [hex(buffer.bytes), buffer.getShort(), buffer.getString(), buffer.peekChar(), buffer.getChars(2)];
      return [...values, errorOf(() => buffer.getLong()).code, buffer.compact().length];
    },
    expected: ["02 00 02 C3 A9 61 62 07", 2, "é", 97, "ab", "END_OF_DATA", 1],
  },
  ByteStream: {
    Class: ByteStream,
    args: () => [4],
    members: ["getByteAt", "setByteAt", "copyOut"],
    run(stream) {
      const parts = [];
      stream.output = (full) => parts.push(full.readString());
      stream.write("hello");
      stream.close(true);
      stream.writeShort(2);
      const values = [parts, stream[0], stream.readShort(), errorOf(() => stream.writeDouble(1)).code];
      stream.input = (empty) => empty.writeByte(7);
      return [...values, stream.readByte()];
    },
    expected: [["hell", "o"], 2, 2, "NO_ROOM", 7],
  },
};

describe.each(Object.entries(CLASSES))("a subclass of %s", (_, { Class, args = () => [], members, run, expected }) => {
  const names = NAMES.filter((name) => !members.includes(name));

  test("may have methods of any name", () => {
    class Mine extends Class {}
    for (const name of names) {
      Object.defineProperty(Mine.prototype, name, { value: () => expect.unreachable(`${name} was called`) });
    }
    expect(run(new Mine(...args()))).toEqual(expected);
  });

  test.each([
    ["declare", (self, name) => Object.defineProperty(self, name, { value: 1, writable: true }), 1],
    ["assign", (self, name) => Reflect.set(self, name, "mine"), "mine"],
  ])("may %s fields of any name, and they keep their values", (_, define, value) => {
    const mine = new (class extends Class {})(...args());
    // The one name that is an accessor and not a field cannot be assigned to, as ever.
    const fields = names.filter((name) => value === 1 || name !== "byteOrder");
    for (const name of fields) define(mine, name);
    expect(run(mine)).toEqual(expected);
    expect(fields.filter((name) => mine[name] !== value)).toEqual([]);
  });
});

test("a subclass may define a LayaAir name by way of its twin", () => {
  class Mine extends Byte {
    readInt16() {
      return -this.getInt16();
    }
  }
  expect(new Mine([2, 0]).readInt16()).toBe(-2);
});

describe("the protected members give a subclass the buffer's state", () => {
  test("in ByteArray", () => {
    class Mine extends ByteArray {
      writeTagged(value) {
        const at = this.claim(2);
        this.storeView.setUint16(at, value, this.isLittle);
        this.putUtf8("a", 2);
        this.cursor = 0;
      }

      readTagged() {
        return [this.store[this.take(2) + 1], this.takeCounted(2), this.end, this.byteOrder];
      }
    }
    const mine = new Mine();
    mine.writeTagged(7);
    expect([hex(mine), mine.readTagged(), mine.position]).toEqual(["00 07 00 01 61", [7, 4, 5, "bigEndian"], 5]);
    expect(() => mine.readTagged()).toThrow(EOFError);
  });

  test("in BinaryBuffer", () => {
    class Mine extends BinaryBuffer {
      seal(data) {
        this.putRange(data).flip();
        this.locked = true;
        return [hex(this.rest()), this.describe("Mine")];
      }
    }
    const mine = new Mine();
    expect(mine.seal(bytes("01 02"))).toEqual(["01 02", "Mine[pos=0 lim=2 cap=64]"]);
    expect([mine.length, errorOf(() => mine.putUint8At(0, 1)).code]).toEqual([2, "READ_ONLY"]);
  });

  test("in ByteStream", () => {
    class Mine extends ByteStream {
      echo(byte) {
        this.store[this.claim(1)] = byte;
        return [this.fill(2), this.store[this.take(1)]];
      }
    }
    expect(new Mine().echo(7)).toEqual([1, 7]);
  });
});

test("a buffer works behind a Proxy, and deep equality sees its content", () => {
  expect(new Proxy(new ByteArray(bytes("00 07")), {}).readShort()).toBe(7);
  expect(asBytes(new Proxy(ByteBuffer.allocate(1), {}).put(7).flip())).toEqual(bytes("07"));
  expect(new ByteArray(bytes("01"))).toEqual(new ByteArray(bytes("01")));
  expect(new ByteArray(bytes("01"))).not.toEqual(new ByteArray(bytes("02")));
});
