import { decodeAmfx } from "@amfkit/amfx";
import { describe, expect, test } from "vitest";
import { amfxEveryType, amfxRequest, amfxSavedByEditor } from "../../../samples/src/amfx.ts";
import { documentOf, failureOf, read, valueIn } from "./documents.ts";

const declared = (encoding, text) =>
  `<?xml version="1.0" encoding='${encoding}'?>${documentOf(`<string>${text}</string>`)}`;

describe("text", () => {
  test.each([
    ["a]]>b", "a]]>b"],
    ["&#xd83d;&#xde00;&#x1F600;&#128512;", "😀😀😀"],
    ["a&#x0;b&#x80;", "a\0b\x80"],
    ["&lt;&gt;&amp;&quot;&apos;&amp;lt;", "<>&\"'&lt;"],
    ["a\r\nb\rc&#13;&#10;", "a\nb\nc\r\n"],
    ["a<!-- <b> -->b<?pi ?><![CDATA[<&amp;\r\n]]>c", "ab<&amp;\nc"],
    ["]]&amp;gt;", "]]&gt;"],
    ["<![CDATA[<a]]&gt;]]>", "<a]]>"],
  ])("%j", (markup, text) => expect(read(`<string>${markup}</string>`)).toBe(text));

  test("line ends are normalised throughout a long text", () => {
    expect(read(`<string>x${"\r\n".repeat(70_000)}</string>`)).toBe(`x${"\n".repeat(70_000)}`);
  });

  test("Flex's escape is undone in XML only where it ends a CDATA section", () => {
    expect(read("<xml><![CDATA[<a>]]&gt;</a>]]></xml>").text).toBe("<a>]]&gt;</a>");
    expect(read("<xml><![CDATA[<a><![CDATA[x]]&gt;</a>]]></xml>").text).toBe("<a><![CDATA[x]]></a>");
  });

  test("attributes take either quote, references and white space", () => {
    const [header] = decodeAmfx("<amfx ver = '3' ><header\nname='a\"&amp;>\r\n&#10;' /></amfx >").headers;
    expect(header.name).toBe('a"&> \n');
  });

  test("prefixes are ignored", () => {
    const text =
      '<a:amfx xmlns:a="urn:x" ver="3"><a:body><a:array a:length="1" xsi:length="5"><a:int>1</a:int></a:array>';
    expect(valueIn(`${text}</a:body></a:amfx>`)).toEqual([1]);
  });
});

describe("bytes", () => {
  const text = documentOf("<string>é😀\uFFFD</string>");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["a view", Buffer.from(`xx${text}`).subarray(2)],
    ["an ArrayBuffer", new TextEncoder().encode(text).buffer],
    ["a BOM", Buffer.from(`\uFEFF${text}`)],
    ["a BOM in a string", `\uFEFF${text}`],
    ["a BOM over a declaration", Buffer.from(`\uFEFF${declared("latin1", "é😀\uFFFD")}`)],
    ["UTF-8 declared as UTF-16", Buffer.from(declared("utf-16", "é😀\uFFFD"))],
    ["UTF-16LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["UTF-16LE without a BOM", Buffer.from(text, "utf16le")],
    ["UTF-16BE without a BOM", Buffer.from(text, "utf16le").swap16()],
  ])("%s", (_, source) => expect(valueIn(source)).toBe("é😀\uFFFD"));

  test.each([
    ["ISO-8859-1", "\xe9", "é"],
    ["windows-1252", "\x80", "€"],
    ["Shift_JIS", "\x93\xfa", "日"],
  ])("declared %s", (encoding, raw, text) =>
    expect(valueIn(Buffer.from(declared(encoding, raw), "latin1"))).toBe(text),
  );

  test("an encoding is never guessed", () => {
    const undeclared = failureOf(() => valueIn(Buffer.from(documentOf("\n<string>caf\xe9</string>"), "latin1")));
    expect(undeclared).toMatchObject({ line: 2, column: 12, message: expect.stringContaining("not valid UTF-8") });
    expect(failureOf(() => valueIn(Buffer.from(declared("us-ascii", "é")))).message).toContain('not valid "us-ascii"');
    expect(failureOf(() => valueIn(Buffer.from(declared("klingon", "")))).message).toContain('"klingon" is unknown');
  });

  test("a file that an editor saved gives the same packet", () => {
    expect(decodeAmfx(amfxSavedByEditor())).toStrictEqual(decodeAmfx(amfxRequest()));
  });
});

describe("damage", () => {
  test.each([
    ['<!DOCTYPE amfx [<!ENTITY e "x">]><amfx/>', /DOCTYPE is not allowed/],
    ["<html><body/></html>", /root element is "html"/],
    ["Not found", /Expected a tag/],
    ["</amfx>", /Expected a tag/],
    ['<amfx ver="x"/>', /not a valid version/],
    ['<amfx ver="3" ver="3"/>', /given twice/],
    ["<amfx ver=3/>", /quoted value/],
    ["<amfx/><amfx/>", /follows the end/],
    [documentOf("<int>1</integer>"), /end tag of "int"/],
    [documentOf("<string>a & b;</string>"), /&amp;/],
    [documentOf("<string>&nbsp;</string>"), /five entities/],
    [documentOf("<string>&#x110000;</string>"), /not a character reference/],
    [documentOf("<string>a<b</string>"), /&lt;/],
  ])("%s", (text, message) => expect(failureOf(() => decodeAmfx(text)).message).toMatch(message));

  test("every prefix is reported as cut short", () => {
    const text = `<?xml version="1.0"?><!-- c -->${new TextDecoder().decode(amfxEveryType())}`;
    for (let length = 0; length < text.length; length++) {
      expect(failureOf(() => decodeAmfx(text.slice(0, length))).code, text.slice(0, length)).toBe("TRUNCATED");
    }
  });

  test("any changed byte gives a packet or an AmfxError", () => {
    const original = amfxEveryType();
    const outcomes = new Set();
    for (let at = 0; at < original.length; at++) {
      for (const byte of [0, 0x22, 0x26, 0x39, 0x3c, 0xff]) {
        try {
          outcomes.add(typeof decodeAmfx(original.with(at, byte)));
        } catch (error) {
          outcomes.add(error.name);
        }
      }
    }
    expect(outcomes).toEqual(new Set(["object", "AmfxError"]));
  });
});
