import { ByteArray } from "@amfkit/bytes";
import { decodeText, encodeText, fromBase64, isKnownCharset, toBase64 } from "@amfkit/bytes/core";
import { expect, test } from "vitest";
import { bytes, hex } from "./hex.ts";

test.each([
  ["shift-jis", "次 滋 ", "8E 9F 20 8E A0 20"],
  ["Shift_JIS", "ｱ①", "B1 87 40"],
  ["euc-jp", "日本", "C6 FC CB DC"],
  ["iso-2022-jp", "日", "1B 24 42 46 7C 1B 28 42"],
  ["CN-GB", "中文", "D6 D0 CE C4"],
  ["gb2312", "中文", "D6 D0 CE C4"],
  ["gb18030", "😀", "94 39 FC 36"],
  ["big5", "中文", "A4 A4 A4 E5"],
  ["euc-kr", "한갂", "C7 D1 81 41"],
  ["ks_c_5601-1987", "한", "C7 D1"],
  ["iso-8859-1", "é\x80", "E9 80"],
  ["ISO_8859-2:1987", "Ł", "A3"],
  ["iso-8859-5", "Я", "CF"],
  ["iso-8859-9", "ğ\x80", "F0 80"],
  ["iso-8859-15", "€", "A4"],
  ["windows-1250", "š", "9A"],
  ["windows-1251", "Я", "DF"],
  ["windows-1252", "€", "80"],
  ["koi8-r", "Я", "F1"],
  ["cp866", "Я", "9F"],
  ["IBM437", "Ç░", "80 B0"],
  ["ibm852", "Ł", "9D"],
  ["DOS-720", "\u0627", "9F"],
  ["x-mac-ce", "Ā", "81"],
  ["macintosh", "é", "8E"],
  ["unicode", "A😀", "41 00 3D D8 00 DE"],
  ["utf-16", "A", "41 00"],
  ["utf-16le", "\ud800", "00 D8"],
  ["utf-16be", "A", "00 41"],
  ["unicodeFFFE", "A", "00 41"],
  ["utf-8", "é", "C3 A9"],
  ["iso-8859-01", "é", "C3 A9"],
  ["", "é", "C3 A9"],
  ["__proto__", "é", "C3 A9"],
])("%s writes and reads %j as %s", (charset, text, expected) => {
  const array = new ByteArray();
  array.writeMultiByte(text, charset);
  expect(hex(array)).toBe(expected);
  array.position = 0;
  expect(array.readMultiByte(array.length, charset)).toBe(text);
});

const range = (prefix, from, to) => Array.from({ length: to - from + 1 }, (_, index) => prefix + (from + index));
const SINGLE_BYTE = [...range("iso-8859-", 1, 11), ...range("iso-8859-", 13, 16), ...range("windows-", 1250, 1258)];

test.each([...SINGLE_BYTE, "koi8-u", "tis-620", "x-mac-cyrillic", "cp850", "dos-862", "x-mac-greek"])(
  "every byte that %s defines survives a round trip",
  (charset) => {
    expect(isKnownCharset(charset)).toBe(true);
    const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const text = decodeText(all, charset);
    expect(encodeText(text, charset)).toEqual(all.map((byte) => (text[byte] === "\ufffd" ? 0x3f : byte)));
  },
);

test("a character that the set lacks becomes one question mark", () => {
  for (const charset of ["us-ascii", "iso-8859-1", "koi8-r", "shift-jis", "gbk", "big5", "euc-kr", "iso-2022-jp"]) {
    expect(hex(encodeText("a😀\ud800\n", charset))).toBe("61 3F 3F 0A");
  }
  expect(hex(encodeText("次😀", "shift-jis"))).toBe("8E 9F 3F");
});

test.each([
  ["big5", "88 62 88 A5", "\xca\u0304\xea\u030c"],
  ["euc-jp", "8F B0 A1 8F FE 7F B0 A1", "丂\ufffd\x7f亜"],
  ["iso-2022-jp", "1B 28 80 1B 28 49 31", "\ufffd(\ufffdｱ"],
  ["gbk", "80 81 30 81 30 81 30 41", "€\x80\ufffd0A"],
])("%s reads %s as the Encoding Standard says", (charset, input, text) => {
  expect(decodeText(bytes(input), charset)).toBe(text);
});

test("a cut-off character becomes U+FFFD and does not affect the next call", () => {
  expect([decodeText(bytes("41 8E"), "shift-jis"), decodeText(bytes("41"), "shift-jis")]).toEqual(["A\ufffd", "A"]);
});

test("readMultiByte consumes everything, follows a BOM and ends at NUL", () => {
  const array = new ByteArray(bytes("FE FF 00 41 00 00 00 42"));
  expect([array.readMultiByte(8, "utf-16"), array.position]).toEqual(["A", 8]);
});

test("unknown labels are reported", () => {
  for (const label of ["", "iso-8859-12", "constructor", "ebcdic"]) expect(isKnownCharset(label)).toBe(false);
});

test("Base64 follows RFC 4648, and forgives only white space and missing padding", () => {
  const data = Buffer.from(Array.from({ length: 20_000 }, (_, index) => index * 7));
  expect(toBase64(data)).toBe(data.toString("base64"));
  expect(data.equals(fromBase64(data.toString("base64")))).toBe(true);
  expect(hex(fromBase64(" Zm\r\n8 "))).toBe("66 6F");
  for (const text of ["Z", "Zm8*", "Zg==Zg==", "é"]) expect(fromBase64(text)).toBeUndefined();
});
