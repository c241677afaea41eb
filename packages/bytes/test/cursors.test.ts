// Random operations on each class and on a model made of a plain array. A model's operation returns FAILS where the
// real one must throw, and then nothing may have changed.
import { BinaryBuffer, Byte, ByteArray, ByteBuffer, ByteStream } from "@amfkit/bytes";
import { asBytes } from "@amfkit/bytes/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf } from "./hex.ts";

const FAILS = Symbol("fails");
const bigEndian = (value) => [value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255];
const littleEndian = (value) => bigEndian(value).reverse();
const toInt = (list) => list.reduce((value, byte) => (value << 8) | byte, 0);
const sequence = (length) => Array.from({ length: Math.max(0, length) }, (_, index) => index + 1);
const wide = (n) => Math.imul(n, 0x9e3779b1);

function put(model, at, list) {
  while (model.data.length < at) model.data.push(0);
  model.data.splice(at, list.length, ...list);
}

/** `operations` maps a name to [real, model]; both take their subject and a small integer. */
function agree({ create, createModel, operations, stateOf, modelState }) {
  const step = fc.tuple(fc.constantFrom(...Object.keys(operations)), fc.integer({ min: -2, max: 24 }));
  const property = fc.property(fc.array(step, { maxLength: 60, size: "max" }), (steps) => {
    const [real, model] = [create(), createModel()];
    for (const [name, n] of steps) {
      const [onReal, onModel] = operations[name];
      const expected = onModel(model, n);
      if (expected === FAILS) expect(errorOf(() => onReal(real, n))).toBeInstanceOf(Error);
      else if (name.startsWith("read")) expect(onReal(real, n)).toEqual(expected);
      else onReal(real, n);
      expect(JSON.stringify(stateOf(real))).toBe(JSON.stringify(modelState(model)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
}

const setter = (name) => (real, n) => Object.assign(real, { [name]: n });

test.each([
  ["ByteArray", () => new ByteArray(), "position", ["writeInt", "readInt", "writeBytes", "readUTF"], bigEndian],
  ["Byte", () => new Byte(), "pos", ["writeInt32", "readInt32", "writeArrayBuffer", "readUTFString"], littleEndian],
])("%s has one position over growing content", (name, create, position, methods, order) => {
  const [writeInt, readInt, writeBytes, readString] = methods;
  const write = (model, list) => {
    put(model, model.at, list);
    model.at += list.length;
  };
  const read = (model, size) => {
    if (model.at + size > model.data.length) return FAILS;
    model.at += size;
    const list = model.data.slice(model.at - size, model.at);
    return toInt(order === bigEndian ? list : list.reverse());
  };
  agree({
    create,
    createModel: () => ({ data: [], at: 0 }),
    stateOf: (real) => [real[position], real.bytesAvailable, [...asBytes(real)]],
    modelState: ({ at, data }) => [at, Math.max(0, data.length - at), data],
    operations: {
      seek: [(real, n) => setter(position)(real, n + 2), (model, n) => setter("at")(model, n + 2)],
      resize: [
        setter("length"),
        (model, n) => {
          if (n < 0) return FAILS;
          model.data = Array.from({ length: n }, (_, index) => model.data[index] ?? 0);
          if (name === "ByteArray") model.at = Math.min(model.at, n);
        },
      ],
      clear: [(real) => real.clear(), (model) => Object.assign(model, { data: [], at: 0 })],
      writeInt: [(real, n) => real[writeInt](wide(n)), (model, n) => write(model, order(wide(n)))],
      writeBytes: [
        (real, n) => real[writeBytes](Uint8Array.from(sequence(n))),
        (model, n) => write(model, sequence(n)),
      ],
      writeWrongType: [(real) => real[writeInt](1n), () => FAILS],
      readInt: [(real) => real[readInt](), (model) => read(model, 4)],
      skipString: [
        (real) => real[readString](),
        (model) => {
          const size = read({ ...model }, 2);
          return size === FAILS ? FAILS : read(model, size + 2);
        },
      ],
    },
  });
});

test.each([
  ["ByteBuffer", () => ByteBuffer.allocate(16), false, bigEndian],
  ["a growing ByteBuffer", () => Object.assign(ByteBuffer.allocate(16), { autoExpand: true }), true, bigEndian],
  ["BinaryBuffer", () => new BinaryBuffer(16), true, littleEndian],
])("%s keeps 0 <= mark <= position <= limit <= capacity", (_, create, grows, order) => {
  const move = (model, at, limit, mark = model.mark) =>
    Object.assign(model, { at, limit, mark: mark > at ? -1 : mark });
  const write = (model, list) => {
    const end = model.at + list.length;
    if (end > model.limit && !grows) return FAILS;
    if (end > model.data.length) put(model, Math.max(64, model.data.length * 2), []);
    put(model, model.at, list);
    move(model, end, Math.max(end, model.limit));
  };
  agree({
    create,
    createModel: () => ({ data: Array(16).fill(0), at: 0, limit: 16, mark: -1 }),
    stateOf: (real) => [
      real.position,
      real.remaining,
      real.capacity,
      sequence(real.limit).map((n) => real.getUint8At(n - 1)),
    ],
    modelState: ({ at, limit, data }) => [at, limit - at, data.length, data.slice(0, limit)],
    operations: {
      position: [setter("position"), (model, n) => (n < 0 || n > model.limit ? FAILS : move(model, n, model.limit))],
      limit: [
        setter("limit"),
        (model, n) => (n < 0 || n > model.data.length ? FAILS : move(model, Math.min(model.at, n), n)),
      ],
      mark: [(real) => real.mark(), (model) => move(model, model.at, model.limit, model.at)],
      reset: [(real) => real.reset(), (model) => (model.mark < 0 ? FAILS : move(model, model.mark, model.limit))],
      flip: [(real) => real.flip(), (model) => move(model, 0, model.at, -1)],
      rewind: [(real) => real.rewind(), (model) => move(model, 0, model.limit, -1)],
      clear: [(real) => real.clear(), (model) => move(model, 0, model.data.length, -1)],
      compact: [
        (real) => real.compact(),
        (model) => {
          put(model, 0, model.data.slice(model.at, model.limit));
          move(model, model.limit - model.at, model.data.length, -1);
        },
      ],
      putInt: [(real, n) => real.putInt32(wide(n)), (model, n) => write(model, order(wide(n)))],
      putBytes: [(real, n) => real.putBytes(Uint8Array.from(sequence(n))), (model, n) => write(model, sequence(n))],
      putBadRange: [(real, n) => real.putBytes(new Uint8Array(2), n, 3), () => FAILS],
      putWrongType: [(real) => real.putInt64(0.5), () => FAILS],
      readInt: [
        (real) => order(real.getInt32()),
        (model) => {
          if (model.at + 4 > model.limit) return FAILS;
          model.at += 4;
          return model.data.slice(model.at - 4, model.at);
        },
      ],
    },
  });
});

test("ByteStream keeps 0 <= readPosition <= writePosition <= length", () => {
  const write = (model, list) => {
    put(model, model.to, list);
    model.to += list.length;
    return list.length;
  };
  const move = (model, from, to) => Object.assign(model, { from, to });
  agree({
    create: () => new ByteStream(20),
    createModel: () => ({ data: Array(20).fill(0), from: 0, to: 0 }),
    stateOf: (real) => [real.readPosition, real.writePosition, real.available, real.room, [...real]],
    modelState: ({ from, to, data }) => [from, to, to - from, 20 - to, data.slice(from, to)],
    operations: {
      seekRead: [setter("readPosition"), (model, n) => (n < 0 || n > model.to ? FAILS : move(model, n, model.to))],
      seekWrite: [
        setter("writePosition"),
        (model, n) => (n < 0 || n > 20 ? FAILS : move(model, Math.min(model.from, n), n)),
      ],
      reset: [(real) => real.reset(), (model) => model.from === model.to && move(model, 0, 0)],
      flush: [(real) => real.flush(), (model) => move(model, 0, 0)],
      write: [
        (real, n) => real.write(Uint8Array.from(sequence(n))),
        (model, n) => write(model, sequence(Math.min(n, 20 - model.to))),
      ],
      writeInteger: [
        (real, n) => real.writeInteger(wide(n)),
        (model, n) => (model.to > 16 ? FAILS : write(model, littleEndian(wide(n)))),
      ],
      writeWrongType: [(real) => real.writeDouble(1n), () => FAILS],
      readInteger: [
        (real) => littleEndian(real.readInteger()),
        (model) => {
          if (model.from + 4 > model.to) return FAILS;
          model.from += 4;
          return model.data.slice(model.from - 4, model.from);
        },
      ],
    },
  });
});
