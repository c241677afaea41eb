// PHP sends whatever a script prints before its reply: a warning, a blank line, or the byte-order mark of a source file.
import { concatBytes, decodeUtf8 } from "@amfkit/bytes/core";
import { shortened } from "../text/safe-text.ts";
import { hasPacketEvidence } from "./evidence.ts";
import type { Layer, Peel, PeelOptions } from "./peel.ts";
import { asciiOf } from "./text/encoding.ts";

const LONGEST_PREAMBLE = 1 << 20;
const LONGEST_SHOWN = 300;
const MARK = [0xef, 0xbb, 0xbf];
const LONGEST_OPENING = 1024;
/** Matches a PHP diagnostic as plain text, HTML or Xdebug's table. */
const DIAGNOSTIC = /^[?\s]*(<[^<]*){0,12}(PHP )?(Warning|Notice|Deprecated|Strict Standards|Fatal error)(<\/b>)?:/;
/** A PDF and an ar archive start with text too, and can hold a packet or gzip further on. */
const TEXT_SIGNATURE = /^(%PDF-|!<arch>\n)/;

/**
 * Removes a PHP diagnostic. This runs before AMF detection, because a line break and a word can parse as the start of
 * an AMF3 object.
 */
export const peelDiagnostic: Peel = (bytes, options) => {
  if (!DIAGNOSTIC.test(asciiOf(bytes.subarray(0, LONGEST_OPENING)))) return undefined;
  const text = bytes.subarray(0, endOfText(bytes));
  const xml = asciiOf(text).search(/<\?xml\s|<amfx[\s>]/);
  if (xml > 0) return layerAt(xml, bytes, options);
  // Do not require a valid packet. If it is damaged, the diagnostic is still worth showing.
  return text.length < bytes.length && startsReply(bytes, text.length)
    ? layerAt(text.length, bytes, options)
    : undefined;
};

export const peelPreamble: Peel = (bytes, options) => {
  const end = endOfText(bytes);
  if (end === 0 || end === bytes.length || TEXT_SIGNATURE.test(asciiOf(bytes.subarray(0, 8)))) return undefined;
  const isPacket = (rest: Uint8Array): boolean =>
    options.formatOf(rest) === "packet" && hasPacketEvidence(rest, options.reading);
  if (startsReply(bytes, end) && (bytes[end] !== 0 || isPacket(bytes.subarray(end)))) {
    return layerAt(end, bytes, options);
  }
  const isMarked = MARK.every((byte, at) => bytes[at] === byte);
  return isMarked && options.isKnown(bytes.subarray(MARK.length)) ? layerAt(MARK.length, bytes, options) : undefined;
};

/** The position of the first control byte. */
function endOfText(bytes: Uint8Array): number {
  const near = bytes.subarray(0, LONGEST_PREAMBLE);
  const end = near.findIndex((byte) => byte < 0x20 && byte !== 0x09 && byte !== 0x0a && byte !== 0x0d);
  return end < 0 ? near.length : end;
}

/** A packet's version, or gzip's signature and method. */
function startsReply(bytes: Uint8Array, start: number): boolean {
  const [first, second, third] = bytes.subarray(start, start + 3);
  return (first === 0 && second <= 3) || (first === 0x1f && second === 0x8b && third === 8);
}

function layerAt(start: number, bytes: Uint8Array, { warn }: PeelOptions): Layer {
  const preamble = bytes.subarray(0, start);
  const words = decodeUtf8(preamble)
    .replace(/<[^<>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();
  const hasMark = MARK.every((byte, at) => preamble[at] === byte);
  const blank = hasMark ? "a byte-order mark" : "white space";
  const what = words === "" ? `${blank}.` : `text: ${shortened(words, LONGEST_SHOWN, String)}`;
  warn({ code: "IGNORED_BYTES", message: `The first ${start} bytes are not AMF, but ${what}` });
  const name = words === "" ? `${blank} in front` : "text in front";
  return { name, content: bytes.subarray(start), wrap: (edited) => concatBytes([preamble, edited]) };
}
