import { runInNewContext } from "node:vm";
// Node's own TextDecoder has other tables than a browser's.
import { TextDecoder } from "@exodus/bytes/encoding.js";
import { expect, test } from "vitest";
import { bundleOf } from "../src/measure.ts";

test("a browser bundle of ByteArray has its character sets and compressors, and needs nothing of Node", async () => {
  const { code } = await bundleOf(["ByteArray"], "@amfkit/bytes", "bundle");
  const script = `${code}
    const array = new bundle.ByteArray();
    array.writeMultiByte("次", "shift-jis");
    array.writeMultiByte("€", "windows-1252");
    array.compress();
    array.uncompress();
    array.toUint8Array().join() + array.readMultiByte(2, "shift-jis");`;
  expect(runInNewContext(script, { TextDecoder, TextEncoder, atob, btoa })).toBe("142,159,128次");
});

test("a browser bundle of decode and encode converts text without the routines for Buffer", async () => {
  const { code } = await bundleOf(["decode", "encode"], "@amfkit/amf", "bundle");
  expect(code).not.toContain("latin1Slice");

  const { decode, encode } = runInNewContext(`${code}; bundle`, { TextDecoder, TextEncoder });
  for (const text of ["one", "thé", "次😀", "a line of plain ASCII text", "une ligne de texte accentué"]) {
    const utf8 = new TextEncoder().encode(text);
    const bytes = [0x06, (utf8.length << 1) | 1, ...utf8];
    expect([...encode(text)]).toEqual(bytes);
    expect(decode(Uint8Array.from(bytes))).toBe(text);
  }
});

test.each([
  ["ByteArray", true],
  ["ByteBuffer", false],
  ["BinaryBuffer", false],
  ["Byte", false],
  ["ByteStream", false],
])("whether a bundle of %s has them: %s", async (name, hasThem) => {
  const { code } = await bundleOf([name], "@amfkit/bytes");
  const found = {
    charsets: /shift.jis/i.test(code),
    deflate: code.includes("invalid block type"),
    lzma: /lzma/i.test(code),
  };
  expect(found).toEqual({ charsets: hasThem, deflate: hasThem, lzma: hasThem });
});
