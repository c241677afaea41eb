import { describe, expect, test } from "vitest";
import {
  AcknowledgeMessage,
  AmfByteArray,
  ArrayCollection,
  ClassRegistry,
  decode,
  decodePacket,
  decodeSol,
  encode,
  encodeAll,
  encodePacket,
  encodeSol,
  toSmallMessage,
  typed,
} from "../src/index.ts";

class Money {
  constructor(text) {
    this.text = text;
  }
}
class Box {
  readExternal(input) {
    this.content = input.readObject();
  }
  writeExternal(output) {
    output.writeObject(this.content);
  }
}
const registry = new ClassRegistry();
registry.register("Box", Box);

function replacer(value) {
  if (typeof value === "bigint") return Number(value);
  if (value instanceof Money) return value.text;
  return value instanceof Set ? [...value] : value;
}

const packetOf = (version, value) => ({
  version,
  headers: [],
  messages: [{ target: "a.b", response: "/1", value: [value] }],
});
const inPacket = (version, more) => (value, options) => encodePacket(packetOf(version, value), { ...options, ...more });
const WRITERS = {
  amf3: (value, options) => encode(value, options),
  amf0: (value, options) => encode(value, { ...options, version: 0 }),
  "an RTMP command": (value, options) => encodeAll([value], { ...options, version: 0, switchToAmf3: true }),
  "an AMF3 save": (value, options) => encodeSol({ name: "s", version: 3, data: { value } }, options),
  "an AMF0 save": (value, options) => encodeSol({ name: "s", version: 0, data: { value } }, options),
  "a version 0 packet": inPacket(0),
  "a version 0 packet for peers": inPacket(0, { amf0Collections: true, surrogatePairs: true }),
  "a version 3 packet": inPacket(3),
  "a packet that always switches": inPacket(3, { switchAll: true }),
  "an externalizable": (content, options) => encode(Object.assign(new Box(), { content }), { ...options, registry }),
  AmfByteArray(value, options) {
    const bytes = new AmfByteArray();
    bytes.writeObject(value, options);
    bytes.position = 0;
    return Array.from({ length: bytes.length }, () => bytes.readUnsignedByte());
  },
};

describe.each(Object.entries(WRITERS))("a replacer in %s", (_, write) => {
  test("gives the bytes of what it returns", () => {
    expect(write(5n, { replacer })).toEqual(write(5));
    expect(write(new Money("1 😀"), { replacer })).toEqual(write("1 😀"));
    const value = { ids: new Set([1n, new Money("2")]), byId: new Map([[7n, 8n]]) };
    expect(write(value, { replacer })).toEqual(write({ ids: [1, "2"], byId: new Map([[7, 8]]) }));
  });

  test("keeps shared and cyclic instances so", () => {
    const set = new Set();
    set.add(set);
    const array = [];
    array.push(array);
    expect(write([set, set], { replacer })).toEqual(write([array, array]));
  });

  test("changes nothing if it returns its argument, and is asked about instances alone", () => {
    const instances = [new Date(1), new Money("1"), Uint8Array.of(1), typed("T", { a: 1 }), new Map()];
    const value = { instances, rest: [Object.create(null), ArrayCollection.from([1]), "a", 1, null, undefined] };
    const asked = [];
    const bytes = write(value, { replacer: (each) => (each instanceof Box || asked.push(each)) && each });
    expect(bytes).toEqual(write(value));
    expect(asked).toEqual(instances);
    expect(() => write(1n, { replacer: (each) => each })).toThrow("no type for a BigInt");
  });

  test("is not asked about its own result", () => {
    const nested = (value) =>
      value instanceof Money ? Uint8Array.of(1) : value instanceof Uint8Array ? "bytes" : value;
    expect(write([new Money(""), Uint8Array.of(2)], { replacer: nested })).toEqual(write([Uint8Array.of(1), "bytes"]));
  });

  test("has its exception reported with the path", () => {
    const cause = new RangeError("too large");
    const failing = (value) => {
      if (value === 1n) throw cause;
      return value;
    };
    expect(() => write({ rows: [0, { id: 1n }] }, { replacer: failing })).toThrow(
      expect.objectContaining({
        code: "CLASS_FAILED",
        cause,
        message: expect.stringMatching(/^The replacer failed at .*rows\[1\]\.id\. It threw: too large$/),
      }),
    );
  });

  test("leaves room for 1,000 levels", () => {
    let value = new Set();
    for (let level = 0; level < 995; level++) value = new Set([value]);
    expect(write(value, { replacer }).length).toBeGreaterThan(995);
  });
});

test("a bigint becomes the integer that AMF3 specifies", () => {
  expect([...encode(5n, { replacer })]).toEqual([0x04, 0x05]);
});

test("a save's data can be replaced", () => {
  const bytes = encodeSol({ name: "s", version: 0, data: new Map([["a", 1]]) }, { replacer: Object.fromEntries });
  expect(decodeSol(bytes).data).toEqual({ a: 1 });
});

test("the packed ids of a small message are not the application's bytes", () => {
  const messageId = "01234567-89AB-CDEF-0123-456789ABCDEF";
  const message = toSmallMessage(Object.assign(new AcknowledgeMessage(), { messageId, body: Uint8Array.of(1) }));
  const bytes = encodePacket(packetOf(3, message), {
    replacer: (value) => (value instanceof Uint8Array ? "text" : value),
  });
  expect(decodePacket(bytes).messages[0].value[0]).toMatchObject({ messageId, body: "text" });
});

test("a replacer that is no function is refused", () => {
  expect(() => encode(1, { replacer: ["a"] })).toThrow("replacer must be a function");
});

describe.each([0, 3])("toJSON in AMF%i", (version) => {
  class Decimal {
    digits = [15];
    toJSON() {
      return "1.5";
    }
  }
  function warningsOf(value, options) {
    const warnings = [];
    encode(value, { ...options, version, onWarning: (warning) => warnings.push(warning) });
    return warnings;
  }

  test("is passed over with one warning", () => {
    expect(decode(encode(new Decimal(), { version }), { version })).toEqual({ digits: [15] });
    expect(warningsOf([new Decimal(), new Decimal()])).toEqual([
      { code: "DROPPED_PROPERTY", message: expect.stringMatching(/"Decimal".*toJSON.*replacer/) },
    ]);
  });

  test("is no cause to warn for a date, a registered class or a replaced instance", () => {
    const known = new ClassRegistry();
    known.register("Decimal", Decimal);
    expect(warningsOf([new Date(), new Decimal()], { registry: known })).toEqual([]);
    expect(warningsOf(new Decimal(), { replacer: (value) => value.toJSON() })).toEqual([]);
  });
});
