import * as zlib from "node:zlib";
import { encodeLzma } from "@amfkit/bytes/lzma";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { describeWrappers, OpenerError, open, rewrap } from "../src/opener.ts";
import { hex, join, OTHER, PACKET, text, VALUE } from "./samples.ts";

const gzip = (bytes) => new Uint8Array(zlib.gzipSync(bytes));
const spelled = (encoding, bytes = VALUE) => Buffer.from(bytes).toString(encoding);
const pairs = spelled("hex").match(/../g);
const head = (...fields) => `HTTP/1.1 200 OK\r\n${fields.map((field) => `${field}\r\n`).join("")}\r\n`;
const chunked = (bytes) =>
  join(
    "5;x=y\r\n",
    bytes.subarray(0, 5),
    `\r\n${(bytes.length - 5).toString(16)}\r\n`,
    bytes.subarray(5),
    "\r\n0\r\n\r\n",
  );
const codings = { br: { decode: (bytes) => zlib.brotliDecompressSync(bytes), encode: zlib.brotliCompressSync } };

const XXD = `00000000: 0a0b 0109 6e61 6d65 0627 3031 3233 3435  ....name.'012345
00000010: 3637 3839 6162 6364 6566 2031 3203 6e04  6789abcdef 12.n.
00000020: 817b 01                                  .{.
`;

const WRAPPED = [
  ["gzip", gzip(VALUE)],
  ["gzip", join(gzip(VALUE.subarray(0, 9)), gzip(hex("")), gzip(VALUE.subarray(9)))],
  ["gzip", join(hex("1F8B 08 1C 00000000 00 03 0200 4142"), "save.dat\0note\0", gzip(VALUE).subarray(10))],
  ["zlib", new Uint8Array(zlib.deflateSync(VALUE))],
  ["zlib", new Uint8Array(zlib.deflateSync(VALUE, { windowBits: 10, level: 1 }))],
  ["deflate", new Uint8Array(zlib.deflateRawSync(VALUE))],
  ["deflate", new Uint8Array(zlib.deflateRawSync(VALUE, { level: 0 }))],
  ["LZMA", encodeLzma(VALUE)],
  ["gzip in base64 text", text(spelled("base64", gzip(VALUE)))],
  ["gzip in HTTP headers", join(head("Transfer-Encoding: chunked", "Content-Encoding: gzip"), chunked(gzip(VALUE)))],
  ["br in HTTP headers", join(head("content-encoding: br"), zlib.brotliCompressSync(VALUE))],
  ["HTTP headers", join(head("Transfer-Encoding: chunked"), chunked(VALUE))],
  ["HTTP headers in a hex dump", text(`0000  ${spelled("hex", join(head(), VALUE)).match(/../g).join(" ")}`)],
  ...[
    `00000000  0a 0b 01 09 6e 61 6d 65  06 27 30 31 32 33 34 35  |....name.'012345|
00000010  36 37 38 39 61 62 63 64  65 66 20 31 32 03 6e 04  |6789abcdef 12.n.|
00000020  81 7b 01                                          |.{.|
00000023`,
    `0000000 0b0a 0901 616e 656d 2706 3130 3332 3534
0000010 3736 3938 6261 6463 6665 3120 0332 046e
0000020 7b81 0001
0000023`,
    `0000000 0a 0b 01 09 6e 61 6d 65 06 27 30 31 32 33 34 35
0000020 36 37 38 39 61 62 63 64 65 66 20 31 32 03 6e 04
0000040 81 7b 01
0000043`,
    `0000   0a 0b 01 09 6e 61 6d 65 06 27 30 31 32 33 34 35   ····name·'012345\r
0010   36 37 38 39 61 62 63 64 65 66 20 31 32 03 6e 04   6789abcd ef 12·n·\r
0020   81 7b 01                                          ·{·`,
  ].map((dump) => ["a hex dump", text(dump)]),
];

/** These also come back byte for byte. */
const EXACT = [
  ["a hex dump", text(XXD)],
  ...[
    spelled("hex"),
    `${pairs.join(" ").toUpperCase()}\r\n`,
    pairs.join(":"),
    `${spelled("hex")
      .match(/.{1,60}/g)
      .join("\n")}\n`,
    `[${pairs.map((pair) => `0x${pair}`).join(", ")}]`,
    pairs.map((pair) => `\\x${pair}`).join(""),
    `X'${spelled("hex")}'`,
    `0x${spelled("hex")}`,
  ].map((content) => ["hex text", text(content)]),
  ...[
    `${spelled("base64")}\n`,
    spelled("base64url"),
    `"${spelled("base64")}"`,
    `data:application/x-amf;base64,${spelled("base64")}`,
    spelled("base64")
      .match(/.{1,16}/g)
      .join("\r\n"),
  ].map((content) => ["base64 text", text(content)]),
  ["base64 text", new Uint8Array(Buffer.from(`\ufeff${spelled("base64")}\r\n`, "utf16le"))],
  ...[
    join(head(`Content-Length: ${VALUE.length}`), VALUE, "\r\n"),
    join("POST /gateway HTTP/1.1\nHost: é\n\n", VALUE),
    join("HTTP/1.1 100 Continue\r\n\r\n", "HTTP/2 302\r\ncontent-length: 9\r\n\r\n", head(), VALUE),
    join("X-Powered-By: PHP\r\nContent-type: application/x-amf\r\n\r\n", VALUE),
    // curl undoes both codings, and leaves their headers.
    join(head("Transfer-Encoding: chunked", "Content-Encoding: gzip", "Content-Length: 20"), VALUE),
  ].map((bytes) => ["HTTP headers", bytes]),
];

