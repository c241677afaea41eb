// Text as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark.
import { decodeUtf8, encodeUtf8 } from "@amfkit/bytes/core";
import { areSameBytes } from "../../core/same-bytes.ts";

const MARK = "\ufeff";
const SNIFFED_BYTES = 4096;

export interface TextFile {
  /** Without a byte-order mark. */
  text: string;
  /** Whether some bytes were not text in the file's encoding. Saving would put U+FFFD in their place. */
  isLossy(): boolean;
  /** Encodes new text with the file's encoding and byte-order mark. */
  save(text: string): Uint8Array;
}

/** One character for each byte, with `?` for what is not ASCII. */
export function asciiOf(bytes: Uint8Array): string {
  return decodeUtf8(bytes.map((byte) => (byte < 0x80 ? byte : 0x3f)));
}

/** The start of the text, or `undefined` if `bytes` are binary. */
export function sniffText(bytes: Uint8Array): string | undefined {
  const text = decode(bytes.subarray(0, SNIFFED_BYTES), encodingOf(bytes)).replace(/^\ufeff/, "");
  return /[^\t\n\r -\uffff]/.test(text) ? undefined : text;
}

export function readText(bytes: Uint8Array): TextFile | undefined {
  return sniffText(bytes) === undefined ? undefined : readAnyText(bytes);
}

/** For text that may have control characters in it. */
export function readAnyText(bytes: Uint8Array): TextFile {
  const encoding = encodingOf(bytes);
  const text = decode(bytes, encoding);
  const mark = text.startsWith(MARK) ? MARK : "";
  return {
    text: text.slice(mark.length),
    isLossy: () => text.includes("\ufffd") && !areSameBytes(encode(text, encoding), bytes),
    save: (edited) => encode(mark + edited, encoding),
  };
}

function encodingOf([first, second, , fourth]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0 && fourth === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : "utf-8";
}

function decode(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
}

function encode(text: string, encoding: string): Uint8Array {
  if (encoding === "utf-8") return encodeUtf8(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}
