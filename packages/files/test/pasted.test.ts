import { deflateSync, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { describeWrappers, open, rewrap } from "../src/opener.ts";
import { hex, join, OTHER, PACKET, text } from "./samples.ts";

/** AMF3 `{ n: 251 }` */
const VALUE = hex("0A 0B 01 03 6E 04 81 7B 01");
/** A call of `a.b` with the number 1.5, whose bytes are not UTF-8. */
const CALL = join(
  hex("0000 0000 0001 0003"),
  "a.b",
  hex("0002"),
  "/1",
  hex("0000000E 0A 00000001 00 3FF8000000000000"),
);
/** The same with the string `é'\`. */
const TEXT_CALL = join(CALL.subarray(0, 18), hex("0C 0A 00000001 02 0004"), "é'\\");

function opened(file, options = {}) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const { bytes, wrappers } = open(typeof file === "string" ? text(file) : file, { ...options, onWarning });
  return { bytes: new Uint8Array(bytes), wrappers, name: describeWrappers(wrappers), warned: warnings.join("\n") };
}
const rewritten = (file, bytes = OTHER) => Buffer.from(rewrap(bytes, opened(file).wrappers)).toString();

describe("bytes as consoles print them", () => {
  it.each([
    ["[10, 11, 1, 3, 110, 4, 129, 123, 1]", "[9, 5, 1, 4, 1, 4, 2]", true],
    ["[10, 11, 1, 3, 110, 4, -127, 123, 1]\r\n", "[9, 5, 1, 4, 1, 4, 2]\r\n", true],
    ["10,11,1,3,110,4,129,123,1", "9,5,1,4,1,4,2", true],
    ["[10 11 1 3 110 4 129 123 1]", "[9 5 1 4 1 4 2]", true],
    ["Uint8Array(9) [\n   10, 11,   1,   3, 110,\n    4, 129, 123, 1\n]", "Uint8Array(7) [\n   9, 5, 1, 4, 1, 4, 2\n]"],
    [
      "Uint8Array(9) [10, 11, 1, 3, 110, 4, 129, 123, 1, buffer: ArrayBuffer(9), byteLength: 9]",
      "Uint8Array(7) [9, 5, 1, 4, 1, 4, 2]",
    ],
    ["new byte[] {10, 11, 1, 3, 110, 4, -127, 123, 1};", "new byte[] {9, 5, 1, 4, 1, 4, 2};"],
    [JSON.stringify(Buffer.from(VALUE)), JSON.stringify(Buffer.from(OTHER))],
    [JSON.stringify(VALUE), JSON.stringify(OTHER)],
    ["<Buffer 0a 0b 01 03 6e 04 81 7b 01>", "<Buffer 09 05 01 04 01 04 02>"],
    [
      "ArrayBuffer { [Uint8Contents]: <0a 0b 01 03 6e 04 81 7b 01>, byteLength: 9 }",
      "ArrayBuffer { [Uint8Contents]: <09 05 01 04 01 04 02>, byteLength: 7 }",
    ],
    [String.raw`b'\n\x0b\x01\x03n\x04\x81{\x01'`, String.raw`b'\t\x05\x01\x04\x01\x04\x02'`],
    [String.raw`bytearray(b"\n\v\1\3n\4\201{\1")`, String.raw`bytearray(b"\t\x05\x01\x04\x01\x04\x02")`],
  ])("reads and writes %s", (printed, other, isGuess = false) => {
    const { bytes, warned } = opened(printed);
    expect([bytes, warned.includes("decimal")]).toEqual([VALUE, isGuess]);
    expect(rewritten(printed)).toBe(other);
  });

  it("does not take the letters of Python's bytes for hex digits", () => {
    expect(opened(String.raw`b'\x06\x05ab'`).bytes).toEqual(join(hex("06 05"), "ab"));
    expect(opened(String.raw`b'\x06\x05\'\\'`).bytes).toEqual(join(hex("06 05"), "'\\"));
    expect(opened("b'0a0b01036e04817b01'").bytes).toEqual(VALUE);
  });

  it("opens a list of compressed bytes", () => {
    expect(opened(`[${deflateSync(VALUE).join(", ")}]`)).toMatchObject({ bytes: VALUE, name: "zlib in decimal text" });
  });

  it.each([
    "<Buffer 06 03 61 ... 12 more bytes>",
    "Uint8Array(120) [ 6, 3, 97, ... 117 more items ]",
    "Uint8Array(120) [6, 3, 97, …]",
    "Uint8Array(4) [6, 3, 97]",
  ])("refuses what was shortened: %s", (printed) => {
    expect(() => opened(printed)).toThrow("left out some of the bytes");
  });

  it.each(["[6, 3, 256]", "[6, 5, -1, 200]", "[6, 3, 97.5]", "[200, 100]"])("leaves %s as JSON", (json) => {
    expect(() => opened(json)).toThrow("is JSON");
  });
});

