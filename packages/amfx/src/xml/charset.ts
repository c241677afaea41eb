// From bytes to text, by the rules of XML 1.0, appendix F: a BOM, then the first bytes, then the declaration.
import { AmfError } from "@amfkit/amf";
import { quote } from "@amfkit/amf/codec";
import { decodeText, encodeUtf8, isKnownCharset } from "@amfkit/bytes/core";
import { asAmfxError } from "../error.ts";
import { positionOf } from "./position.ts";

const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"']*)["']/;
const LONGEST_DECLARATION = 256;
/**
 * Declared encodings that are read as UTF-8. A declaration that is readable as ASCII cannot be UTF-16, but .NET's
 * StringWriter writes such files.
 */
const READ_AS_UTF8 = /^(utf-?(8|16(le|be)?)|unicode)$/i;

/** The text of a document, with its BOM if it has one. */
export function textOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  const isWide = (first === 0 && second === 0) || (third === 0 && fourth === 0);
  if (isWide) throw refusal("The text is UTF-32 or is not XML", "Save it as UTF-8.");
  if ((first === 0xff && second === 0xfe) || second === 0) return readUtf16(bytes, "utf-16le");
  if ((first === 0xfe && second === 0xff) || first === 0) return readUtf16(bytes, "utf-16be");
  // After a UTF-8 BOM the pattern does not match, so the BOM wins.
  const label = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, LONGEST_DECLARATION)))?.[1];
  return label === undefined || READ_AS_UTF8.test(label) ? readUtf8(bytes) : readLegacy(bytes, label);
}

function readUtf16(bytes: Uint8Array, charset: string): string {
  const text = decodeText(bytes, charset);
  if (bytes.length % 2 === 0) return text;
  throw asAmfxError(new AmfError("TRUNCATED", "The text ends inside a character"), positionOf(text, text.length));
}

function readUtf8(bytes: Uint8Array): string {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  if (!text.includes("\uFFFD")) return text;
  // The text may really hold U+FFFD. If it does not, encoding it again gives other bytes.
  const again = encodeUtf8(text);
  const differsAt = again.findIndex((byte, index) => byte !== bytes[index]);
  if (differsAt < 0) return text;
  const before = new TextDecoder("utf-8", { ignoreBOM: true }).decode(again.subarray(0, differsAt), { stream: true });
  const advice = 'Save it as UTF-8, or declare its encoding: <?xml version="1.0" encoding="windows-1252"?>.';
  throw refusal("The text is not valid UTF-8", advice, before);
}

function readLegacy(bytes: Uint8Array, label: string): string {
  if (!isKnownCharset(label)) throw refusal(`The declared encoding ${quote(label)} is unknown`, "Save it as UTF-8.");
  const text = decodeText(bytes, label);
  // GB 18030 is the one legacy set that can spell U+FFFD.
  const unmapped = /18030/.test(label) ? -1 : text.indexOf("\uFFFD");
  if (unmapped < 0) return text;
  const advice = "Declare the encoding that it was saved in.";
  throw refusal(`The text is not valid ${quote(label)}`, advice, text.slice(0, unmapped));
}

function refusal(problem: string, advice: string, before = ""): unknown {
  return asAmfxError(new AmfError("MALFORMED", problem, { advice }), positionOf(before, before.length));
}
