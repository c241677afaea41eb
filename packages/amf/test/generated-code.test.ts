import { ClassRegistry, classNameOf, decode, encode, typed } from "@amfkit/amf";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { hex } from "./support/bytes.ts";
import { graph } from "./support/graphs.ts";

/** More than it takes for a list of keys to get its own reader. */
const MANY = 200;
const many = (make) => Array.from({ length: MANY }, (_, index) => make(index));

function mayCompile() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}
const MAY_COMPILE = mayCompile();

/** The sources that are compiled from now on. */
function watchCompiler() {
  const sources = [];
  const construct = (target, args) => sources.push(args.join()) && new target(...args);
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  return sources;
}

async function freshLibrary() {
  vi.resetModules();
  return import("@amfkit/amf");
}

afterEach(() => vi.unstubAllGlobals());

/** Encoding shows classes, key order and what is shared. */
function outcomeOf(bytes, options) {
  try {
    return Buffer.from(encode(decode(bytes, options))).toString("hex");
  } catch ({ code, offset, path }) {
    return `${code} at ${offset} in ${path}`;
  }
}

function expectSameEitherWay(bytes, version) {
  expect(outcomeOf(bytes, { version, generateCode: true })).toBe(outcomeOf(bytes, { version, generateCode: false }));
}

describe("what is compiled", () => {
  const rowsNamed = (name) => encode(many((id) => ({ [name]: id, other: "text" })));

  test("has no name from the input in it", async () => {
    const library = await freshLibrary();
    const sources = watchCompiler();
    const name = '"];throw secret//';
    expect(library.decode(rowsNamed(name)).at(-1)).toEqual({ [name]: MANY - 1, other: "text" });
    expect(sources).toHaveLength(1);
    expect(sources[0]).not.toMatch(/secret|other/);
  });

  test.each([{ generateCode: false }, { maxMemoryBytes: 1e9 }])("is nothing with %o", async (options) => {
    const library = await freshLibrary();
    const sources = watchCompiler();
    expect(library.decode(rowsNamed("id"), options)).toHaveLength(MANY);
    expect(sources).toEqual([]);
  });

  test.each(["document", "importScripts"])("is nothing where there is %s, unless it is asked for", async (name) => {
    const library = await freshLibrary();
    const sources = watchCompiler();
    vi.stubGlobal(name, {});
    library.decode(rowsNamed("id"));
    expect(sources).toHaveLength(0);
    library.decode(rowsNamed("id"), { generateCode: true });
    expect(sources).toHaveLength(1);
  });

  test("is nothing for an input that has few objects of each kind, however often it is read", async () => {
    const library = await freshLibrary();
    const sources = watchCompiler();
    const bytes = encode(Array.from({ length: 10 }, (_, id) => ({ id, text: `${id}`.repeat(100) })));
    for (let round = 0; round < 50; round++) expect(library.decode(bytes)).toHaveLength(10);
    expect(sources).toEqual([]);
  });

  test("is tried once where the runtime forbids it", async () => {
    const library = await freshLibrary();
    const construct = vi.fn(() => {
      throw new EvalError("Code generation from strings disallowed");
    });
    vi.stubGlobal("Function", new Proxy(Function, { construct }));
    for (const name of ["a", "b"]) expect(library.decode(rowsNamed(name))[150]).toEqual({ [name]: 150, other: "text" });
    expect(construct).toHaveBeenCalledTimes(1);
  });

  test.runIf(MAY_COMPILE)("is capped for the process", async () => {
    const library = await freshLibrary();
    const sources = watchCompiler();
    for (let shape = 0; shape < 70; shape++) {
      const row = Object.fromEntries(Array.from({ length: 250 }, (_, at) => [`k${shape}_${at}`, at]));
      const rows = Array.from({ length: 70 }, () => typed("Row", row));
      expect({ ...library.decode(encode(rows)).at(-1) }).toEqual(row);
    }
    // 16,384 members, and four more for each function.
    expect(sources).toHaveLength(64);
  });
});

