import { describe, expect, it } from "vitest";
import {
  deleteAt,
  describeNode,
  fromDocument,
  getAt,
  insertAt,
  parseDate,
  renameAt,
  replaceAt,
  resolvePath,
  toDocument,
} from "../../src/document/index.ts";
import { classNameOf, decode } from "../../src/index.ts";

const documentOf = (value, format = "amf3") => ({ amfkit: 1, format, value: structuredClone(value) });
const item = (name, more) => ({ $class: "Item", ...more, name });
const BAG = { items: [item("a", { $id: "x" }), item("b")], held: { $ref: "x" } };

/** The value as it reads back from the edited bytes, and the codes of the warnings. */
function edited(before, edit, format = "amf3") {
  const document = documentOf(before, format);
  const codes = [];
  edit(document, { onWarning: ({ code }) => codes.push(code) });
  const bytes = fromDocument(document);
  return {
    value: toDocument(bytes, { format }).value,
    decoded: decode(bytes, { version: format === "amf3" ? 3 : 0 }),
    codes,
  };
}

const replaced = (before, path, json, more) =>
  edited(before, (document, options) => replaceAt(document, path, json, { ...options, ...more }));

describe("replaceAt", () => {
  it.each(["amf0", "amf3"])("keeps the class, the date and the sharing of an object in %s", (format) => {
    const before = { a: { $class: "Item", $id: "x", at: { $date: 0 } }, b: { $ref: "x" } };
    const json = { at: "2020-01-01T00:00:00Z", extra: 1 };
    const { decoded } = edited(before, (document) => replaceAt(document, "a", json), format);
    expect([classNameOf(decoded.a), decoded.a.at, decoded.a.extra]).toEqual(["Item", new Date(1577836800000), 1]);
    expect(decoded.b).toBe(decoded.a);
  });

  it("moves a shared object that it takes out to its other holder", () => {
    expect(replaced(BAG, "items", null)).toMatchObject({
      value: { items: null, held: item("a") },
      codes: ["REPLACED", "STILL_SHARED"],
    });
  });

  it("says so when a reference becomes an object of its own", () => {
    expect(replaced(BAG, "held", { name: "c" })).toMatchObject({
      value: { items: [item("a"), item("b")], held: item("c") },
      codes: ["STILL_SHARED"],
    });
  });

  it("knows items that have moved by their members", () => {
    const before = [
      { $class: "Sword", damage: 1 },
      { $class: "Potion", drunk: { $date: 0 } },
    ];
    expect(replaced(before, "", [{ drunk: 5000 }, { damage: 2 }]).value).toEqual([
      { $class: "Potion", drunk: { $date: "1970-01-01T00:00:05.000Z" } },
      { $class: "Sword", damage: 2 },
    ]);
  });

  it("does not give a plain item the type of the one whose place it moves to", () => {
    expect(replaced([{ $date: 0 }, { $xml: "<a/>" }, 5, "s"], "", [5, "s"]).value).toEqual([5, "s"]);
  });

  it("takes nothing from the old value's class or children with exact", () => {
    const before = { $class: "C", at: { $date: 0 } };
    expect(replaced(before, "", { at: 5 }, { exact: true }).value).toEqual({ at: 5 });
  });

  it("gives a pasted shared object an id of its own", () => {
    const { decoded } = replaced(BAG, "spare", BAG.items[0]);
    expect(decoded.held).toBe(decoded.items[0]);
    expect(decoded.spare).not.toBe(decoded.held);
  });

  it("sets every member of a repeated name", () => {
    expect(replaced({ "$1:a": 1, b: 2, a: 3 }, "a", 9).value).toEqual({ "$1:a": 9, b: 2, a: 9 });
  });

  it("keeps no hold on its argument", () => {
    const document = documentOf({});
    const json = { n: 1 };
    replaceAt(document, "a", json);
    json.n = 2;
    expect(getAt(document, "a.n")).toBe(1);
  });
});