const copy = (bytes) => new Uint8Array(bytes);
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

describe("taking wrappers off", () => {
  it.each([...WRAPPED, ...EXACT])("opens %s (%#), and wraps other bytes alike", (name, file) => {
    const { format, bytes, wrappers } = open(file, { codings });
    expect([format, copy(bytes), describeWrappers(wrappers)]).toEqual(["amf3", VALUE, name]);
    const again = open(rewrap(OTHER, wrappers), { codings });
    expect([copy(again.bytes), describeWrappers(again.wrappers)]).toEqual([OTHER, name]);
    expect(copy(open(file, { codings, format: "amf3" }).bytes)).toEqual(VALUE);
  });

  it.each(EXACT)("keeps the style of %s (%#)", (_, file) => {
    expect(Buffer.from(rewrap(VALUE, open(file).wrappers)).toString("latin1")).toBe(
      Buffer.from(file).toString("latin1"),
    );
  });

  it("writes compression that zlib reads", () => {
    expect(copy(zlib.gunzipSync(rewrap(OTHER, open(gzip(VALUE)).wrappers)))).toEqual(OTHER);
    expect(copy(zlib.inflateSync(rewrap(OTHER, open(zlib.deflateSync(VALUE)).wrappers)))).toEqual(OTHER);
  });

  it("corrects Content-Length", () => {
    const { wrappers } = open(join(head(`Content-Length: ${PACKET.length}`, "A: é"), PACKET));
    expect(rewrap(OTHER, wrappers)).toEqual(join(head("Content-Length: 7", "A: é"), OTHER));
  });

  it.each([
    ["zlib", zlib.deflateSync(VALUE), "hash"],
    ["gzip", gzip(VALUE), "hash"],
    ["an HTTP body", join(head(`Content-Length: ${VALUE.length}`), VALUE), `${head()}second`],
  ])("warns of bytes after %s, and keeps them", (_, file, tail) => {
    const codes = [];
    const { bytes, wrappers } = open(join(file, tail), { onWarning: ({ code }) => codes.push(code) });
    expect([copy(bytes), codes]).toEqual([VALUE, ["IGNORED_BYTES"]]);
    expect(rewrap(OTHER, wrappers).slice(-tail.length)).toEqual(text(tail));
  });

  it("reads a stored block that is also a run of AMF0 values, and base64 that is also hex", () => {
    const packet = hex("0003 0000 0000");
    expect(copy(open(join(hex("01 0600 F9FF"), packet)).bytes)).toEqual(packet);
    expect(open(text("CAEAAAAAAAAAAA")).bytes).toEqual(hex("08 01 0000000000000000"));
  });

  it("expands the asterisk of a dump", () => {
    const dump = `00000000  0c 61 ${"00 ".repeat(14)}\n00000010  ${"00 ".repeat(16)}\n*\n00000030  00 07\n00000032`;
    expect(open(text(dump)).bytes).toEqual(join(hex("0C 61"), new Uint8Array(47), hex("07")));
  });

  it("does not take a last line's text for bytes", () => {
    const dump = "00000000: 0621 6162 6162 6162 6162 6162 6162 6162  .!ababababababab\n00000010: 6162  ab";
    expect(open(text(dump)).bytes).toEqual(join(hex("06 21"), "ab".repeat(8)));
  });
});

describe("bad wrappers", () => {
  const wrongSum = gzip(VALUE).with(-6, 0);

  it.each([
    [wrongSum, /gzip .* checksum/],
    [gzip(VALUE).subarray(0, 20), /gzip data is cut off/],
    [zlib.deflateSync(VALUE).subarray(0, 20), /zlib data is cut off/],
    [join(head("Transfer-Encoding: chunked"), chunked(VALUE).subarray(0, 30)), /chunked .* cut off/],
    [text(head()), /no body \(HTTP\/1.1 200 OK\)/],
    [text(XXD.replace(/^00000010.*\n/m, "")), /missing or added before line 2/],
  ])("names the fault (%#)", (file, message) => {
    expect(() => open(file)).toThrow(failure("DAMAGED_WRAPPER", message));
  });

  it.each(
    [
      gzip(new Uint8Array(5000)),
      join(...Array(6).fill(gzip(new Uint8Array(900)))),
      zlib.deflateSync(new Uint8Array(5000)),
      zlib.deflateRawSync(new Uint8Array(5000)),
      text("00000000  00 00\n*\nfffffff0"),
    ].map((file) => [file]),
  )("stops at the limit (%#)", (file) => {
    expect(() => open(file, { maxOutputBytes: 4000 })).toThrow(failure("LIMIT_EXCEEDED", /4000 bytes/));
  });

  it("stops at wrappers without end", () => {
    const nested = Array(40).fill(0).reduce(gzip, VALUE);
    expect(() => open(nested)).toThrow(failure("LIMIT_EXCEEDED", /wrappers/));
  });

  it("gives a result or its own error for any cut or changed file", () => {
    const files = fc.constantFrom(...[...WRAPPED, ...EXACT].map(([, file]) => file));
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
    const property = fc.property(files, edits, fc.option(fc.nat(), { freq: 2 }), (file, changes, cut) => {
      const bytes = file.slice(0, cut === null ? undefined : cut % file.length);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      try {
        expect(rewrap(OTHER, open(bytes, { maxOutputBytes: 1 << 20 }).wrappers).length).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(OpenerError);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 3000 });
  });
});
