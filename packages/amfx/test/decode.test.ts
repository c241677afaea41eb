import { AmfError, ArrayCollection, ClassRegistry, classNameOf, EcmaArray, encode, Xml } from "@amfkit/amf";
import { decodeAmfx } from "@amfkit/amfx";
import { describe, expect, test } from "vitest";
import { documentOf, failureOf, read, warningsOf } from "./documents.ts";

const collection = (hex) =>
  `<object type="flex.messaging.io.ArrayCollection"><traits externalizable="true"/><bytearray>${hex}</bytearray></object>`;

describe("values", () => {
  test.each([
    ["<null/>", null],
    ["", null],
    ["<undefined/>", undefined],
    ["<true></true>", true],
    ['<false other="x"> </false>', false],
    ["<int> -2147483648 </int>", -2147483648],
    ["<int>4294967295</int>", 4294967295],
    ["<int>-0</int>", 0],
    ["<double>1.0E21</double>", 1e21],
    ["<double>-0.0</double>", -0],
    ["<double>NaN</double>", Number.NaN],
    ["<double>-Infinity</double>", -Infinity],
    ["<date>-1000</date>", new Date(-1000)],
    ["<date>NaN</date>", new Date(Number.NaN)],
    ["<string>  </string>", "  "],
    ["<bytearray>00 0f\nAB</bytearray>", Uint8Array.of(0, 15, 171)],
    ["<xml>&lt;a/></xml>", new Xml("<a/>")],
    ["<array><int>1</int></array>", [1]],
    ['<array ecma="true"><item name="0"><int>1</int></item></array>', [1]],
    ['<array length="1" ecma="true"><item name="k"/><int>1</int></array>', new EcmaArray({ 0: 1, k: null })],
    ['<dictionary length="1"><int>1</int><null/></dictionary>', new Map([[1, null]])],
    ["<object/>", {}],
    [collection("09030104 07"), ArrayCollection.from([7])],
  ])("%s", (markup, value) => expect(read(markup)).toStrictEqual(value));

  test("the envelope gives headers and messages", () => {
    const text = `<amfx ver="3"><header name="h" mustUnderstand="true"><string>x</string></header>
      <body targetURI="/1/onResult" responseURI="/2"><string id="0"/></body><body/></amfx>`;
    expect(decodeAmfx(text)).toEqual({
      version: 3,
      headers: [{ name: "h", mustUnderstand: true, value: "x" }],
      messages: [
        { target: "/1/onResult", response: "/2", value: "x" },
        { target: "", response: "", value: null },
      ],
    });
  });

  test("special names are data", () => {
    const names = "<string>__proto__</string><string>constructor</string>";
    const object = read(`<object><traits>${names}</traits><object/><int>1</int></object>`);
    expect(Object.keys(object)).toEqual(["__proto__", "constructor"]);
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
    const items = '<item name="length"><int>9</int></item><item name="__proto__"><null/></item>';
    expect(JSON.stringify(read(`<array ecma="true">${items}</array>`))).toBe('{"length":9,"__proto__":null}');
  });

  test("a number key stays a number in AMF3", () => {
    expect([...encode(read("<dictionary><int>1</int><true/></dictionary>"))]).toEqual([0x11, 3, 0, 4, 1, 3]);
  });

  test("missing and surplus values are passed with a warning, as BlazeDS and Flex pass them", () => {
    const short = '<array length="3" ecma="true"><int>1</int><item name="2"><true/></item></array>';
    expect(read(short)).toEqual([1, null, true]);
    expect(read('<array length="2"><int>1</int></array>')).toEqual([1, null]);
    expect(read("<object><traits><string>a</string></traits></object>")).toStrictEqual({});
    expect(read("<int>1</int><int>2</int>")).toEqual([1, 2]);
    expect(warningsOf((options) => read(`${short}<null/>`, options))).toMatchObject([
      { code: "MISSING_VALUES", message: expect.stringContaining("line 1, column") },
      { code: "SEVERAL_VALUES" },
    ]);
  });
});

describe("references", () => {
  test("empty strings, bytes and XML take no slot, and dates and repeated strings do", () => {
    const strings = '<string/><string>a</string><string>a</string><string>b</string><string id="2"/>';
    const list = read(`<array>${strings}<bytearray/><xml/><date>5</date><ref id="1"/><ref id="0"/></array>`);
    expect(list[4]).toBe("b");
    expect(list[8]).toBe(list[7]);
    expect(list[9]).toBe(list);
  });

  test("traits give names, and each object its own class", () => {
    const first = '<object type="A"><traits><string>x</string></traits><int>1</int></object>';
    const list = read(`<array><object/>${first}<object type="B"><traits id="0"/><int>2</int></object></array>`);
    expect(list.map((each) => [classNameOf(each), each.x])).toEqual([
      [undefined, undefined],
      ["A", 1],
      ["B", 2],
    ]);
  });

  test("a mixed array and a dictionary can hold themselves", () => {
    const array = read('<array ecma="true"><item name="me"><ref id="0"/></item></array>');
    expect(array.me).toBe(array);
    const dictionary = read('<dictionary><ref id="0"/><ref id="0"/></dictionary>');
    expect(dictionary.get(dictionary)).toBe(dictionary);
  });

  test("a registered class is instantiated", () => {
    class Point {}
    const registry = new ClassRegistry().register("P", Point);
    expect(read('<object type="P"><traits/></object>', { registry })).toBeInstanceOf(Point);
  });
});

