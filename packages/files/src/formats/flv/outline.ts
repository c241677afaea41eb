// An FLV as a tree. The nodes of its tags are made when they are asked for.
import { AmfError } from "@amfkit/amf";
import { type FlvHeader, hasScriptData, isFlv, type MediaHeader, TagType } from "@amfkit/flv";
import type { ByteFile } from "../../core/format.ts";
import type { FileOptions } from "../../core/options.ts";
import { type Outline, type OutlineField, type OutlineNode, type Problem, problemOf } from "../../core/outline.ts";
import { counted } from "../../text/spellings.ts";
import { isDamage, layoutFrom, type Site, valuesNode } from "../amf/embedded-values.ts";
import { metadataPlaceIn, valuesOrError } from "./json.ts";
import { bodyOf, isTag, partsOf, rowOf, TAG_HEADER_BYTES, type TagRow, TagTable } from "./tags.ts";

const FILE_HEADER = { signature: 3, version: 1, flags: 1, "header length": 4 };
const TAG_HEADER = { "tag type": 1, length: 3, time: 3, "time, high byte": 1, stream: 3 };
const KINDS: Record<number, string | undefined> = { 8: "audio", 9: "video", 15: "AMF3 script", 18: "script" };

export function flvOutline(file: ByteFile, options: FileOptions, wishes?: { interactive?: boolean }): Outline {
  const table = new TagTable(file);
  const parts = partsOf(file, options);
  const header = parts.next().value as FlvHeader;
  const start = header.header?.length ?? 13;
  let end = start;
  let problem: Problem | undefined;
  let hasMetadata = false;
  try {
    for (const part of parts) {
      if (!isTag(part)) break;
      if (hasScriptData(part)) valuesOrError(part, options);
      hasMetadata ||= metadataPlaceIn(part) !== undefined;
      end = rowOf(part, table.length).end;
      table.add(part);
    }
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    problem = problemOf(error);
  }

  const metadata = table.length > 0 ? metadataNode(file, table.at(0), options) : undefined;
  const skipped = metadata ? 1 : 0;
  const length = table.length - skipped;
  const at = (index: number): OutlineNode | undefined =>
    index >= 0 && index < length ? tagNode(file, table.at(index + skipped), options) : undefined;
  const tags = { key: "tags", type: "list", start: metadata?.end ?? start, end, fields: [], children: { length, at } };
  // A header that starts with an ID3 tag is shown as one field.
  const known = header.header && !isFlv(header.header.subarray(0, 4)) ? [] : fieldsFrom(0, FILE_HEADER);
  const fields = [...known, { start: known.at(-1)?.end ?? 0, end: start, meaning: "before the first tag" }];
  if (end < file.length && !problem) fields.push({ start: end, end: file.length, meaning: "no whole tag" });
  const streams = [header.hasAudio && "audio", header.hasVideo && "video"].filter(Boolean).join(" and ");
  const text = `${streams || "no audio or video"} announced, ${counted(table.length, "tag")}`;
  const vacancy = {
    key: "metadata",
    type: "ECMA array",
    text: "none yet",
    start,
    end: start,
    fields: [],
    children: [],
  };
  const first = metadata ?? (wishes?.interactive && !hasMetadata && !problem ? vacancy : undefined);
  const children = first ? [first, tags] : [tags];
  return {
    root: { type: "FLV", text, start: 0, end: problem ? end : file.length, fields, children },
    problem,
    depthOfValues: ([list, , values]) => (list === "metadata" ? 1 : values === "values" ? 3 : undefined),
    canRemove: ([list, index, values]) =>
      list === "metadata"
        ? hasMetadata
        : index !== undefined && values === undefined && table.at(Number(index)).hasValues,
  };
}

function fieldsFrom(start: number, sizes: Record<string, number>): OutlineField[] {
  let end = start;
  return Object.entries(sizes).map(([meaning, size]) => {
    end += size;
    return { start: end - size, end, meaning };
  });
}

function tagNode(
  file: ByteFile,
  row: TagRow,
  options: FileOptions,
  pathOf = (path: string) => `tags[${row.index}].values${path}`,
): OutlineNode {
  const { index, offset, end, type, timestamp, length } = row;
  const bodyStart = offset + TAG_HEADER_BYTES;
  const kind = KINDS[type & ~TagType.FILTERED];
  const values = row.hasValues ? valuesOf(file, row, { layout: layoutFrom(bodyStart), pathOf }, options) : undefined;
  return {
    key: index,
    type: kind ? `${type & TagType.FILTERED ? "encrypted " : ""}${kind} tag` : `tag of type ${type}`,
    text: [`${timestamp} ms`, counted(length, "byte"), ...(row.media ? factsOf(row.media) : [])].join(", "),
    start: offset,
    end,
    get fields() {
      const body = values ? [] : [{ start: bodyStart, end: bodyStart + length, meaning: "data" }];
      const pointer = { start: bodyStart + length, end, meaning: "back pointer" };
      return [...fieldsFrom(offset, TAG_HEADER), ...body, pointer].filter((field) => field.start < field.end);
    },
    children: values ? [values] : [],
  };
}

function factsOf({ codec, isSequenceHeader, isKeyframe, compositionTime, track }: MediaHeader): string[] {
  return [
    codec,
    track > 0 && `track ${track}`,
    isSequenceHeader && "sequence header",
    isKeyframe && "keyframe",
    compositionTime !== 0 && `shown ${compositionTime} ms later`,
  ].filter((fact) => fact !== false);
}

function valuesOf(file: ByteFile, row: TagRow, site: Site, options: FileOptions): OutlineNode | undefined {
  try {
    return valuesNode(bodyOf(file, row), site, options);
  } catch (error) {
    // A video tag's headers are truncated. The first pass has already warned about that.
    if (isDamage(error)) return undefined;
    throw error;
  }
}

/** If the first tag is the metadata, builds a node named `metadata`, as in paths. That node covers the whole tag. */
function metadataNode(file: ByteFile, row: TagRow, options: FileOptions): OutlineNode | undefined {
  const place = metadataPlaceIn(bodyOf(file, row));
  if (place === undefined) return undefined;
  const tag = tagNode(file, row, options, (path) => path.replace(`[${place}]`, "metadata"));
  const values = tag.children.at(0) as OutlineNode;
  const value = values.children.at(place);
  if (!value || values.children.length > place + 1 || value.children.length === 0) return undefined;
  const name = { start: values.children.at(0)?.start ?? value.start, end: value.start, meaning: "name" };
  const fields = [...tag.fields, ...values.fields, name, ...value.fields].sort((a, b) => a.start - b.start);
  return { ...value, key: "metadata", text: value.text ?? "onMetaData", start: tag.start, end: tag.end, fields };
}
