import { decodeText, decodeUtf8, encodeText, isKnownCharset, utf8Length, writeUtf8 } from "@amfkit/bytes/core";
import { DiffusionError, quote } from "../error.ts";
import type { ByteSink } from "./byte-sink.ts";

/** The character set of a body. Headers are always UTF-8. */
export interface Charset {
  readonly label: string;
  readonly isUtf8: boolean;
  decode(bytes: Uint8Array): string;
  write(sink: ByteSink, text: string): void;
}

/** Up to this length, reserving for the worst case is cheaper than measuring the text. */
const SHORT_TEXT = 1024;

export const UTF8: Charset = {
  label: "utf-8",
  isUtf8: true,
  decode: (bytes) => decodeUtf8(bytes),
  write(sink, text) {
    sink.reserve(text.length <= SHORT_TEXT ? text.length * 3 : utf8Length(text));
    sink.length = writeUtf8(sink.store, sink.length, text);
  },
};

export function charsetNamed(label: string = UTF8.label): Charset {
  if (label === UTF8.label) return UTF8;
  if (typeof label !== "string" || !isKnownCharset(label)) {
    throw new DiffusionError("UNKNOWN_CHARSET", `There is no character set named ${quote(label)}.`);
  }
  if (/^utf-?8$/i.test(label)) return { ...UTF8, label };
  return {
    label,
    isUtf8: false,
    decode: (bytes) => decodeText(bytes, label),
    write: (sink, text) => sink.append(encodeExactly(text, label)),
  };
}

/** `encodeText` writes "?" for a character that the set lacks, which would change the data unnoticed. */
function encodeExactly(text: string, label: string): Uint8Array {
  const bytes = encodeText(text, label);
  if (decodeText(bytes, label) === text) return bytes;
  const missing = [...new Set(text)].find((character) => decodeText(encodeText(character, label), label) !== character);
  throw new DiffusionError("UNENCODABLE_TEXT", `The character set ${label} cannot write ${quote(missing ?? text)}.`);
}
