import type { ReadOptions } from "@amfkit/amf";
import type { FormatName } from "../core/table.ts";
import type { Wrapper } from "../core/wrapper.ts";

/** Something that did not stop the work, but that the user should hear of. */
export interface OpenerWarning {
  code: "IGNORED_BYTES" | "GUESSED";
  message: string;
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
  /** The format of `content`, if it is in one with no wrapper. */
  formatOf(content: Uint8Array): FormatName | undefined;
  /** The limits and classes for decoding AMF, without `onWarning`. */
  reading: ReadOptions;
  warn(warning: OpenerWarning): void;
}

/** Takes one kind of layer off. Gives `undefined` if `bytes` are not of that kind, and throws if they are damaged. */
export type Peel = (bytes: Uint8Array, options: PeelOptions) => Layer | undefined;
