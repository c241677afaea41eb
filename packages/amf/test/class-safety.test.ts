import { runInNewContext } from "node:vm";
import * as amf from "@amfkit/amf";
import { fromDocument, getAt, toDocument } from "@amfkit/amf/document";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { ByteArray } from "@amfkit/bytes";
import { describe, expect, test } from "vitest";
import { failure, hex, warningsOf } from "./support/bytes.ts";

const { ClassRegistry, decode, encode, typed } = amf;

const CODECS = [
  ...[0, 3].map((version) => [
    `AMF${version}`,
    (value, options) => encode(value, { ...options, version }),
    (bytes, options) => decode(bytes, { ...options, version }),
  ]),
  [
    "AMFX",
    (value, options) =>
      encodeAmfx({ version: 3, headers: [], messages: [{ target: "", response: "", value }] }, options),
    (text, options) => decodeAmfx(text, options).messages[0].value,
  ],
];

const registryOf = (Class, options) => ({ registry: new ClassRegistry().register("C", Class, options) });

describe.each(CODECS)("in %s", (_, write, read) => {
  class Base {
    validate() {
      return "checked";
    }
  }
  class Order extends Base {
    qty = 1;
    notify = () => "sent";

    get total() {
      return this.qty * 10;
    }
  }
  const forged = write(typed("C", { qty: 3, total: 0, validate: null, notify: 1, toString: 2, extra: 5 }));

  test("input shadows no getter and no method, and each name that is left out is warned of", () => {
    const order = read(forged, registryOf(Order));
    expect([order.total, order.validate(), order.notify(), `${order}`, order.extra]).toEqual([
      30,
      "checked",
      "sent",
      "[object Object]",
      5,
    ]);
    const warnings = warningsOf((options) => read(forged, { ...options, ...registryOf(Order) }));
    expect(warnings.map(({ code, message }) => [code, /"(\w+)" was left out/.exec(message)[1]])).toEqual(
      ["total", "validate", "notify", "toString"].map((name) => ["DROPPED_PROPERTY", name]),
    );
  });

  test("with members, other names are read only into a dynamic class", () => {
    const keys = (options) => Object.keys(read(forged, registryOf(Order, options)));
    expect(keys({ members: ["qty", "total"] })).toEqual(["qty", "notify"]);
    expect(keys({ members: ["qty"], dynamic: true })).toEqual(["qty", "notify", "extra"]);
  });

  test("a flood of stray names gives a few warnings", () => {
    const fields = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`k${index}`, 1]));
    const warnings = warningsOf((options) =>
      read(write(typed("C", fields)), { ...options, ...registryOf(Order, { members: [] }) }),
    );
    expect(warnings.length).toBeLessThan(25);
  });

  test.each([
    ["a RangeError that sounds like the engine's", () => new RangeError("allocation for account 7 is too large")],
    ["the engine's own RangeError", () => new RangeError("Invalid array length")],
    ["an AmfError", () => failure(() => decode(hex("04")))],
  ])("%s from a class's code is CLASS_FAILED", (_, makeError) => {
    const error = makeError();
    class Failing {
      get x() {
        throw error;
      }

      set x(_) {
        throw error;
      }
    }
    const options = registryOf(Failing);
    for (const run of [() => read(write(typed("C", { x: 1 })), options), () => write(new Failing(), options)]) {
      expect(failure(run)).toMatchObject({ code: "CLASS_FAILED", cause: error, path: expect.stringMatching(/x$/) });
    }
  });

  test("a setter that calls itself for ever is the class's fault, not the input's", () => {
    class Looping {
      set x(value) {
        this.x = value;
      }
    }
    expect(failure(() => read(write(typed("C", { x: 1 })), registryOf(Looping))).code).toBe("CLASS_FAILED");
  });

  test("an unregistered class's accessor pairs are written, as Flash writes them", () => {
    class Point {
      y = 2;
      #x = 1;

      get x() {
        return this.#x;
      }

      set x(value) {
        this.#x = value;
      }

      get sum() {
        return 3;
      }
    }
    expect(read(write(new Point()))).toEqual({ y: 2, x: 1 });
  });

  test("a built-in's subclass with a tag of its own is written as what it extends", () => {
    const tagged = (Base) =>
      class extends Base {
        get [Symbol.toStringTag]() {
          return "Mine";
        }
      };
    expect(read(write(new (tagged(Map))([["k", 1]])))).toEqual(new Map([["k", 1]]));
    expect(read(write(new (tagged(Date))(5)))).toEqual(new Date(5));
    expect(read(write(new (tagged(Uint8Array))([7])))).toEqual(Uint8Array.of(7));
    expect(failure(() => write(new (tagged(Set))([1]))).code).toBe("UNSUPPORTED_VALUE");
  });

  test("an error from another realm has its message", () => {
    expect(read(write(runInNewContext('new TypeError("no")')))).toMatchObject({ message: "no", name: "TypeError" });
  });

  test("content that is in no property is warned of", () => {
    class Secret {
      #value = 1;

      reveal() {
        return this.#value;
      }
    }
    class Bag extends Map {}
    const warned = (value, extra) =>
      warningsOf((options) => write(value, { ...options, ...extra })).map(({ code }) => code);
    for (const value of [new URLSearchParams("a=1"), new Headers({ a: "1" }), new Secret()])
      expect(warned(value)).toEqual(["DROPPED_PROPERTY"]);
    expect(warned(new Bag([[1, 2]]), registryOf(Bag))).toEqual(["DROPPED_PROPERTY"]);
    expect(warned([{}, Object.create(null), typed("T", {}), new Secret()], registryOf(Secret))).toEqual([]);
  });

  test.each([amf.ArrayCollection, amf.ArrayList])(
    "a collection that comes as a typed object has its source's items",
    (Class) => {
      const list = read(write(typed(`flex.messaging.io.${Class.name}`, { source: [4, "b"], sort: null })));
      expect(list).toStrictEqual(Class.from([4, "b"]));
    },
  );
});