describe("refusals", () => {
  test.each([
    ["<int>1.5</int>", "MALFORMED"],
    ["<int>4294967296</int>", "MALFORMED"],
    ["<int/>", "MALFORMED"],
    ["<double>0x10</double>", "MALFORMED"],
    ["<double>nan</double>", "MALFORMED"],
    ["<date>1.5</date>", "MALFORMED"],
    ["<bytearray>ABC</bytearray>", "MALFORMED"],
    ["<bytearray>GG</bytearray>", "MALFORMED"],
    ["<vector/>", "MALFORMED"],
    ["<null>x</null>", "MALFORMED"],
    ["<null><null/></null>", "MALFORMED"],
    ['<array length="0"><null/></array>', "MALFORMED"],
    ['<array length="2000000000"/>', "MALFORMED"],
    ['<array length="-1"/>', "MALFORMED"],
    ['<array><item name="k"><null/></item></array>', "MALFORMED"],
    ['<array ecma="true"><item name=""><null/></item></array>', "MALFORMED"],
    ["<dictionary><null/></dictionary>", "MALFORMED"],
    ["<object><traits/><null/></object>", "MALFORMED"],
    ["<object><null/></object>", "MALFORMED"],
    ["<ref/>", "MALFORMED"],
    ['<ref id="0"/>', "BAD_REFERENCE"],
    ['<string id="0"/>', "BAD_REFERENCE"],
    ['<object><traits id="0"/></object>', "BAD_REFERENCE"],
    ['<object type="X"><traits externalizable="true"/><bytearray/></object>', "UNKNOWN_EXTERNALIZABLE"],
    [collection("0903"), "TRUNCATED"],
    [collection("09010101"), "TRAILING_BYTES"],
  ])("%s", (markup, code) => expect(failureOf(() => read(markup)).code).toBe(code));

  test("an error is an AmfError with the line, the column and the path", () => {
    const error = failureOf(() => read("\r\n<object><traits><string>n</string></traits>\n  <int>x</int></object>"));
    expect(error).toBeInstanceOf(AmfError);
    expect(error).toMatchObject({ line: 3, column: 3, path: "messages[0].value.n" });
    expect(error.message).toBe('AMFX line 3, column 3: "x" is not a 32-bit integer at messages[0].value.n.');
  });

  test("nesting is limited, also through an externalizable's bytes", () => {
    const nested = (depth, core = "") => "<array>".repeat(depth) + core + "</array>".repeat(depth);
    expect(read(nested(1000))).toHaveLength(1);
    expect(read(nested(1000), { onValue() {} })).toHaveLength(1);
    expect(failureOf(() => read(nested(1001))).code).toBe("DEPTH_EXCEEDED");
    expect(failureOf(() => read(nested(999, collection("090101")))).code).toBe("DEPTH_EXCEEDED");
  });

  test("the bodies of externalizables share one limit on expansion", () => {
    // [a, collection(a)], where a has 2 items: 256 bytes of expansion in all.
    const name = Buffer.from("flex.messaging.io.ArrayCollection").toString("hex");
    const body = collection(`090501 09050101 01 0A0743${name} 0902`);
    expect(read(body, { maxOutputBytes: 300 })).toHaveLength(2);
    expect(failureOf(() => read(`<array>${body}${body}</array>`, { maxOutputBytes: 300 })).code).toBe("LIMIT_EXCEEDED");
  });
});

test("onValue tells where each value stands", () => {
  const text = documentOf(
    '<object><traits><string>a</string></traits> <array length="1"><int>7</int></array></object>',
  );
  const spans = [];
  decodeAmfx(text, { onValue: (span) => spans.push(span) });
  expect(spans.map(({ path }) => path.join("."))).toEqual([
    "messages.0.value.a.0",
    "messages.0.value.a",
    "messages.0.value",
  ]);
  expect(spans[0]).toMatchObject({ value: 7, start: text.indexOf("<int>"), source: "<int>7</int>" });
  expect(text.slice(spans[1].start, spans[1].end)).toBe('<array length="1"><int>7</int></array>');
});
