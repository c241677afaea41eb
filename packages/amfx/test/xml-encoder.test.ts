// biome-ignore-all lint/suspicious/noSparseArray: holes are under test
import { classNameOf, RemotingMessage, Xml, XmlDocument } from "@amfkit/amf";
import { XmlEncoder } from "@amfkit/amfx";
import { describe, expect, test } from "vitest";
import { failureOf, ROOT, read, valueIn } from "./documents.ts";

const encoder = new XmlEncoder();
const domDocument = { nodeType: 9, cloneNode() {}, documentElement: { outerHTML: "<a/>" } };

describe("Ext's output", () => {
  test.each([
    ["Null", undefined, "<null />"],
    ["Undefined", undefined, "<null />"],
    ["Boolean", 1, "<true />"],
    ["Boolean", "", "<false />"],
    ["String", "", "<string />"],
    ["Int", 536870911, "<int>536870911</int>"],
    ["Double", 1, "<double>1</double>"],
    ["Number", 1e21, "<double>1e+21</double>"],
    ["Number", -7, "<int>-7</int>"],
    ["Date", new Date(1700000000123), "<date>1700000000123</date>"],
    ["Array", [], '<array length="0"></array>'],
    ["Array", ["a", "a"], '<array length="2"><string>a</string><string>a</string></array>'],
    [
      "Array",
      Object.assign([1], { k: 2 }),
      '<array length="1" ecma="true"><int>1</int><item name="k"><int>2</int></item></array>',
    ],
    ["GenericObject", {}, "<object><traits /></object>"],
    [
      "GenericObject",
      { $flexType: "x.Y", a: 1 },
      '<object type="x.Y"><traits><string>a</string></traits><int>1</int></object>',
    ],
    ["ByteArray", [0, 15, 171], "<bytearray>000FAB</bytearray>"],
    ["ByteArray", [], "<bytearray />"],
    ["Xml", domDocument, "<xml><![CDATA[<a/>]]></xml>"],
    ["Xml", "<a/>", "<xml><![CDATA[<a/>]]></xml>"],
    ["Object", domDocument, "<xml><![CDATA[<a/>]]></xml>"],
    ["AmfxRemotingPacket", { encodeMessage: () => "<null />" }, `${ROOT}<body><null /></body></amfx>`],
  ])("encode%s and its writer, for %o", (name, value, markup) => {
    const writer = new XmlEncoder({ body: "x" });
    expect(writer[`encode${name}`](value)).toBe(markup);
    writer[`write${name}`](value);
    expect(writer.body).toBe(`x${markup}`);
  });

  test("clear empties the body", () => {
    const writer = new XmlEncoder();
    writer.write(writer.encodeEcmaElement("k", 1));
    expect(writer.getBody()).toBe('<item name="k"><int>1</int></item>');
    writer.clear();
    expect(writer.body).toBe("");
  });

  test.each([new RemotingMessage({ operation: "add", body: [1] }), { operation: "add", body: [1] }])(
    "a packet holds a RemotingMessage",
    (fields) => {
      const message = valueIn(encoder.encodeAmfxRemotingPacket(fields));
      expect(message).toBeInstanceOf(RemotingMessage);
      expect(message).toMatchObject({ operation: "add", body: [1], headers: {} });
    },
  );

  test("a UID starts with its id and holds the clock", () => {
    const before = Date.now();
    const uid = XmlEncoder.generateFlexUID(2 ** 32 + 26);
    expect(uid).toMatch(/^0000001A(-[0-9A-F]{4}){3}-[0-9A-F]{12}$/);
    expect((Number.parseInt(uid.slice(24, 32), 16) - before) >>> 0).toBeLessThanOrEqual(Date.now() - before);
    expect(XmlEncoder.generateFlexUID(0)).toMatch(/^00000000-/);
    expect(XmlEncoder.generateFlexUID().slice(0, 8)).not.toBe(XmlEncoder.generateFlexUID().slice(0, 8));
  });

  test("randomInt reaches both ends and nothing else", () => {
    expect(new Set(Array.from({ length: 300 }, () => XmlEncoder.randomInt(-1, 1)))).toEqual(new Set([-1, 0, 1]));
    expect(() => XmlEncoder.randomInt(2, 1)).toThrow(RangeError);
  });
});

describe("Ext's defects are absent", () => {
  test.each([
    ["markup in text", { "</string><x>": "</string><null/>&" }],
    ["a CDATA end in XML", [new Xml("<a><![CDATA[]]&gt;]]>\r</a>"), new Xml("]]&gt;")]],
    ["undefined and -0", [undefined, -0]],
    ["a look-alike of a document", { xml: "<a/>", doctype: 1, nodeType: 9, text: "" }],
    ["bytes", Uint8Array.of(1)],
  ])("%s", (_, value) => expect(read(encoder.encodeObject(value))).toStrictEqual(value));

  test("a class name is escaped", () => {
    expect(classNameOf(read(encoder.encodeObject({ $flexType: '"><x' })))).toBe('"><x');
  });

  test("holes and odd keys keep their places", () => {
    expect({ ...read(encoder.encodeArray([1, , 3])) }).toStrictEqual({ 0: 1, 2: 3 });
    expect(read(encoder.encodeArray([1, ,]))).toStrictEqual([1, undefined]);
    expect({ ...read(encoder.encodeArray([1, , ,])) }).toStrictEqual({ 0: 1, 2: undefined });
    expect({ ...read(encoder.encodeArray(Object.assign([], { "-1": 1 }))) }).toStrictEqual({ "-1": 1 });
  });

  test("functions and inherited keys shift nothing", () => {
    const object = Object.assign(Object.create({ inherited: 1 }), { f() {}, b: new String("x") });
    expect(read(encoder.encodeObject(object))).toStrictEqual({ b: "x" });
    expect({ ...read(encoder.encodeArray([() => {}, 2])) }).toStrictEqual({ 1: 2 });
  });

  test("an int has AMF3's bounds", () => {
    expect(encoder.encodeNumber(-268435456)).toBe("<int>-268435456</int>");
    expect(encoder.encodeNumber(268435456)).toBe("<double>268435456</double>");
  });

  test("only XML is a document", () => {
    const candidates = [new XmlDocument("<a/>"), domDocument, { xml: "<a/>", text: "" }, "<a/>", null];
    expect(candidates.map((each) => encoder.isXmlDocument(each))).toEqual([true, true, false, false, false]);
  });

  const cycle = [];
  cycle.push({ cycle });
  test.each([
    ["Object", cycle],
    ["Object", 1n],
    ["Int", 1.5],
    ["Double", "<x>"],
    ["Number", "<x>"],
    ["Date", "<x>"],
    ["String", "\0"],
    ["Xml", "\0"],
    ["Xml", {}],
    ["ByteArray", [256]],
    ["ByteArray", [1.5]],
  ])("write%s refuses %o and appends nothing", (name, value) => {
    const writer = new XmlEncoder();
    expect(failureOf(() => writer[`write${name}`](value)).code).toBe("UNSUPPORTED_VALUE");
    expect(writer.body).toBe("");
  });
});
