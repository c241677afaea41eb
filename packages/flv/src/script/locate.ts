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
  /** Where it starts in the tag's `data`. */
  start: number;
  /** Where it ends there. */
  end: number;
  /** Those bytes, followed by the end marker if the writer left that out. */
  amf: Uint8Array;
}

/** All values of a tag share their reference tables, as those of an RTMP message do. */
export const SCRIPT_AMF = { version: 0, sharedTables: true } as const;

const END_MARKER: readonly number[] = [0, 0, AMF0_OBJECT_END];

/** Whether `decodeScriptTag` takes a tag: a clear script tag, or an enhanced video tag with metadata. */
export function hasScriptData(tag: Pick<FlvTag, "type" | "data">): boolean {
  return isScriptType(tag.type) || (tag.type === TagType.VIDEO && metadataRangesOf(asBytes(tag.data)).length > 0);
}

/**
 * Finds a tag's AMF, for a viewer. There is one range, except in a video tag that has metadata for several tracks.
 * Damaged AMF is returned as it is.
 * @throws AmfError `UNKNOWN_FORMAT` unless {@link hasScriptData}; `TRUNCATED` if a video tag's headers are cut.
 */
export function locateScriptData(tag: ScriptTag, options: FlvOptions = {}): ScriptRange[] {
  return rangesOf(tag).map((range) => {
    const { error } = tryReading(range.amf, options);
    return (error && withEndMarker(tag, range, error, options)) || range;
  });
}

/** The ranges with their bytes as they are. */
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
  // The added bytes could also fill up a cut string or number. Then any others would do as well.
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

/** Makes the offset of a fault in `range` one in the file, or in `data` for a tag that has no place in one. */
export function inFile(error: unknown, tag: ScriptTag, range: ScriptRange): unknown {
  if (error instanceof AmfError && error.offset !== undefined) {
    const body = tag.offset === undefined ? 0 : tag.offset + TAG_HEADER_BYTES;
    error.locate(body + range.start + error.offset, error.path);
  }
  return error;
}

/** The subject of a warning. */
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
