import { decodeAmfx } from "@amfkit/amfx";
import { encodeText } from "@amfkit/bytes/core";
import { amfxEveryType } from "@amfkit/samples/amfx";
import { expect, test } from "vitest";
import { inspect } from "./driver.ts";

const VALUE = "messages[0].value";
const list = (items) => `<amfx ver="3">\r\n<!-- <string>é</string> --><body><array>${items}</array></body></amfx>`;

test.each([
  ["<int> 1 </int><null />", 0, "number", "2", "<int>2</int><null />"],
  ["<int>1</int>", 0, "number", "0.5", "<double>0.5</double>"],
  ["<double>1</double>", 0, "number", "2", "<double>2</double>"],
  ["<x:true/>", 0, "boolean", "false", "<x:false/>"],
  ["<string>a</string>", 0, "string", "<&>\r", "<string>&lt;&amp;&gt;&#13;</string>"],
  ['<date>0</date><ref id="1"/>', 0, "date", "5", '<date>5</date><ref id="1"/>'],
  // A repeat keeps the old text, and later ids move.
  [
    '<string>a</string><string>b</string><string id="0"/><string id="1"/><string id="0"/>',
    0,
    "string",
    "c",
    '<string>c</string><string>b</string><string>a</string><string id="1"/><string id="2"/>',
  ],
  [
    '<int>1</int><string><![CDATA[]]></string><string>b</string><string id="0"/>',
    0,
    "string",
    "a",
    '<string>a</string><string><![CDATA[]]></string><string>b</string><string id="1"/>',
  ],
  [
    '<string>a</string><string>b</string><string id="1"/>',
    0,
    "string",
    "",
    '<string/><string>b</string><string id="0"/>',
  ],
  [
    '<string>a</string><string id="0"/><string>b</string><string id="1"/>',
    1,
    "string",
    "c",
    '<string>a</string><string>c</string><string>b</string><string id="2"/>',
  ],
])("in %s, setting item %i to the %s %j touches nothing else", async (before, index, kind, text, after) => {
  const page = await inspect(list(before));
  page.set(`${VALUE}[${index}]`, kind, text);
  expect(page.text()).toBe(list(after));
});

test("a member's name that repeats an edited string keeps its text", async () => {
  const page = await inspect(list('<string>a</string><object><traits><string id="0"/></traits><true/></object>'));
  page.set(`${VALUE}[0]`, "null");
  expect(decodeAmfx(page.download()).messages[0].value).toEqual([null, { a: true }]);
});

test.each([
  ["utf-8", "\ufeff", "ü日"],
  ["utf-16le", "\ufeff", "ü日"],
  ["utf-16be", "\ufeff", "ü日"],
  ["utf-16le", "", "ü日"],
  ["windows-1252", '<?xml version="1.0" encoding="windows-1252"?>', "ü&#26085;"],
])("a file in %s that starts with %j stays so", async (charset, prolog, written) => {
  const fileWith = (text) => new Uint8Array(encodeText(prolog + list(`<string>${text}</string>`), charset));
  const page = await inspect(fileWith("a"));
  const { start, end } = page.select(`${VALUE}[0]`).bytes;
  expect(page.file.bytes.slice(start, end)).toEqual(new Uint8Array(encodeText("<string>a</string>", charset)));
  page.select("");
  expect(page.inspector.selectAt(start, "byte").tree.selection.path).toBe(`${VALUE}[0]`);
  page.set(`${VALUE}[0]`, "string", "ü日");
  expect(page.download()).toEqual(fileWith(written));
});

test("byte offsets stay right far into a text of wide characters", async () => {
  const page = await inspect(list(`<string>${"é😀".repeat(40_000)}</string><int>7</int>`));
  const { start, end } = page.select(`${VALUE}[1]`).bytes;
  expect(new TextDecoder().decode(page.file.bytes.subarray(start, end))).toBe("<int>7</int>");
  const pathAt = (offset) => page.inspector.selectAt(offset, "byte").tree.selection.path;
  expect([start - 1, start].map(pathAt)).toEqual([`${VALUE}[0]`, `${VALUE}[1]`]);
});

test("edits the binary body of a collection", async () => {
  const collection = (hex) =>
    list(
      `<object type="flex.messaging.io.ArrayCollection"><traits externalizable="true"/><bytearray>${hex}</bytearray></object>`,
    );
  const page = await inspect(collection("0903010401"));
  page.set(`${VALUE}[0][0]`, "number", "10");
  page.add(`${VALUE}[0]`, "", "boolean", "true");
  expect(page.text()).toBe(collection("090501040A03"));
});

test("edits an attribute", async () => {
  const page = await inspect("<amfx><body targetURI='a'><null/></body></amfx>");
  page.set("messages[0].target", "string", "it's");
  expect(page.text()).toBe("<amfx><body targetURI='it&#39;s'><null/></body></amfx>");
});

test("refuses a character that XML cannot carry", async () => {
  const page = await inspect(list("<null/>"));
  expect(() => page.set(`${VALUE}[0]`, "string", "\u0001")).toThrow("U+0001");
});

test("follows a ref", async () => {
  const page = await inspect(list('<null/><array/><ref id="1"/>'));
  page.select(`${VALUE}[2]`);
  expect(page.inspector.followReference().tree.selection.path).toBe(`${VALUE}[1]`);
});

test("a damaged file shows what came before the fault, and the fault's byte", async () => {
  const text = list("<int>1</int><int>x</int>");
  const page = await inspect(text);
  expect(page.select(`${VALUE}[0]`)).toMatchObject({ draft: { text: "1" }, kinds: [] });
  expect(new TextDecoder().decode(page.file.bytes.subarray(page.file.problem.offset))).toMatch(/^<int>x/);
});

test("every prefix of a file opens with a problem", async () => {
  const bytes = amfxEveryType();
  for (let length = 0; length < bytes.length; length += 3) {
    expect((await inspect(bytes.slice(0, length))).file.problem, `${length} bytes`).toBeDefined();
  }
});

test("JSON that is applied unchanged leaves the text alone", async () => {
  const page = await inspect(list("<int> 1 </int>"));
  expect(page.set(VALUE, "JSON", "[1]")).toMatchObject({ file: { isEdited: false }, notes: [] });
});

test("a value is edited beside text that could not be written anew", async () => {
  const page = await inspect(list("<string>&#1;</string><int>1</int>"));
  page.set(`${VALUE}[1]`, "number", "2");
  expect(page.text()).toBe(list("<string>&#1;</string><int>2</int>"));
});
