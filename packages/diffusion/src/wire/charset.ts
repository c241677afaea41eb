import { decodeText, decodeUtf8, encodeText, isKnownCharset, utf8Length, writeUtf8 } from "@amfkit/bytes/core";
import { DiffusionError, quote } from "../error.ts";
import type { ByteSink } from "./byte-sink.ts";

/** The character set of a body. Headers are always UTF-8. */
export interface Charset {
  readonly label: string;
  readonly isUtf8: boolean;
  decode(bytes: Uint8Array, maxOutputBytes: number): string;
  write(sink: ByteSink, text: string): void;
}

/** Up to this length, reserving for the worst case is cheaper than measuring the text. */
const SHORT_TEXT = 1024;
/** Below this, a loop beats the platform's decoder on every runtime. Feeds are full of bodies not much longer. */
const TINY_TEXT = 12;
/** A generous estimate of the heap that one byte takes while text is pieced together without the platform's help. */
const PIECED_TEXT_COST = 8;

let strictDecoder: TextDecoder | undefined;

export const UTF8: Charset = {
  label: "utf-8",
  isUtf8: true,
  decode(bytes, maxOutputBytes) {
    if (bytes.length < TINY_TEXT) return decodeUtf8(bytes);
    strictDecoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    try {
      return strictDecoder.decode(bytes);
    } catch {
      return decodeUtf8(checkAffordable(bytes, maxOutputBytes));
    }
  },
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
    decode: (bytes, maxOutputBytes) => decodeText(checkAffordable(bytes, maxOutputBytes), label),
    write: (sink, text) => sink.append(encodeExactly(text, label)),
  };
}

/**
 * Throws if converting `bytes` to text could exceed the limit. A small compressed frame could otherwise exhaust the
 * heap.
 */
export function checkAffordable(bytes: Uint8Array, maxOutputBytes: number): Uint8Array {
  if (bytes.length * PIECED_TEXT_COST <= maxOutputBytes) return bytes;
  throw new DiffusionError(
    "LIMIT_EXCEEDED",
    `Converting ${bytes.length} bytes that are not UTF-8 to text could take more than maxOutputBytes ` +
      `(${maxOutputBytes}) in memory. Read them with asBytes(), or raise the limit.`,
  );
}

/** `encodeText` writes "?" for a character that the set lacks, which would change the data unnoticed. */
function encodeExactly(text: string, label: string): Uint8Array {
  const bytes = encodeText(text, label);
  if (decodeText(bytes, label) === text) return bytes;
  const missing = [...new Set(text)].find((character) => decodeText(encodeText(character, label), label) !== character);
  throw new DiffusionError("UNENCODABLE_TEXT", `The character set ${label} cannot write ${quote(missing ?? text)}.`);
}
