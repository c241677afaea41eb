// Script data as JavaScript values (FLV 10.1, annex E.4.4).
import { AmfError, EcmaArray, encodeAll, type WriteOptions } from "@amfkit/amf";
import { Amf0RunReader } from "@amfkit/amf/codec";
import { describeNode, fromDocument, toEcmaArray } from "@amfkit/amf/document";
import { concatBytes, encodeUtf8 } from "@amfkit/bytes/core";
import { isScriptType, type NewTag, TagType } from "../container/tags.ts";
import { unwritable } from "../container/write.ts";
import { METADATA_BYTE } from "../media/header.ts";
import { type FlvOptions, withoutWarnings } from "../options.ts";
import {
  documentOf,
  inFile,
  nameOf,
  rangesOf,
  SCRIPT_AMF,
  type ScriptRange,
  type ScriptTag,
  withEndMarker,
} from "./locate.ts";

/** Options of {@link encodeScriptTag}. */
export interface ScriptTagOptions extends WriteOptions {
  /** Default 18. With 15, objects are written as AMF3. With 9, the result is an enhanced video tag and needs `fourCc`. */
  type?: number;
  /** Milliseconds. Default 0. */
  timestamp?: number;
  /** The codec that a video tag's metadata is for, such as `hvc1`. */
  fourCc?: string;
}

/**
 * Decodes the values of a script tag or an RTMP data message, such as `["onMetaData", { duration: 3.2 }]`.
 *
 * The values are returned as the tag has them, including any `@setDataFrame` in front, and they share one set of
 * reference tables. An ECMA array becomes an `EcmaArray`. A tag of type 15 is read with or without its leading zero. An
 * Enhanced FLV video tag gives its metadata, such as `["colorInfo", {...}]`, for each of its tracks.
 * @throws AmfError if the tag has no script data, or the data is damaged or exceeds a limit.
 * @example
 * ```ts
 * import { decodeScriptTag, encodeScriptTag } from "@amfkit/flv";
 *
 * const tag = encodeScriptTag(["onMetaData", { duration: 3.2 }]);
 * const [name, metadata] = decodeScriptTag(tag) as [string, { duration: number }];
 * console.log(name, metadata.duration); // => onMetaData 3.2
 * ```
 */
export function decodeScriptTag(tag: ScriptTag, options: FlvOptions = {}): unknown[] {
  return rangesOf(tag).flatMap((range) => {
    try {
      return decodeRange(tag, range, options);
    } catch (error) {
      const mended = error instanceof AmfError && withEndMarker(tag, range, error, options);
      if (!mended) throw inFile(error, tag, range);
      return decodeRange(tag, mended, options);
    }
  });
}

function decodeRange(tag: ScriptTag, { amf }: ScriptRange, options: FlvOptions): unknown[] {
  const values = new Amf0RunReader(options).values(amf);
  if (options.onWarning && values.some((value) => value instanceof EcmaArray)) checkCounts(tag, amf, options);
  return values;
}

/**
 * Warns about wrong counts in top-level ECMA arrays. Nested ones are not checked, because Flash itself counts only
 * their numbered members.
 */
function checkCounts(tag: ScriptTag, amf: Uint8Array, options: FlvOptions): void {
  const document = documentOf(amf, withoutWarnings(options));
  for (const node of document.values.filter((value) => describeNode(value).type === "ecmaArray")) {
    const { size: members, declaredSize: count } = describeNode(node, document);
    if (count !== members)
      options.onWarning?.({
        code: "ECMA_COUNT",
        message: `${nameOf(tag)} counts ${count} entries, but has ${members}.`,
      });
  }
}

/**
 * Makes a tag that holds `values`, which are usually a name and one `EcmaArray`. The array's count is set to its number
 * of entries. A value that AMF0 has no type for is embedded as AMF3.
 * @throws AmfError for a value that AMF cannot carry.
 * @example
 * ```ts
 * import { EcmaArray } from "@amfkit/amf";
 * import { encodeScriptTag } from "@amfkit/flv";
 *
 * const tag = encodeScriptTag(["onCuePoint", new EcmaArray({ name: "credits", time: 90 })], { timestamp: 90_000 });
 * console.log(tag.type, tag.timestamp); // => 18 90000
 * ```
 */
export function encodeScriptTag(values: readonly unknown[], options: ScriptTagOptions = {}): NewTag {
  const { type = TagType.SCRIPT, timestamp = 0 } = options;
  const prefix = prefixOf(type, options.fourCc);
  let amf = encodeAll(values, { ...options, ...SCRIPT_AMF, switchToAmf3: type === TagType.SCRIPT_AMF3 });
  if (values.some((value) => value instanceof EcmaArray)) {
    const document = documentOf(amf, { ...options, onWarning: undefined });
    for (const { type, node } of document.values.map((value) => describeNode(value)))
      if (type === "ecmaArray") toEcmaArray(node);
    amf = fromDocument(document, options);
  }
  return { type, timestamp, data: prefix.length > 0 ? concatBytes([Uint8Array.from(prefix), amf]) : amf };
}

function prefixOf(type: number, fourCc = ""): number[] {
  if (isScriptType(type)) return type === TagType.SCRIPT_AMF3 ? [0] : [];
  if (type !== TagType.VIDEO) throw unwritable(`Script data goes in tags of type 18, 15 or 9, not ${String(type)}`);
  if (!/^[ -~]{4}$/.test(fourCc)) throw unwritable("A video tag's metadata needs a fourCc of four ASCII characters");
  return [METADATA_BYTE, ...encodeUtf8(fourCc)];
}
