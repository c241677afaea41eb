// An FLV as ordinary JSON: its metadata, and a line for each tag. Audio and video are described, and not printed.
import { AMF0_STRING } from "@amfkit/amf/codec";
import { decodeScriptTag, type FlvHeader, type FlvTag, hasScriptData, isKeyframe, TagType } from "@amfkit/flv";
import type { ByteFile } from "../../core/format.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { plainJson } from "../../json/plain.ts";
import type { JsonStyle } from "../../json/write-json.ts";
import { noticeOf } from "../../text/notice.ts";
import { type Body, isDamage } from "../amf/embedded-values.ts";
import { isTag, partsOf } from "./tags.ts";

const CHUNK_LENGTH = 1 << 16;
const NAME = "onMetaData";
const SET_DATA_FRAME = "@setDataFrame";

/** What stands before the tags in the JSON. */
export interface Summary {
  hasAudio: boolean;
  hasVideo: boolean;
  metadata?: unknown;
}

/**
 * For an `onMetaData` tag, returns the index of the metadata among its values. It reads only the first bytes, so it
 * also works on a damaged tag.
 */
export function metadataPlaceIn({ type, data }: Body): number | undefined {
  if (type !== TagType.SCRIPT && type !== TagType.SCRIPT_AMF3) return undefined;
  const spelled = (name: string): string => String.fromCharCode(AMF0_STRING, 0, name.length) + name;
  const start = String.fromCharCode(...data.subarray(type === TagType.SCRIPT_AMF3 && data[0] === 0 ? 1 : 0, 32));
  if (start.startsWith(spelled(NAME))) return 1;
  return start.startsWith(spelled(SET_DATA_FRAME) + spelled(NAME)) ? 2 : undefined;
}

/** Decodes a tag's values. If they are damaged, it warns and returns the error message. */
export function valuesOrError(tag: FlvTag, options: FileOptions): { values: unknown[] } | { error: string } {
  try {
    return { values: decodeScriptTag(tag, options) };
  } catch (error) {
    if (!isDamage(error)) throw error;
    options.onWarning?.({
      ...noticeOf(error),
      code: error.code,
      message: `A script tag cannot be read: ${error.message}`,
    });
    return { error: error.message };
  }
}

export function tagJson(tag: FlvTag, options: FileOptions): object {
  const { offset, type, timestamp, data } = tag;
  const row = { offset, type, timestamp, length: data.length };
  if (hasScriptData(tag)) return { ...row, ...valuesOrError(tag, options) };
  return isKeyframe(tag) ? { ...row, keyframe: true } : row;
}

/** Reads only as far as the first `onMetaData`. */
export function summaryOf(file: ByteFile, options: FileOptions): Summary {
  const parts = partsOf(file, quietly(options));
  const { hasAudio, hasVideo } = parts.next().value as FlvHeader;
  for (const part of parts) {
    const place = isTag(part) ? metadataPlaceIn(part) : undefined;
    if (place === undefined) continue;
    const read = valuesOrError(part as FlvTag, options);
    return {
      hasAudio,
      hasVideo,
      ...("values" in read && place < read.values.length && { metadata: read.values[place] }),
    };
  }
  return { hasAudio, hasVideo };
}

export function flvJson(file: ByteFile, style: JsonStyle, options: FileOptions): Iterable<string> {
  const summary = [...plainJson(summaryOf(file, options), { ...options, ...style })].join("");
  const [colon, outer, inner] = style.compact ? [":", "", ""] : [": ", "\n  ", "\n    "];
  function* pieces(): Generator<string> {
    // The tags go in before the summary's closing brace.
    let text = `${summary.slice(0, summary.lastIndexOf("}")).trimEnd()},${outer}"tags"${colon}[`;
    let separator = "";
    for (const part of partsOf(file, options)) {
      if (!isTag(part)) continue;
      const json = tagJson(part, options);
      const line = hasScriptData(part)
        ? [...plainJson(json, { ...options, compact: true })].join("")
        : JSON.stringify(json);
      text += separator + inner + line.trimEnd();
      separator = ",";
      if (text.length < CHUNK_LENGTH) continue;
      yield text;
      text = "";
    }
    yield `${text}${outer}]${style.compact ? "" : "\n"}}\n`;
  }
  return pieces();
}