describe("Flex types in AMF0", () => {
  const COLLECTION = "10 0021 'flex.messaging.io.ArrayCollection' 0006 'source'";
  const AMF0 = { version: 0 };

  test("a collection whose source is still being read gets all of its items", () => {
    const value = decode(hex(`0A 00000002 ${COLLECTION} 07 0000 000009  01 01`), AMF0);
    expect([...value[0]]).toEqual([value[0], true]);
  });

  test("a registered subclass, and a path into the document, find the items too", () => {
    class Basket extends amf.ArrayCollection {}
    const bytes = hex(`${COLLECTION} 0A 00000001 01 01 000009`);
    const registry = new ClassRegistry().register("flex.messaging.io.ArrayCollection", Basket);
    expect(decode(bytes, { ...AMF0, registry })).toStrictEqual(Basket.from([true]));
    expect(["[0]", "source[0]"].map((path) => getAt(toDocument(bytes), path))).toEqual([true, true]);
  });

  test("a source that is no array is refused", () => {
    expect(failure(() => decode(hex(`${COLLECTION} 01 01 000009`), AMF0)).code).toBe("MALFORMED");
  });

  test("a proxy and a small message have their members", () => {
    const proxy = decode(hex("10 001D 'flex.messaging.io.ObjectProxy' 0006 'source' 01 01 000009"), AMF0);
    expect(proxy).toStrictEqual(new amf.ObjectProxy({ source: true }));
    expect(decode(hex("10 0003 'DSK' 0004 'body' 01 01 000009"), AMF0)).toStrictEqual(
      new amf.AcknowledgeMessage({ body: true }),
    );
  });
});

describe("a collection's source in a document", () => {
  const documentOf = (name, $source) => ({
    amfkit: 1,
    format: "amf3",
    value: [
      { $id: "date", $date: 0 },
      { $id: "list", $array: [] },
      { $class: `flex.messaging.io.${name}`, $source },
    ],
  });
  const sources = [4, "a", null, [], {}, { $date: 0 }, { $dictionary: [] }, { $ref: "date" }, { $ref: "list" }];

  test.each([
    ["ArrayCollection", [null, [], { $ref: "list" }]],
    ["ObjectProxy", [null, [], {}, { $ref: "list" }]],
  ])("of an %s is accepted only if decode accepts the bytes", (name, accepted) => {
    for (const source of sources) {
      const write = () => fromDocument(documentOf(name, source));
      if (accepted.some((each) => JSON.stringify(each) === JSON.stringify(source)))
        expect(decode(write())).toHaveLength(3);
      else expect(failure(write)).toMatchObject({ code: "INVALID_DOCUMENT", path: "value[2].$source" });
    }
  });

  test.each(["04 04", "08 02"])("is refused when read, as by decode: %s", (source) => {
    const bytes = hex(`09 05 01 08 01 0000000000000000 0A 07 43 'flex.messaging.io.ArrayCollection' ${source}`);
    expect(failure(() => toDocument(bytes, { format: "amf3" })).code).toBe("MALFORMED");
  });
});

describe("after a throw inside an externalizable", () => {
  const writing = (risky) =>
    class {
      writeExternal(output) {
        try {
          output.writeObject(risky);
        } catch {
          output.writeObject(null);
        }
      }
    };
  const written = (Class) => encode(new Class(), registryOf(Class));

  test("a value that was half written fails the encoding, although the class caught that", () => {
    expect(failure(() => written(writing({ name: "a", id: 1n })))).toMatchObject({
      code: "UNSUPPORTED_VALUE",
      path: "id",
    });
  });

  test("a value of which nothing was written can be replaced", () => {
    expect(written(writing(1n))).toEqual(hex("0A 07 03 'C' 01"));
  });

  test("a value that was half read fails the decoding, although the class caught that", () => {
    class Lenient {
      readExternal(input) {
        try {
          input.readObject();
        } catch {
          input.position = input.length;
        }
      }
    }
    expect(failure(() => decode(hex("0A 07 03 'C' 09 03 01 7B"), registryOf(Lenient))).code).toBe("UNKNOWN_MARKER");
  });

  test.each([
    ["decode", () => decode(hex("05 00"))],
    ["ByteArray", () => new ByteArray().readInt()],
  ])("a stream does not wait for more when it is an inner %s that ended early", async (_, readInner) => {
    class Nested {
      readExternal(input) {
        input.readByte();
        readInner();
      }
    }
    const { readable, writable } = amf.createDecoderStream(registryOf(Nested));
    writable
      .getWriter()
      .write(hex("0A 07 03 'C' 00"))
      .catch(() => {});
    await expect(readable.getReader().read()).rejects.toMatchObject({ code: "CLASS_FAILED" });
  });
});
