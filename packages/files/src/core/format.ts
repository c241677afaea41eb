// What a format gives the command and the inspector. Neither knows more of it than this and its line in table.ts.
import type { ReadOptions } from "@amfkit/amf";
import type { AmfDocument, PathStep } from "@amfkit/amf/document";
import type { JsonStyle } from "../json/write-json.ts";
import type { Codec } from "./codec.ts";
import type { Group } from "./members.ts";
import type { FileOptions } from "./options.ts";
import type { Outline } from "./outline.ts";

/** Bytes that need not be in memory. A `Uint8Array` will do. */
export interface ByteFile {
  readonly length: number;
  /** `end` may lie past the file's. The result stays as it is. */
  subarray(start: number, end: number): Uint8Array;
}

/** Bytes with no wrapper, as a detector sees them. */
export interface Sample {
  bytes: Uint8Array;
  /** The first bytes, with `?` for any that is not ASCII. It is empty for text, since base64 can spell any letters. */
  magic: string;
  /** The start of the text, if the bytes are text. */
  text: string | undefined;
}

/** How a format is recognised before its code is loaded. It is asked of every file, so it must be cheap. */
export interface Detector {
  /** Claims a file before AMF is tried. */
  signature?(sample: Sample): boolean;
  /** Claims a file that is valid AMF0, and means something else in this format. */
  claimsAmf0?(bytes: Uint8Array, options: ReadOptions): boolean;
}

export interface Format {
  /** For a format with no signature: whether `bytes` are in it. Asked when nothing else fits. */
  recognises?(bytes: Uint8Array, options: FileOptions): boolean;
  /** Takes bytes with no wrapper. It leaves the work, and so any error, to the methods of its result. */
  read(bytes: Uint8Array, options: FileOptions): Content;
  /** For a format whose files can be larger than memory: as `read`, but it asks only for the bytes that it needs. */
  readInParts?(file: ByteFile, options: FileOptions): Content;
  /** For a format that has documents of its own and no codec: the bytes of one. */
  fromDocument?(document: AmfDocument, options: FileOptions): Uint8Array;
  /** For a format that offers "codec": how any AMF values are written in it. */
  codec?: Codec;
}

/** One file. All that may be large comes in pieces or on demand, so a format need not hold it in memory. */
export interface Content {
  /**
   * Damage is the outline's `problem`, or is thrown if nothing can be shown. With `bare`, the caller has no use for
   * ranges, so a format may skip the work of finding them. With `quiet`, the caller is after one place, so
   * a container does not warn of its parts. With `interactive`, the tree also has nodes that no path can read: what
   * comes before the fault in a damaged part, and an empty place where values can be added.
   */
  outline(wishes?: { bare?: boolean; quiet?: boolean; interactive?: boolean }): Outline;
  /** The file as JSON text. Bad input throws here, unless what comes before the fault is worth printing. */
  json(style: JsonStyle & { plain?: boolean }): Iterable<string>;
  /**
   * For a format that offers "paths". A container takes its own steps off `path`, and gives the part that they name.
   * For a `change`, a format may do more work, to find the smallest part of the file that has to be written again.
   */
  placeOf?(path: readonly PathStep[], purpose?: "change"): Place;
  /** For a file that holds saves or packets: all of them. */
  parts?(): Group;
  /** For a file of commands or script tags: the values of each, of which the first is usually its name. */
  bodies?(): Iterable<unknown[]>;
}

/** A path, with the AMF values that it leads into. Reading and every edit are written once, on this. */
export interface Place {
  /** From the root of `values()` and of `document()`. */
  path: readonly PathStep[];
  values(): unknown;
  /** Made afresh, for the caller to change. */
  document(): AmfDocument;
  /** The whole file, without wrappers, with `document` in place of these values. It warns if more than they change. */
  write(document: AmfDocument): Iterable<Uint8Array>;
  /** Why nothing can be changed here, as a sentence. */
  refusal?: string;
}

/** The members of a place that can only be read. */
export function readOnly(refusal: string): Pick<Place, "refusal" | "write"> {
  return {
    refusal,
    write() {
      throw new Error(refusal);
    },
  };
}