describe("a length prefix", () => {
  it.each([
    ["00000009", "00000007"],
    ["0000000D", "0000000B"],
    ["09000000", "07000000"],
    ["0009", "0007"],
  ])("is taken off with a warning, and corrected: %s", (prefix, corrected) => {
    const { bytes, warned, wrappers } = opened(join(hex(prefix), VALUE));
    expect([bytes, warned]).toEqual([VALUE, expect.stringContaining("taken for its length")]);
    expect(rewrap(OTHER, wrappers)).toEqual(join(hex(corrected), OTHER));
  });

  it("wins over a tiny AMF0 number, unless AMF0 is asked for", () => {
    const file = hex("00000005 06 07 616263");
    expect(opened(file).bytes).toEqual(file.subarray(4));
    expect(opened(file, { format: "amf0" }).bytes).toEqual(file);
  });

  it("frames each of several values", () => {
    const { bytes, wrappers } = opened(join(hex("00000009"), VALUE, hex("00000007"), OTHER));
    expect(bytes).toEqual(join(VALUE, OTHER));
    expect(rewrap(join(OTHER, VALUE), wrappers)).toEqual(join(hex("00000007"), OTHER, hex("00000009"), VALUE));
  });

  it("is refused if it is wrong, or too small for an edit", () => {
    expect(() => opened(join(hex("00000008"), VALUE))).toThrow("valid as neither");
    expect(() => rewrap(new Uint8Array(65536), opened(join(hex("0009"), VALUE)).wrappers)).toThrow("16 bits");
  });
});

describe("text in front of a reply", () => {
  it.each([
    ["<br />\n<b>Warning</b>:  no $x in <b>a.php</b><br />\n", "text: Warning: no $x in a.php"],
    ["\nWarning: Undefined variable $x in /var/www/html/gateway.php on line 12\n", "text: Warning: Undefined"],
    ["debug: ünï\n", "text: debug: ünï"],
    ["\ufeff\ufeff", "a byte-order mark"],
    ["\r\n", "white space"],
  ])("is shown in a warning, and kept: %j", (front, shown) => {
    const { bytes, warned, wrappers } = opened(join(front, CALL));
    expect([bytes, warned]).toEqual([CALL, expect.stringContaining(shown)]);
    expect(rewrap(PACKET, wrappers)).toEqual(join(front, PACKET));
  });

  it("may stand before gzip and AMFX, and a byte-order mark before any format", () => {
    const amfx = '<amfx ver="3"><body><null/></body></amfx>';
    expect(opened(join("Notice: x\n", gzipSync(CALL))).bytes).toEqual(CALL);
    expect(opened(`<br />\n<b>Notice</b>: x<br />\n${amfx}`).bytes).toEqual(text(amfx));
    expect(opened(join("\ufeff", VALUE)).bytes).toEqual(VALUE);
  });
});

