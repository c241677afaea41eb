// AMF values that lie inside another format: FLV's script tags and RTMP's messages.
import { AmfError } from "@amfkit/amf";
import { type AmfDocument, type Json, outline, toDocument } from "@amfkit/amf/document";
import { editScriptTag, type FlvTag, locateScriptData } from "@amfkit/flv";
import { type FileOptions, quietly } from "../../core/options.ts";
import type { OutlineField, OutlineNode, Range } from "../../core/outline.ts";

export type Body = Pick<FlvTag, "type" | "data">;

/** Maps a range in a body to ranges in the file. RTMP's chunking can split one range into several. */
export type Layout = (field: OutlineField) => OutlineField[];

export function layoutFrom(offset: number): Layout {
  return ({ start, end, meaning }) => [{ start: offset + start, end: offset + end, meaning }];
}

export function rangeIn(layout: Layout, { start, end }: Range): Range {
  const pieces = layout({ start, end, meaning: "" });
  return { start: pieces[0].start, end: pieces[pieces.length - 1].end };
}

/** Where a body is in its file. */
export interface Site {
  layout: Layout;
  /** Converts a path within the body's list of values to a path from the file's root. */
  pathOf(inValues: string): string;
}

/**
 * Builds a body's `values` node. Any bytes before the values are its first field. Damage appears as an unreadable
 * child.
 */
export function valuesNode(body: Body, { layout, pathOf }: Site, options: FileOptions): OutlineNode {
  const [{ start, end, amf }] = locateScriptData(body, quietly(options));
  const { root } = outline(amf, { ...quietly(options), format: "amf0", sharedTables: true });
  // An end marker that the writer left out has no bytes.
  const inBody = (range: Range): Range => ({ start: start + range.start, end: Math.min(start + range.end, end) });
  const place = (fields: readonly OutlineField[]): OutlineField[] =>
    fields.filter((field) => field.start < field.end).flatMap(layout);
  const moved = (node: OutlineNode): OutlineNode => ({
    key: node.key,
    type: node.type,
    get text() {
      return node.type === "reference" && node.text ? pathOf(node.text) : node.text;
    },
    ...rangeIn(layout, inBody(node)),
    get fields() {
      return place(node.fields.map((field) => ({ ...field, ...inBody(field) })));
    },
    children: {
      length: node.children.length,
      at(index) {
        const child = node.children.at(index);
        return child && moved(child);
      },
    },
  });
  const fields = place([
    { start: 0, end: start, meaning: start === 1 ? "leading byte" : "video header" },
    { start: start + root.end, end: body.data.length, meaning: "not read" },
  ]);
  return { ...moved(root), key: "values", fields, ...rangeIn(layout, { start: 0, end: body.data.length }) };
}

export function documentOfBody(body: Body, options: FileOptions): AmfDocument {
  const [{ amf }] = locateScriptData(body, options);
  return toDocument(amf, { ...options, format: "amf0", sharedTables: true });
}

/** Returns the body's bytes with its values replaced by `values`. */
export function bodyWith(body: Body, values: Json[], options: FileOptions): Uint8Array {
  return editScriptTag(body, (document) => Object.assign(document, { values }), options);
}

/**
 * True for damage to one body, which leaves the rest of the file readable. An exceeded limit does not count, and stops
 * the whole read.
 */
export function isDamage(error: unknown): error is AmfError {
  return error instanceof AmfError && error.code !== "LIMIT_EXCEEDED" && error.code !== "DEPTH_EXCEEDED";
}

/** Reports each warning code only once, because a live recording repeats its writer's mistakes thousands of times. */
export function withEachWarningOnce(options: FileOptions): FileOptions {
  const given = new Set<string>();
  return {
    ...options,
    onWarning(warning) {
      if (!given.has(warning.code)) options.onWarning?.(warning);
      given.add(warning.code);
    },
  };
}
