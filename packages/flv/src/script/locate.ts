// Where a tag's AMF lies, and what has to be added before it can be read.

import { AmfError, decodeAll } from "@amfkit/amf";
import { AMF0_NULL, AMF0_OBJECT_END } from "@amfkit/amf/codec";
import { type AmfDocument, type Json, toDocument } from "@amfkit/amf/document";
import { asBytes, concatBytes } from "@amfkit/bytes/core";
import { type FlvTag, isScriptType, TAG_HEADER_BYTES, TagType } from "../container/tags.ts";
import { metadataRangesOf } from "../media/header.ts";
import { type FlvOptions, withoutWarnings } from "../options.ts";

/** A tag, or an RTMP message, which has the same body. */
export type ScriptTag = Pick<FlvTag, "type" | "data"> & { offset?: number };

/** One run of consecutive AMF0 values in a tag. */
export interface ScriptRange {
  /** The position in the tag's `data` where the values start. */
  start: number;
  /** The position in the tag's `data` where the values end. */
  end: number;
  /** The bytes from `start` to `end`, followed by the end marker if the writer left it out. */
  amf: Uint8Array;
}

/** All values of a tag share their reference tables, as those of an RTMP message do. */
export const SCRIPT_AMF = { version: 0, sharedTables: true } as const;

const END_MARKER: readonly number[] = [0, 0, AMF0_OBJECT_END];

/**
 * Returns true if `decodeScriptTag` accepts the tag: an unencrypted script tag, or an Enhanced FLV video tag that holds
 * metadata.
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { decodeScriptTag, hasScriptData, readFlv } from "@amfkit/flv";
 *
 * for (const tag of readFlv(readFileSync("film.flv")).tags) {
 *   if (hasScriptData(tag)) console.log(tag.timestamp, decodeScriptTag(tag));
 * }
 * ```
 */
export function hasScriptData(tag: Pick<FlvTag, "type" | "data">): boolean {
  return isScriptType(tag.type) || (tag.type === TagType.VIDEO && metadataRangesOf(asBytes(tag.data)).length > 0);
}

/**
 * Returns the position of the AMF in a tag's body, for a tool such as a hex viewer. There is one range, except in a
 * video tag that has metadata for several tracks. Damaged AMF is returned as it is.
 * @throws AmfError `UNKNOWN_FORMAT` if {@link hasScriptData} is false, or `TRUNCATED` if a video tag ends inside its
 * headers.
 * @example
 * ```ts
 * import { encodeScriptTag, locateScriptData, TagType } from "@amfkit/flv";
 *
 * const tag = encodeScriptTag(["colorInfo", {}], { type: TagType.VIDEO, fourCc: "hvc1" });
 * console.log(locateScriptData(tag)[0].start); // => 5
 * ```
 */
export function locateScriptData(tag: ScriptTag, options: FlvOptions = {}): ScriptRange[] {
  return rangesOf(tag).map((range) => {
    const { error } = tryReading(range.amf, options);
    return (error && withEndMarker(tag, range, error, options)) || range;
  });
}

/** Like `locateScriptData`, but never adds a missing end marker. */
export function rangesOf(tag: ScriptTag): ScriptRange[] {
  const data = asBytes(tag.data);
  if (!hasScriptData(tag)) {
    const problem =
      tag.type & TagType.FILTERED ? "The tag is encrypted" : `A tag of type ${tag.type} has no script data`;
    throw new AmfError("UNKNOWN_FORMAT", problem, { offset: tag.offset, advice: "hasScriptData() tells which do." });
  }
  // Type 15 starts with a zero. Without one, the name's marker comes first.
  const start = tag.type === TagType.SCRIPT_AMF3 && data[0] === 0 ? 1 : 0;
  const ranges = tag.type === TagType.VIDEO ? metadataRangesOf(data) : [{ start, end: data.length }];
  if (ranges.some(({ start, end }) => start > end || end > data.length))
    throw new AmfError("TRUNCATED", "The video tag ends inside its headers", { offset: tag.offset });
  return ranges.map((range) => ({ ...range, amf: data.subarray(range.start, range.end) }));
}

/** The range with the end marker added, if the lack of it, or of its last bytes, is all that caused `error`. */
export function withEndMarker(
  tag: ScriptTag,
  range: ScriptRange,
  error: AmfError,
  options: FlvOptions,
): ScriptRange | undefined {
  if (error.code !== "TRUNCATED" || error.offset === undefined) return undefined;
  const present = range.amf.subarray(error.offset);
  if (present.length >= END_MARKER.length || present.some((byte) => byte !== 0)) return undefined;
  const amf = concatBytes([range.amf, Uint8Array.from(END_MARKER.slice(present.length))]);
  // The added bytes might only complete a cut-off string or number. In that case a different last byte also decodes.
  const fillsValue = !tryReading(amf.with(-1, AMF0_NULL), options).error;
  if (fillsValue || tryReading(amf, options).error) return undefined;
  options.onWarning?.({ code: "MISSING_END_MARKER", message: `${nameOf(tag)} lacks the marker that ends its value.` });
  return { ...range, amf };
}

function tryReading(amf: Uint8Array, options: FlvOptions): { error?: AmfError } {
  try {
    for (const _ of decodeAll(amf, { ...withoutWarnings(options), ...SCRIPT_AMF }));
    return {};
  } catch (error) {
    if (error instanceof AmfError) return { error };
    throw error;
  }
}

export type ScriptDocument = AmfDocument & { values: Json[] };

export function documentOf(amf: Uint8Array, options: FlvOptions): ScriptDocument {
  return toDocument(amf, { ...options, format: "amf0", sharedTables: true }) as ScriptDocument;
}

/**
 * Converts an error's offset from a position in `range` to one in the file, or in `data` if the tag has no `offset`.
 */
export function inFile(error: unknown, tag: ScriptTag, range: ScriptRange): unknown {
  if (error instanceof AmfError && error.offset !== undefined) {
    const body = tag.offset === undefined ? 0 : tag.offset + TAG_HEADER_BYTES;
    error.locate(body + range.start + error.offset, error.path);
  }
  return error;
}

/** Names a tag at the start of a warning's message. */
export function nameOf(tag: ScriptTag): string {
  return tag.offset === undefined ? "The script data" : `The script tag at byte ${tag.offset}`;
}

/** What RTMP puts before a publisher's metadata. Some recorders leave it in. */
export const SET_DATA_FRAME = "@setDataFrame";

/** The name that a script tag starts with, found without reading its value. */
export function eventOf(tag: ScriptTag): string | undefined {
  if (!isScriptType(tag.type)) return undefined;
  try {
    // With no nesting allowed, a first value that is no name ends the reading at once.
    for (const value of decodeAll(rangesOf(tag)[0].amf, { ...SCRIPT_AMF, maxDepth: 0 })) {
      if (value !== SET_DATA_FRAME) return typeof value === "string" ? value : undefined;
    }
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
  }
  return undefined;
}