describe("a generated reader", () => {
  test("reads each spelling of a value as the format gives it", () => {
    const values = "04 7F | 04 81 00 | 04 FFFFFFFF | 05 3FF8000000000000 | 00 | 01 | 02 | 03 | 06 00 | 09 01 01".split(
      "|",
    );
    const expected = [127, 128, -1, 1.5, undefined, null, false, true, "a", []];
    const rows = many((index) => `0A 01 00 ${values[index % values.length]} 01`);
    const bytes = hex(`09 83 13 01 0A 0B 01 03 'a' 01 01 ${rows.join(" ")}`);
    expect(decode(bytes).slice(1)).toStrictEqual(many((index) => ({ a: expected[index % expected.length] })));
  });

  test.each([0, 3])("makes ordinary objects, which can hold themselves, in AMF%i", (version) => {
    const rows = many((id) => ({ id }));
    for (const row of rows) row.self = row;
    const last = decode(encode(rows, { version }), { version }).at(-1);
    expect(Object.getPrototypeOf(last)).toBe(Object.prototype);
    expect(Reflect.ownKeys(last)).toEqual(["id", "self"]);
    expect(last.self).toBe(last);
  });

  test.each([0, 3])("keeps each object's class and keys where they differ from the others', in AMF%i", (version) => {
    const odd = [{ x: 1 }, { x: 1, z: 2 }, { y: 2, x: 1 }, { x: 1, y: 2, z: 3 }, { x: 1, yy: 2 }, {}];
    const rows = [...many(() => ({ x: 1, y: 2 })), ...odd, typed("P", { x: 1, y: 2 }), { x: 1, y: 2 }];
    const found = decode(encode(rows, { version }), { version });
    expect(JSON.stringify(found)).toBe(JSON.stringify(rows));
    expect(found.slice(-2).map((row) => classNameOf(row))).toEqual(["P", undefined]);
  });

  test("takes turns with the plain path where runs of like and unlike objects alternate", () => {
    const unlike = (run) => many((id) => ({ id, [`k${run}_${id}`]: { id, run } }));
    const value = [0, 1, 2, 3].flatMap((run) => [...many((id) => ({ id, run })), ...unlike(run)]);
    expect(JSON.stringify(decode(encode(value)))).toBe(JSON.stringify(value));
  });

  test.each([70, 9000])("finds names that come after %i other strings", (count) => {
    const value = [Array.from({ length: count }, (_, index) => `s${index}`), many((id) => ({ late: id, s3: "s4" }))];
    expect(decode(encode(value))).toEqual(value);
  });

  test("is not misled by a class that decodes other input, with other tables, in the middle of an object", () => {
    const inner = encode(["second", many(() => ({ first: 0, second: 0 }))]);
    class Nested {
      readExternal() {
        decode(inner);
      }
      writeExternal() {}
    }
    const registry = new ClassRegistry().register("N", Nested);
    const rows = [...many(() => ({ first: new Nested(), second: 2 })), { first: new Nested(), third: 3 }];
    expect(decode(encode(rows, { registry }), { registry })).toEqual(rows);
  });

  test.each([0, 3])("gives the same result as the portable one for any values, in AMF%i", (version) => {
    fc.assert(
      fc.property(graph, (value) => {
        const bytes = encode(many((id) => [{ id, value }, typed("T", { value, id })]).flat(), { version });
        expectSameEitherWay(bytes, version);
      }),
      { numRuns: 8 },
    );
  });

  test.each([0, 3])("gives the same error for input that is cut or damaged, in AMF%i", (version) => {
    const row = (id) => ({
      id: id * 99_991,
      name: `n${id}`,
      list: [{ x: id }, { x: 0.5 }],
      p: typed("P", { ok: true }),
    });
    const bytes = encode(
      Array.from({ length: 70 }, (_, id) => row(id)),
      { version },
    );
    decode(bytes, { version });
    for (let at = bytes.length - 90; at < bytes.length; at++) {
      expectSameEitherWay(bytes.subarray(0, at), version);
      for (const byte of [0x01, 0x0a, 0x80]) expectSameEitherWay(bytes.with(at, byte), version);
    }
  });

  test("keeps to maxObjects and maxDepth", () => {
    const bytes = encode([many((id) => ({ id })), [[{ id: 1 }]]]);
    expect(decode(bytes, { maxObjects: MANY + 5, maxDepth: 4 })).toHaveLength(2);
    expect(() => decode(bytes, { maxObjects: MANY })).toThrow("maxObjects");
    expect(() => decode(bytes, { maxDepth: 3 })).toThrow("maxDepth");
  });
});