it.each([
  [{ a: 1, b: 2 }, "a", { b: 2 }],
  [[1, 2, 3], "[1]", [1, 3]],
  [
    {
      $dictionary: [
        [5, 1],
        ["k", 2],
      ],
    },
    "[5]",
    { $dictionary: [["k", 2]] },
  ],
  [
    {
      $dictionary: [
        [{}, 1],
        ["k", 2],
      ],
    },
    "$key0",
    { $dictionary: [["k", 2]] },
  ],
  [{ $array: [1, 2], 7: 3 }, "[0]", { $array: [], 7: 3, 1: 2 }],
  [{ a: { $id: "x", n: 1 }, b: { $ref: "x" } }, "a", { b: { n: 1 } }],
  [{ a: { $id: "x", n: 1 }, b: { $ref: "x" } }, "b", { a: { n: 1 } }],
  [{ a: { $id: "x", n: 1 }, b: { $ref: "x" } }, "b.n", { a: { $id: "a" }, b: { $ref: "a" } }],
  [{ "$1:a": { $id: "x" }, a: 2, b: { $ref: "x" } }, "a", { b: {} }],
])("deleteAt takes from %j the value at %s", (before, path, after) => {
  expect(edited(before, (document) => deleteAt(document, path)).value).toEqual(after);
});

it.each([
  [{ a: 1, b: 2 }, "x", { x: 1, b: 2 }],
  [{ a: 1, b: 2 }, "__proto__", JSON.parse('{"__proto__": 1, "b": 2}')],
  [{ b: 2, a: 1 }, "7", { b: 2, 7: 1, $order: ["b", "7"] }],
  [{ $dictionary: [["a", 1]] }, "x", { $dictionary: [["x", 1]] }],
  [
    { $class: "C", $dynamic: true, $sealed: ["a"], a: 1, b: 2 },
    "$x",
    { $class: "C", $dynamic: true, $sealed: ["$$x"], $$x: 1, b: 2 },
  ],
])("renameAt calls a in %j %s, in its place", (before, name, after) => {
  const document = documentOf(before);
  renameAt(document, "a", name);
  expect(fromDocument(document)).toEqual(fromDocument(documentOf(after)));
});

it("insertAt duplicates a shared item as an object of its own", () => {
  const { decoded } = edited(BAG, (document) => insertAt(document, "items[1]", getAt(document, "items[0]")));
  expect(decoded.items.map(({ name }) => name)).toEqual(["a", "a", "b"]);
  expect(decoded.items.map((each) => each === decoded.held)).toEqual([true, false, false]);
});

it.each([
  ["whole file", (document) => deleteAt(document, "")],
  ["There is no value", (document) => deleteAt(document, "nothing")],
  ["already an entry", (document) => renameAt(document, "items", "held")],
  ["already an entry", (document) => insertAt(document, "held", 1)],
  ["no name to change", (document) => renameAt(document, "items[0]", "x")],
  ["no name to change", (document) => renameAt(document, "", "x")],
  ["needs a name", (document) => renameAt(document, "held", "")],
])("a refused edit changes nothing (%#)", (message, edit) => {
  const document = documentOf(BAG);
  expect(() => edit(document)).toThrow(message);
  expect(document).toEqual(documentOf(BAG));
});

it("describeNode looks behind wrappers and references", () => {
  const document = documentOf({ a: { $amf3: { $bytes: "FF", $id: "x" } }, b: { $ref: "x" }, c: { $ecma: [1], k: 2 } });
  const at = (path) => describeNode(getAt(document, path), document);
  expect(at("b")).toMatchObject({ type: "bytes", value: "FF", id: "x" });
  expect(at("c")).toMatchObject({ type: "ecmaArray", items: [1], size: 2, declaredSize: 1 });
});

it("resolvePath stops where a path leaves the document", () => {
  expect(resolvePath(documentOf({ a: { $array: ["s"] } }), "value.a.$array[0].b")).toMatchObject({
    path: ["a", 0],
    node: "s",
    rest: ["b"],
  });
});

it.each([
  ["2011-10-19", Date.UTC(2011, 9, 19)],
  ["2011-10-19 15:25 +0200", Date.UTC(2011, 9, 19, 13, 25)],
  ["2011-10-19T13:25:08.5Z", Date.UTC(2011, 9, 19, 13, 25, 8, 500)],
  ["2011-10-19T13:25", undefined],
  ["2011-10-19T13:25Z00", undefined],
  ["2011-02-30", undefined],
])("parseDate reads %s", (text, time) => {
  expect(parseDate(text)).toBe(time);
});

it("an error names its option or class in a field", () => {
  const failure = (bytes, options) => expect(() => decode(Uint8Array.from(bytes), options));
  failure([9, 3, 1, 9, 1, 1], { maxDepth: 1 }).toThrow(expect.objectContaining({ option: "maxDepth" }));
  failure([10, 7, 3, 65]).toThrow(expect.objectContaining({ className: "A" }));
});
