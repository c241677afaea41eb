// Browsers hand out a binary body as text. Chromium reads it as UTF-8 if it is valid and else a character a byte, and
// some tools always read UTF-8, which turns every other byte into U+FFFD. The text does not say which was done.

import { AmfError, type AmfWarning, decode, decodePacket } from "@amfkit/amf";
import { encodeUtf8 } from "@amfkit/bytes/core";
import type { PeelOptions } from "../peel.ts";

/** What windows-1252, the Latin-1 of browsers, has for the bytes from 0x80. */
const HIGH_CONTROLS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const LOST_BYTES = /[\ufffd\ud800-\udfff]/u;

/** Python's "surrogateescape", which mitmproxy uses, keeps a byte that is not UTF-8 as the lone surrogate 0xDC00 + byte. */
const ESCAPED_BYTE = /[\udc80-\udcff]/u;
const ESCAPE_BASE = 0xdc00;

export type Charset = "UTF-8" | "Latin-1" | "escaped UTF-8";

export interface Recovered {
  bytes: Uint8Array;
  charset: Charset;
  /** Why these may not be the bytes that were sent, as a sentence. */
  doubt?: string;
}

/**
 * How well candidate bytes decode. The wrong character set often gives too many bytes, which decode as a packet with
 * wrong numbers and trailing bytes.
 */
const Fit = { none: 0, partly: 1, whole: 2 } as const;

export const BYTES_WERE_LOST = "was damaged when it was saved: bytes that are not UTF-8 became U+FFFD.";

/** The bytes behind `text`, or `undefined` if some of them are lost. `length` is how many are said to have been sent. */
export function recoverBytes(text: string, length: number | undefined, options: PeelOptions): Recovered | undefined {
  const unescaped = ESCAPED_BYTE.test(text) && withoutEscapes(text);
  if (unescaped) {
    const doubt = `The body's text stands for ${unescaped.length} bytes, not ${length}.`;
    return { bytes: unescaped, charset: "escaped UTF-8", ...(length && length !== unescaped.length ? { doubt } : {}) };
  }
  const utf8: Recovered = { bytes: encodeUtf8(text), charset: "UTF-8" };
  if (LOST_BYTES.test(text)) {
    if (utf8.bytes.length !== length || fitOf(utf8.bytes, options) !== Fit.whole) return undefined;
    return { ...utf8, doubt: "The body has U+FFFD in it. Its length is right, so that was taken to be what was sent." };
  }
  const isAscii = utf8.bytes.length === text.length;
  const latin1 = isAscii ? undefined : latin1Of(text);
  const score = (bytes: Uint8Array): number => fitOf(bytes, options) * 2 + Number(bytes.length === length);
  const chosen: Recovered = latin1 && score(latin1) > score(utf8.bytes) ? { bytes: latin1, charset: "Latin-1" } : utf8;
  const { bytes, charset } = chosen;
  if (bytes.length === length) return chosen;
  if (length !== undefined) {
    return { ...chosen, doubt: `The body was read as ${charset}, which gives ${bytes.length} bytes, not ${length}.` };
  }
  if (!latin1) return chosen;
  return { ...chosen, doubt: `The body is kept as text with no length. It was taken to be ${charset}.` };
}

function fitOf(bytes: Uint8Array, { formatOf, reading: options }: PeelOptions): number {
  let fit: number = Fit.none;
  const onWarning = ({ code }: AmfWarning): void => {
    if (code === "TRAILING_BYTES") fit = Fit.partly;
  };
  try {
    const format = formatOf(bytes);
    if (!format) return Fit.none;
    fit = Fit.whole;
    if (format === "packet") decodePacket(bytes, { ...options, onWarning });
    if (format === "amf0" || format === "amf3") decode(bytes, { ...options, version: format === "amf0" ? 0 : 3 });
    return fit;
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    return Math.min(fit, Fit.partly);
  }
}

/** Gives `undefined` if the text has a lone surrogate that stands for no byte. */
function withoutEscapes(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length * 3);
  const encoder = new TextEncoder();
  let length = 0;
  for (const [piece, isLone] of text.matchAll(/([\ud800-\udfff])|[^\ud800-\udfff]{1,4096}/gu)) {
    if (!isLone) length += encoder.encodeInto(piece, bytes.subarray(length)).written;
    else if (ESCAPED_BYTE.test(piece)) bytes[length++] = piece.charCodeAt(0) - ESCAPE_BASE;
    else return undefined;
  }
  return bytes.slice(0, length);
}

/**
 * Encodes bytes in Python's surrogateescape form. Every non-ASCII byte is escaped, and Python reads the result back as
 * the same bytes.
 */
export function escapedText(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : ESCAPE_BASE + byte)).join("");
}

/** A character for each byte. */
export function latin1Text(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

function latin1Of(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0xff && !HIGH_CONTROLS.includes(text[at])) return undefined;
    bytes[at] = code > 0xff ? 0x80 + HIGH_CONTROLS.indexOf(text[at]) : code;
  }
  return bytes;
}
