// Making nodes, for formats that carry AMF0 and edit it through a document.
import { encode } from "../encode.ts";
import type { ReadOptions, WriteOptions } from "../options.ts";
import { setProperty } from "../values/properties.ts";
import { memberKeysOf } from "./member-keys.ts";
import { isJsonObject, type Json, type JsonObject } from "./nodes.ts";
import { toDocument } from "./to-document.ts";

/**
 * The node that any AMF0 document writes as `encode` writes `value`. Give it to `replaceAt` or `insertAt`.
 * @throws AmfError for a value that AMF cannot carry.
 */
export function toNode(value: unknown, options: ReadOptions & WriteOptions = {}): Json {
  // As a member, it is numbered like any value that is not the outermost one.
  const bytes = encode({ value }, { ...options, version: 0 });
  const { values, habits } = toDocument(bytes, { ...options, format: "amf0", sharedTables: true });
  const [holder] = values as JsonObject[];
  return withArrayTags(holder.value, habits?.arrays === "ecma" ? "$ecma" : "$array");
}

/** What a bare JSON array is written as depends on the habits of its document. */
function withArrayTags(node: Json, tag: string): Json {
  if (Array.isArray(node)) return { [tag]: node.map((item) => withArrayTags(item, tag)) };
  if (!isJsonObject(node)) return node;
  for (const list of ["$array", "$ecma"]) {
    if (list in node) node[list] = (node[list] as Json[]).map((item) => withArrayTags(item, tag));
  }
  for (const key of memberKeysOf(node)) setProperty(node, key, withArrayTags(node[key], tag));
  return node;
}

/**
 * An ECMA array whose count is the number of its members, as FLV asks. It takes the items of a JSON array, or changes
 * the node of an ECMA array in place.
 */
export function toEcmaArray(node: Json = []): JsonObject {
  return Object.assign(isJsonObject(node) ? node : { $ecma: node }, { $count: "members" });
}