describe("a curl command", () => {
  const escaped = (body, prefix, digits) =>
    body.replace(/[\\']/g, "\\$&").replace(/[^ -~\xa0-\uffff]/g, (unit) => prefix + digitsOf(unit, digits));
  const digitsOf = (unit, digits) => unit.charCodeAt(0).toString(16).padStart(digits, "0");
  const latin1 = (bytes) => Buffer.from(bytes).toString("latin1");
  const command = (data, more = "") =>
    `curl 'http://example.test/a?b=1&c' \\\n  -H 'A: b' ${more}\\\n  --data-raw ${data}`;
  const chrome = (body) => command(`$'${escaped(body, "\\u", 4)}'`);
  const inBytes = (bytes) => `$'${[...latin1(bytes)].map((unit) => `\\x${digitsOf(unit, 2)}`).join("")}'`;

  it("is read as Chrome spells Latin-1 and UTF-8, and says which it took", () => {
    expect(opened(chrome(latin1(CALL)))).toMatchObject({ bytes: CALL, warned: expect.stringContaining("Latin-1") });
    const asText = opened(chrome(Buffer.from(TEXT_CALL).toString()));
    expect(asText).toMatchObject({ bytes: TEXT_CALL, warned: expect.stringContaining("UTF-8") });
  });

  it("needs no guess for escapes that are bytes, but knows Firefox's escapes of characters", () => {
    expect(opened(command(inBytes(CALL)))).toMatchObject({ bytes: CALL, warned: "" });
    expect(opened(command(inBytes(TEXT_CALL))).bytes).toEqual(TEXT_CALL);
    expect(opened(command(inBytes(Buffer.from(Buffer.from(TEXT_CALL).toString(), "latin1")))).bytes).toEqual(TEXT_CALL);
  });

  it("is read from UTF-16", () => {
    expect(opened(new Uint8Array(Buffer.from(`\ufeff${chrome(latin1(CALL))}`, "utf16le"))).bytes).toEqual(CALL);
  });

  it("changes only its body and its Content-Length", () => {
    const file = command(inBytes(CALL), "-H 'Content-Length: 33' ");
    const edited = command(String.raw`$'\x09\x05\x01\x04\x01\x04\x02'`, "-H 'Content-Length: 7' ");
    expect(rewritten(`${file} --insecure\n`)).toBe(`${edited} --insecure\n`);
  });

  it("takes the first AMF body of several, and says so", () => {
    const all = ["curl 'http://example.test/'", command("'a=1'"), command(inBytes(CALL))].join(" ;\n");
    expect(opened(all)).toMatchObject({ bytes: CALL, warned: expect.stringContaining("only number 2") });
  });

  it("opens again after an edit, even if an empty line had broken it", () => {
    const file = 'curl ^\n\n^"http://example.test/^" --data-raw ^"^\x04^\x01^"';
    expect(opened(rewritten(file, CALL)).bytes).toEqual(CALL);
  });

  it("is read as it is spelled for cmd, with a warning, and written for bash", () => {
    const body = latin1(CALL)
      .replace(/[^\w\s/.?]/g, "^$&")
      .replaceAll("\n", "^\r\n\r\n");
    const file = `curl ^"http://example.test/^" ^\r\n  -H ^"A: it's^" ^\r\n  --data-raw ^"${body}^"`;
    expect(opened(file)).toMatchObject({ bytes: CALL, warned: expect.stringContaining("carriage returns") });
    expect(rewritten(file, hex("01"))).toBe(`curl 'http://example.test/' -H 'A: it'\\''s' --data-raw $'\\x01'\n`);
  });

  it.each([
    String.raw`^"^<amfx ver=^\^"3^\^"^>^<body^>^<string^>^%^a^\^\^</string^>^</body^>^</amfx^>^"`,
    String.raw`^"^<amfx ver=\"3\"^>^<body^>^<string^>^%^a\\^</string^>^</body^>^</amfx^>^"`,
    String.raw`"<amfx ver=""3""><body><string>"%"a\\</string></body></amfx>"`,
  ])("undoes each browser's escapes for cmd: %s", (data) => {
    const { bytes } = opened(`curl "http://example.test/" --data-raw ${data}`);
    expect(bytes).toEqual(text('<amfx ver="3"><body><string>%a\\</string></body></amfx>'));
  });

  it.each([
    ['curl ^"http://example.test/^" --data-raw ^"        a.b  /1^"', "spaces for the binary bytes"],
    [chrome(Buffer.from(CALL).toString()), "U+FFFD"],
    ["curl 'http://example.test/' -X POST", "sends no body"],
    ["curl 'http://example.test/' --data-binary @call.amf", "from call.amf"],
    ["curl -d \"$(cat call.amf)\" 'http://example.test/'", "another command"],
    [command("$'\\u0000"), "cut off"],
  ])("says why it has no body to read (%#)", (file, reason) => {
    expect(() => opened(file)).toThrow(reason);
  });
});

describe("edited bytes that are written back", () => {
  it.each([
    ["0a0b 0103 6e04 817b 01", "048100"],
    ["0a0b0103 6e04817b 01", "0609616263 64"],
    [": 0a0b 0103 6e04 817b 01", "0609616263 64"],
  ])("into the hex text %s are not then taken for a hex dump", (file, edited) => {
    expect(opened(rewritten(file, hex(edited)))).toMatchObject({ name: "hex text", bytes: hex(edited) });
  });

  it.each([
    ["10\n11\n1\n3\n110\n4\n129\n123, 1", "00".repeat(18)],
    ["10 11 1 3 110 4 129 123 1", "11 0A 0B"],
  ])("into the decimal numbers %j are not then taken for hex", (file, edited) => {
    expect(rewritten(file, hex(edited))).toBe(`[${hex(edited).join(", ")}]`);
  });

  it.each(['curl ^"example.test^"', '> curl ^"http://example.test/^"', '❯ curl.exe -X POST ^"example.test^"'])(
    "into %s, which was copied for cmd, can be opened again",
    (start) => {
      const file = rewritten(`${start} --data-raw ^"^\x04^\x01^"`, VALUE);
      expect(file).toMatch(/^curl/);
      expect(opened(file).bytes).toEqual(VALUE);
    },
  );
});

// Time that grew with the square of the length would be half an hour here, and the test would time out.
it.each([" ", "\n"])("a megabyte of %j is no obstacle before a mistake, or inside a C array", (space) => {
  const gap = space.repeat(1 << 20);
  expect(() => opened(`${gap}!`)).toThrow(expect.objectContaining({ code: "UNKNOWN_FORMAT" }));
  expect(opened(`char a[] = {${gap}\n0x04, 0x07};`).bytes).toEqual(hex("04 07"));
});

it("does not take `curl` for a command if a character follows at which no shell splits words", () => {
  expect(() => opened('curl\v^"http://example.test/^" --data-raw ^"^\x04^\x01^"')).toThrow("valid as neither");
});
