// Paths into an FLV: `metadata`, `tags[N]` and `tags[N].values`.

import { AmfError, decode } from "@amfkit/amf";
import {
  type AmfDocument,
  formatPath,
  fromDocument,
  type Json,
  type JsonObject,
  type PathStep,
  toEcmaArray,
} from "@amfkit/amf/document";
import { decodeScriptTag, type FlvTag, hasScriptData } from "@amfkit/flv";
import type { ByteFile, Place } from "../../core/format.ts";
import { shareOut } from "../../core/memory.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { counted } from "../../text/spellings.ts";
import { bodyWith, documentOfBody } from "../amf/embedded-values.ts";
import { metadataPlaceIn, summaryOf, tagJson } from "./json.ts";
import { editFlvFile, isTag, partsOf } from "./tags.ts";

const AFTER_SET_DATA_FRAME = 2;
/** The most tags that are built in memory as one value. */
const MOST_TAGS_AS_ONE_VALUE = 200_000;

export function placeInFlv(file: ByteFile, path: readonly PathStep[], options: FileOptions): Place {
  if (path[0] === "metadata") return metadataPlace(file, path, options);
  if (path[0] === "tags" && path.length > 1) return tagPlace(file, path, options);
  const refuse = (): never => {
    const advice = "In an FLV, the values are at metadata and tags[N].values.";
    throw new AmfError("INVALID_PATH", "There is no AMF value", { path: formatPath(path), advice });
  };
  const needsTags = path.length === 0 || path[0] === "tags";
  const values = (): object => ({ ...summaryOf(file, options), ...(needsTags && { tags: allTags(file, options) }) });
  return { path, values, document: refuse, write: refuse };
}

function allTags(file: ByteFile, options: FileOptions): object[] {
  const sizes: number[] = [];
  for (const part of partsOf(file, {})) {
    if (isTag(part) && hasScriptData(part) && sizes.push(part.data.length) > MOST_TAGS_AS_ONE_VALUE) break;
  }
  // The values of all script tags are held at once.
  const shareFor = shareOut(options.maxMemoryBytes ?? Infinity, sizes);
  const jsonOf = (tag: FlvTag): object =>
    tagJson(tag, hasScriptData(tag) ? { ...options, maxMemoryBytes: shareFor(tag.data.length) } : options);
  const tags: object[] = [];
  for (const part of partsOf(file, options)) {
    if (isTag(part) && tags.push(jsonOf(part)) > MOST_TAGS_AS_ONE_VALUE)
      throw new AmfError("LIMIT_EXCEEDED", "There are too many tags for one value", {
        advice: "Decode the file instead.",
      });
  }
  return tags;
}

/** Returns the first tag that passes `isWanted`, or the number of tags if none does. */
function findTag(file: ByteFile, isWanted: (tag: FlvTag, index: number) => boolean): FlvTag | number {
  let index = 0;
  for (const part of partsOf(file, {})) if (isTag(part) && isWanted(part, index++)) return part;
  return index;
}

/**
 * Wraps `value` in a document. `value` mirrors the FLV's structure, so that error messages show the FLV's own paths.
 */
function around({ amfkit, format, habits }: AmfDocument, value: JsonObject): AmfDocument {
  return { amfkit, format, ...(habits && { habits }), value };
}

/** Returns the file with the values of `tag` replaced. If `values` is `undefined`, the tag is removed. */
function withValues(
  file: ByteFile,
  tag: FlvTag,
  values: Json[] | undefined,
  options: FileOptions,
): Iterable<Uint8Array> {
  const data = values ? bodyWith(tag, values, options) : null;
  if (data && metadataPlaceIn({ ...tag, data }) === AFTER_SET_DATA_FRAME) {
    const message =
      'Players do not see this metadata, because its tag starts with @setDataFrame. "amfkit flv index" mends that.';
    options.onWarning?.({ code: "HIDDEN_METADATA", message });
  }
  return editFlvFile(file, { script: ({ offset }) => (offset === tag.offset ? data : undefined) }, options);
}

function metadataPlace(file: ByteFile, path: readonly PathStep[], options: FileOptions): Place {
  const found = findTag(file, (tag) => metadataPlaceIn(tag) !== undefined);
  const tag = typeof found === "number" ? undefined : found;
  const place = (tag && metadataPlaceIn(tag)) ?? 0;
  const stored = (given: FileOptions): AmfDocument =>
    tag ? documentOfBody(tag, given) : { amfkit: 1, format: "amf0", values: [] };
  return {
    path,
    values() {
      const values = tag ? decodeScriptTag(tag, options) : [];
      if (place < values.length) return { metadata: values[place] };
      throw new AmfError("INVALID_PATH", "The file has no metadata", { advice: '"amfkit flv index" adds some.' });
    },
    document() {
      const document = stored(options);
      return around(document, { metadata: document.values?.[place] ?? toEcmaArray() });
    },
    write(document) {
      const { metadata } = document.value as JsonObject;
      const { values = [] } = stored(quietly(options));
      if (tag)
        return withValues(
          file,
          tag,
          metadata === undefined ? undefined : values.toSpliced(place, 1, metadata),
          options,
        );
      const entries =
        metadata === undefined ? {} : decode(fromDocument({ ...document, value: metadata }, options), { version: 0 });
      if (typeof entries !== "object") throw new AmfError("UNSUPPORTED_VALUE", "The metadata must be an object");
      return editFlvFile(file, { metadata: { ...entries } }, options);
    },
  };
}

function tagPlace(file: ByteFile, path: readonly PathStep[], options: FileOptions): Place {
  const key = String(path[1]);
  const tag = findTag(file, (_, index) => String(index) === key);
  const at = formatPath(path.slice(0, 2));
  if (typeof tag === "number")
    throw new AmfError("INVALID_PATH", "There is no value", {
      path: at,
      advice: `The file has ${counted(tag, "tag")}.`,
    });
  const notValues = (): AmfError => {
    const advice = hasScriptData(tag) ? `Its values are at ${at}.values.` : "Only script tags have any.";
    return new AmfError("INVALID_PATH", "There is no AMF value", { path: formatPath(path), advice });
  };
  return {
    path,
    values: () => ({ tags: { [key]: tagJson(tag, options) } }),
    document() {
      if (!hasScriptData(tag) || (path[2] ?? "values") !== "values") throw notValues();
      const document = documentOfBody(tag, options);
      return around(document, { tags: { [key]: { values: document.values ?? [] } } });
    },
    write(document) {
      const edited = ((document.value as JsonObject).tags as JsonObject)[key] as JsonObject | undefined;
      if (edited !== undefined && !Array.isArray(edited?.values)) throw notValues();
      return withValues(file, tag, edited?.values as Json[] | undefined, options);
    },
  };
}
