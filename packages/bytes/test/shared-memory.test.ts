import { BinaryBuffer, Byte, ByteArray, ByteBuffer, ByteStream } from "@amfkit/bytes";
import { afterEach, describe, expect, test, vi } from "vitest";
import { bytes, errorOf, hex } from "./hex.ts";

const SHARERS = {
  ByteArray: {
    over: (memory) => new ByteArray(memory, { share: true }),
    position: "position",
    write: (array) => array.writeInt(0x01010101),
    others: [(array) => array.readInt(), (array) => array.readUTFBytes(4), (array) => array.writeUTF("ab")],
  },
  Byte: {
    over: (memory) => new Byte(memory),
    position: "pos",
    write: (byte) => byte.writeInt32(0x01010101),
    others: [(byte) => byte.getFloat32(), (byte) => byte.readArrayBuffer(4), (byte) => byte.getUint8Array(4, 4)],
  },
  ByteBuffer: {
    over: (memory) => Object.assign(ByteBuffer.wrap(memory), { autoExpand: true }),
    position: "position",
    write: (buffer) => buffer.putInt32(0x01010101),
    others: [(buffer) => buffer.getUint24(), (buffer) => buffer.readBytes(4), (buffer) => buffer.compact()],
  },
};

describe.each(Object.entries(SHARERS))(
  "%s over memory that changes its size",
  (_, { over, position, write, others }) => {
    test("writes into what a resizable buffer has gained", () => {
      const memory = new ArrayBuffer(2, { maxByteLength: 16 });
      const buffer = over(memory);
      memory.resize(6);
      buffer[position] = 1;
      write(buffer);
      expect([buffer[position], hex(memory)]).toEqual([5, "00 01 01 01 01 00"]);
    });

    test.each([
      ["shrunk", { maxByteLength: 8 }, (memory) => memory.resize(5)],
      ["detached", undefined, (memory) => structuredClone(memory, { transfer: [memory] })],
    ])("throws without moving once it is %s", (_, options, lose) => {
      const memory = new ArrayBuffer(8, options);
      const buffer = over(memory);
      buffer[position] = 4;
      lose(memory);
      for (const call of [write, ...others]) {
        expect(errorOf(() => call(buffer))).toBeInstanceOf(Error);
        expect([buffer[position], buffer.length ?? buffer.limit]).toEqual([4, 8]);
      }
    });
  },
);

describe("draining a read-only buffer in steps", () => {
  afterEach(() => vi.restoreAllMocks());

  const SIZE = 1024;
  const STEP = 4;
  const skipping = (use) => (source) => {
    use(source);
    source.skip(STEP);
  };

  test.each([
    ["putBuffer", (source) => ByteBuffer.allocate(STEP).putBuffer(source, STEP)],
    ["transfer", (source) => ByteBuffer.transfer(ByteBuffer.allocate(STEP), source, STEP)],
    ["putBytes", skipping((source) => new BinaryBuffer().putBytes(source, 0, STEP))],
    ["append", skipping((source) => ByteBuffer.allocate(STEP).flip().append(source, 0, STEP))],
    ["compareTo", skipping((source) => ByteBuffer.wrap(bytes("01")).compareTo(source))],
    ["writeBytes", skipping((source) => new ByteArray().writeBytes(source, 0, STEP))],
    ["writeArrayBuffer", skipping((source) => new Byte().writeArrayBuffer(source, 0, STEP))],
    ["copyIn", skipping((source) => new ByteStream(STEP).copyIn(0, source))],
    ["write", skipping((source) => new ByteStream(STEP).write(source))],
  ])("with %s never copies what remains", (_, step) => {
    const source = ByteBuffer.allocate(SIZE).asReadOnlyBuffer();
    const slice = vi.spyOn(Object.getPrototypeOf(Uint8Array.prototype), "slice");
    while (source.hasRemaining) step(source);
    expect(slice.mock.results.reduce((sum, { value }) => sum + value.length, 0)).toBeLessThanOrEqual(SIZE);
  });
});
