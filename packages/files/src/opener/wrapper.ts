import type { ReadOptions } from "@amfkit/amf";
import type { FormatName } from "../formats/table.ts";

/** Something that did not stop the work, but that the user should hear of. */
export interface OpenerWarning {
  code: "IGNORED_BYTES" | "GUESSED";
  message: string;
}

/** One layer around a file. */
export interface Wrapper {
  /** For people: `"gzip"`, `"base64 text"`, `"HTTP headers"`. */
  name: string;
  /** Puts the same layer around other bytes. It throws if they do not fit. */
  wrap(content: Uint8Array): Uint8Array;
  /** How the result of `wrap` differs in kind from the original, as a sentence, if it does. */
  caveat?: string;
}

/** A compression that HTTP can name and that has no signature, such as Brotli. */
export interface ContentCoding {
  /** Throws if `bytes` are not in this coding, and with the code `ERR_BUFFER_TOO_LARGE` if they pass the limit. */
  decode(bytes: Uint8Array, maxOutputBytes: number): Uint8Array;
  /** The reverse of `decode`. */
  encode(bytes: Uint8Array): Uint8Array;
}

export interface Layer extends Wrapper {
  content: Uint8Array;
  /** The Content-Encoding that HTTP headers claim for `content`. Tools often decode it and leave the header. */
  coding?: string;
}

export interface PeelOptions {
  maxOutputBytes: number;
  /** Whether `content` is in one of the formats, with no wrapper. */
  isKnown(content: Uint8Array): boolean;
  /** That format. */
  formatOf(content: Uint8Array): FormatName | undefined;
  /** The limits and classes for reading AMF, with nobody to warn. */
  reading: ReadOptions;
  warn(warning: OpenerWarning): void;
}

/** Takes one kind of layer off. Gives `undefined` if `bytes` are not of that kind, and throws if they are damaged. */
export type Peel = (bytes: Uint8Array, options: PeelOptions) => Layer | undefined;
