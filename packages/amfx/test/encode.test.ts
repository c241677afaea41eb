import { ArrayCollection, ClassRegistry, decode, EcmaArray, ObjectVector, typed, Xml, XmlDocument } from "@amfkit/amf";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failureOf, packetOf, ROOT, read, warningsOf, write } from "./documents.ts";

describe("elements", () => {
  test.each([
    [undefined, "<undefined/>"],
    [268435455, "<int>268435455</int>"],
    [268435456, "<double>268435456</double>"],
    [-0, "<double>-0</double>"],
    ["", "<string/>"],
    ["<&]]>\r\n😀", "<string>&lt;&amp;]]&gt;&#13;\n😀</string>"],
    [new Date(5), "<date>5</date>"],
    [Uint8Array.of(0, 171), "<bytearray>00AB</bytearray>"],
    [new Xml("<a/>"), "<xml>&lt;a/&gt;</xml>"],
    [new Map([[1, true]]), '<dictionary length="1"><int>1</int><true/></dictionary>'],
    [
      new EcmaArray({ 0: 1, '"\n': null }),
      '<array length="1" ecma="true"><int>1</int><item name="&quot;&#10;"><null/></item></array>',
    ],
    [
      typed('a"><b', { "<": 1, f() {} }),
      '<object type="a&quot;&gt;&lt;b"><traits><string>&lt;</string></traits><int>1</int></object>',
    ],
    [
      ArrayCollection.from([7]),
      '<object type="flex.messaging.io.ArrayCollection"><traits externalizable="true"/><bytearray>0903010407</bytearray></object>',
    ],
  ])("%o", (value, markup) => expect(write([value])).toBe(`<array length="1">${markup}</array>`));

  test("the tables last across headers and bodies", () => {
    const shared = { k: "k" };
    const headers = [{ name: "h", mustUnderstand: true, value: shared }];
    expect(
      encodeAmfx({ version: 3, headers, messages: [{ target: "a&b", response: "/1", value: [shared, { k: 1 }] }] }),
    ).toBe(
      `${ROOT}<header name="h" mustUnderstand="true"><object><traits><string>k</string></traits><string id="0"/></object></header>` +
        '<body targetURI="a&amp;b" responseURI="/1"><array length="2"><ref id="0"/><object><traits id="0"/><int>1</int></object></array></body></amfx>',
    );
  });

  test("references count what readers count", () => {
    const [shared, date] = [{ a: 1 }, new Date(1)];
    const before = [new Map(), new EcmaArray({ k: 1 }), new Uint8Array(1), new Xml(), new ArrayCollection(), date];
    const list = read(write([...before, shared, shared, { a: 2 }, date]));
    expect(list.slice(6)).toEqual([{ a: 1 }, { a: 1 }, { a: 2 }, date]);
    expect(list[7]).toBe(list[6]);
    expect(list[9]).toBe(list[5]);
  });

  test("without references everything is repeated, and a cycle is an error", () => {
    const shared = { k: "k" };
    const object = "<object><traits><string>k</string></traits><string>k</string></object>";
    expect(write([shared, shared], { references: false })).toBe(`<array length="2">${object}${object}</array>`);
    shared.k = [shared];
    expect(failureOf(() => write(shared, { references: false })).path).toBe("messages[0].value.k[0]");
  });

  test("a registered externalizable writes its own bytes", () => {
    class Cents {
      amount = 258;
      writeExternal(output) {
        output.writeShort(this.amount);
      }
      readExternal(input) {
        this.amount = input.readShort() + 1;
      }
    }
    const registry = new ClassRegistry().register("Cents", Cents);
    const markup = write(new Cents(), { registry });
    expect(markup).toContain("<bytearray>0102</bytearray>");
    expect(read(markup, { registry }).amount).toBe(259);
  });

  test("the bytes of an externalizable keep their own references, even with references: false", () => {
    class Pair {
      writeExternal(output) {
        const loop = ["a", "a"];
        loop.push(loop);
        output.writeObject(loop);
      }
      readExternal() {}
    }
    const registry = new ClassRegistry().register("Pair", Pair);
    expect(write(new Pair(), { registry, references: false })).toContain("<bytearray>09070106036106000900</bytearray>");
  });

  test("values come back as they were", () => {
    const text = fc.string({ unit: "grapheme" }).map((each) => each.replace(/[\p{Cc}\ufffe\uffff]/gu, "\r"));
    const values = [
      text,
      fc.double(),
      fc.integer(),
      fc.date(),
      fc.uint8Array(),
      fc.constantFrom(null, undefined, true),
    ];
    fc.assert(
      fc.property(fc.anything({ key: text, values, withMap: true }), fc.boolean(), (value, references) => {
        expect(decodeAmfx(Buffer.from(encodeAmfx(packetOf(value), { references })))).toEqual(packetOf(value));
      }),
      { numRuns: 300 },
    );
  });

  test("long output keeps every character", () => {
    const rows = Array.from({ length: 5000 }, (_, index) => `é😀\uFEFF${index}`);
    expect(read(write(rows))).toEqual(rows);
  });
});

