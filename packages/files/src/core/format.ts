// The interface that each format implements. The command and the inspector know a format only through this interface
// and its entry in table.ts.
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
  /** Returns a range of bytes. `end` may be past the end of the file. Later calls never overwrite the result. */
  subarray(start: number, end: number): Uint8Array;
}

/** Bytes with no wrapper, as a detector sees them. */
export interface Sample {
  bytes: Uint8Array;
  /**
   * The first bytes as text, with `?` for non-ASCII bytes. It is empty for a text file, because base64 could spell any
   * signature.
   */
  magic: string;
  /** The start of the text, if the bytes are text. */
  text: string | undefined;
}

/** Recognises a format before its code is loaded. Every detector runs on every file, so it must be cheap. */
export interface Detector {
  /** Claims a file before AMF is tried. */
  signature?(sample: Sample): boolean;
  /** Claims a file that is valid AMF0, and means something else in this format. */
  claimsAmf0?(bytes: Uint8Array, options: ReadOptions): boolean;
}

export interface Format {
  /** For a format with no signature: whether `bytes` are in this format. Called only when nothing else fits. */
  recognises?(bytes: Uint8Array, options: FileOptions): boolean;
  /** Opens unwrapped bytes. Parsing is lazy, so any error is thrown by the methods of the result. */
  read(bytes: Uint8Array, options: FileOptions): Content;
  /** For a format whose files can be larger than memory: as `read`, but it asks only for the bytes that it needs. */
  readInParts?(file: ByteFile, options: FileOptions): Content;
  /** Encodes a document, for a format that has its own documents but no codec. */
  fromDocument?(document: AmfDocument, options: FileOptions): Uint8Array;
  /** For a format that offers "codec": how any AMF values are written in it. */
  codec?: Codec;
}

/** The content of one file. Large results come in chunks or on demand, so a format need not hold them in memory. */
export interface Content {
  /**
   * Builds the file's tree. Damage is reported in the outline's `problem`, or thrown if nothing can be shown.
   * - `bare`: the caller needs no byte ranges, so a format may skip computing them.
   * - `quiet`: the caller wants only one value, so a container gives no warnings about its parts.
   * - `interactive`: also include nodes that no path can read, namely the readable start of a damaged part, and
   *   placeholders where values can be added.
   */
  outline(wishes?: { bare?: boolean; quiet?: boolean; interactive?: boolean }): Outline;
  /** The file as JSON text. Bad input throws here, unless what comes before the fault is worth printing. */
  json(style: JsonStyle & { plain?: boolean }): Iterable<string>;
  /**
   * Finds the AMF values that `path` leads into, for a format that offers "paths". A container removes its own steps
   * from `path`, and returns a place in the part that they name.
   * For a `change`, a format may do extra work to find the smallest part of the file that must be rewritten.
   */
  placeOf?(path: readonly PathStep[], purpose?: "change"): Place;
  /** For a file that holds saves or packets: all of them. */
  parts?(): Group;
  /** For a file of commands or script tags: the values of each, of which the first is usually its name. */
  bodies?(): Iterable<unknown[]>;
}

/**
 * A path, and the AMF values that it leads into. Reading and editing are implemented once against this interface, for
 * all formats.
 */
export interface Place {
  /** The path, relative to the root of both `values()` and `document()`. */
  path: readonly PathStep[];
  values(): unknown;
  /** Returns a new document each time, which the caller may modify. */
  document(): AmfDocument;
  /**
   * Returns the whole unwrapped file, with these values replaced by `document`. It warns if anything else changes too.
   */
  write(document: AmfDocument): Iterable<Uint8Array>;
  /** Why nothing can be changed here, as a sentence. */
  refusal?: string;
}

/** The `refusal` and `write` members for a read-only place. */
export function readOnly(refusal: string): Pick<Place, "refusal" | "write"> {
  return {
    refusal,
    write() {
      throw new Error(refusal);
    },
  };
}
