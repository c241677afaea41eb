import { gzipSync } from "node:zlib";
import { encodeDeflate, encodeZlib } from "@amfkit/bytes/core";
import { encodeLzma } from "@amfkit/bytes/lzma";
import { OpenerError, open, rewrap } from "@amfkit/files/opener";
import { sampleCommand, samplePacket, sampleSave } from "@amfkit/samples/amf";
import { amfxExtRequest } from "@amfkit/samples/amfx";
import { spriteAtf } from "@amfkit/samples/atf";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { ACCEPTED, attempt, checkSameBytes, PARSER_INPUTS, type Target } from "../engine/target.ts";
import { containerSeeds, readContainer } from "./containers.ts";

const OPTIONS = { maxOutputBytes: 1 << 14, onWarning() {} };

const spell = (bytes: Uint8Array, encoding: BufferEncoding): string => Buffer.from(bytes).toString(encoding);
const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");
const http = (header: string, body: string): Buffer => latin1(`HTTP/1.1 200 OK\r\n${header}\r\n\r\n${body}`);

function escaped(bytes: Uint8Array, prefix: string): string {
  return spell(bytes, "latin1").replace(/\W/g, (unit) => prefix + spell(latin1(unit), "hex"));
}

function hexDump(bytes: Uint8Array): string {
  const rows = spell(bytes, "hex").match(/.{1,32}/g) ?? [];
  return rows.map((row, at) => `${(at * 16).toString(16).padStart(8, "0")}: ${row.replace(/.{4}/g, "$& ")}\n`).join("");
}

function wrapped(bytes: Uint8Array): Uint8Array[] {
  const chunked = `${bytes.length.toString(16)}\r\n${spell(bytes, "latin1")}\r\n0\r\n\r\n`;
  return [
    ...[gzipSync, encodeZlib, encodeDeflate, encodeLzma].map((compress) => compress(bytes)),
    latin1(spell(bytes, "hex").replace(/../g, "0x$&, ")),
    latin1(hexDump(bytes)),
    latin1(spell(encodeZlib(bytes), "base64")),
    Buffer.from(`\ufeff${spell(bytes, "base64")}\r\n`, "utf16le"),
    http(`Content-Length: ${bytes.length}`, spell(bytes, "latin1")),
    http("Transfer-Encoding: chunked", chunked),
    http("Content-Encoding: gzip", spell(gzipSync(bytes), "latin1")),
    latin1(`Uint8Array(${bytes.length}) [${bytes.join(", ")}]`),
    latin1(`<Buffer${spell(bytes, "hex").replace(/../g, " $&")}>`),
    latin1(`b'${escaped(bytes, "\\x")}'`),
    latin1(`curl 'http://example.test/' -H 'Content-Length: ${bytes.length}' --data-raw $'${escaped(bytes, "\\u00")}'`),
    Buffer.from(`curl ^"http://example.test/^" ^\n --data-raw ^"${spell(bytes, "latin1").replace(/\W/g, "^$&")}^"`),
    Buffer.concat([Uint8Array.of(0, 0, bytes.length >> 8, bytes.length), bytes]),
  ];
}

/** What opens must open to the same content once its wrappers have been put back. */
export const opener: Target = {
  inputs: PARSER_INPUTS,
  seeds: () => [
    sampleSave(),
    amfxExtRequest(),
    spriteAtf(4),
    ...wrapped(sampleCommand()),
    Buffer.concat([latin1("<b>Warning</b>: x\n"), samplePacket()]),
    ...containerSeeds(),
  ],
  mutate: byteMutator({
    inPlace: 0.5,
    tokens: [
      ...["\r\n", "\n", "*\n", "=", "%3D", "\\x", "|", "data:;base64,", "\x1f\x8b\x08", "\xef\xbb\xbf", "<!--", "<?"],
      ...["HTTP/1.1 100 Continue\r\n\r\n", "POST / HTTP/1.1\r\n", "Content-Encoding: deflate\r\n", "ffffffff"],
      ...[
        "$'",
        "^\n\n",
        " -d ",
        " ;\ncurl ",
        "...",
        "-128",
        "\xef\xbf\xbd",
        '"_file":"1.dat",',
        "null",
        "[]",
        "PK\x01\x02",
      ],
    ],
  }),
  async run(input) {
    const opened = attempt(OpenerError, () => open(input, OPTIONS));
    const verdict = await readContainer(input, opened.error ? undefined : opened.value.format, OPTIONS);
    if (verdict) return verdict;
    if (opened.error) return opened.code;
    const { bytes, wrappers } = opened.value;
    const again = rewrap(bytes, wrappers);
    // The base64 of a few bytes can be hex as well.
    const isTelling = bytes.length > 3 && Buffer.compare(again, input) !== 0;
    if (isTelling) checkSameBytes(open(again, OPTIONS).bytes, bytes, "Wrapping again");
    return ACCEPTED;
  },
};