describe("losses", () => {
  const [bytes, row] = [new Uint8Array(1), {}];
  test.each([
    ["VECTOR_AS_ARRAY", Int32Array.of(1), "x"],
    ["VECTOR_AS_ARRAY", ObjectVector.from([1]), "x"],
    ["XML_DOCUMENT_AS_XML", new XmlDocument("<a/>"), "x"],
    ["DYNAMIC_AS_SEALED", typed("A", { a: 1 }, { sealed: [] }), "x"],
    ["WEAK_KEYS_LOST", decode(Uint8Array.of(0x11, 1, 1)), "x"],
    ["DROPPED_PROPERTY", new EcmaArray({ "": 1 }), 'x[""]'],
    ["SHARING_LOST", [bytes, bytes], "x[1]"],
    ["SHARING_LOST", [row, ArrayCollection.from([row])], "x[1]"],
    ["SHARING_LOST", [ArrayCollection.from([row]), row], "x[1]"],
  ])("%s names its path", (code, x, path) => {
    const message = expect.stringContaining(`At messages[0].value.${path}: `);
    expect(warningsOf((options) => write({ x }, options))).toEqual([{ code, message }]);
  });

  test("what survives is not reported", () => {
    const inner = {};
    const value = [row, row, ArrayCollection.from([inner, inner, Int32Array.of(1)]), typed("A", { "": 1 })];
    expect(warningsOf((options) => write(value, options))).toEqual([]);
  });

  test("another version is reported", () => {
    expect(warningsOf((options) => encodeAmfx({ ...packetOf(1), version: 0 }, options))[0].code).toBe(
      "VERSION_CHANGED",
    );
  });

  test("a loss in every row is counted after the first 20", () => {
    const rows = Array.from({ length: 50 }, () => Float64Array.of(0.5));
    const warnings = warningsOf((options) => write(rows, options));
    expect(warnings).toHaveLength(21);
    expect(warnings[20].message).toMatch(/^At 30 more places/);
  });
});

describe("refusals", () => {
  test.each([
    [{ a: ["\0"] }, "U+0000", ".a[0]"],
    [{ a: "\ud83d" }, "U+D83D", ".a"],
    [{ a: new Xml("\uffff") }, "U+FFFF", ".a"],
    [{ "k\x01": 1 }, "U+0001", '["k\\u0001"]'],
    [{ a: typed("\x1b", {}) }, "U+001B", ".a"],
    [{ a: new Map([["k", 1n]]) }, "BigInt", ".a.k"],
    [{ a: ArrayCollection.from([1, new Set()]) }, "Set", ".a[1]"],
  ])("%o", (value, cause, path) => {
    const expected = {
      code: "UNSUPPORTED_VALUE",
      path: `messages[0].value${path}`,
      message: expect.stringContaining(cause),
    };
    expect(failureOf(() => write(value))).toMatchObject(expected);
  });

  test("depth and size are limited", () => {
    const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, null);
    expect(write(nested(1000, (a) => ({ a })))).toContain("<null/>");
    expect(failureOf(() => write(nested(1001, (a) => [a]))).code).toBe("DEPTH_EXCEEDED");
    const doubling = nested(60, (a) => [a, a]);
    expect(failureOf(() => write(doubling, { references: false, maxOutputBytes: 1e5 })).code).toBe("LIMIT_EXCEEDED");
    const size = Buffer.byteLength(encodeAmfx(packetOf("é")));
    expect(write("é", { maxOutputBytes: size })).toBe("<string>é</string>");
    expect(failureOf(() => write("é", { maxOutputBytes: size - 1 })).code).toBe("LIMIT_EXCEEDED");
  });

  test("a packet of the wrong shape is named", () => {
    expect(failureOf(() => encodeAmfx({ messages: [null] })).message).toContain("array of objects");
    expect(failureOf(() => encodeAmfx({ headers: [{ value: 1 }] })).path).toBe("headers[0].name");
  });
});
