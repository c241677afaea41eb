// Making nodes, for formats that carry AMF0 and edit it through a document.
import { encode } from "../encode.ts";
import type { ReadOptions, WriteOptions } from "../options.ts";
import { setProperty } from "../values/properties.ts";
import { memberKeysOf } from "./member-keys.ts";
import { isJsonObject, type Json, type JsonObject } from "./nodes.ts";
import { toDocument } from "./to-document.ts";

/**
 * Converts a JavaScript value to a node for `replaceAt` or `insertAt`. In any AMF0 document, the node is written the
 * way that `encode` writes `value`.
 * @throws AmfError for a value that AMF cannot carry.
 * @example
 * ```ts
 * import { toNode } from "@amfkit/amf/document";
 *
 * console.log(JSON.stringify(toNode(new Date(0)))); // => {"$date":"1970-01-01T00:00:00.000Z"}
 * ```
 */
export function toNode(value: unknown, options: ReadOptions & WriteOptions = {}): Json {
  // Wrap the value in an object, so that its references are numbered like those of any nested value.
  const bytes = encode({ value }, { ...options, version: 0 });
  const { values, habits } = toDocument(bytes, { ...options, format: "amf0", sharedTables: true });
  const [holder] = values as JsonObject[];
  return withArrayTags(holder.value, habits?.arrays === "ecma" ? "$ecma" : "$array");
}

/** Tags every bare JSON array, whose AMF0 type would otherwise depend on the habits of the target document. */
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
 * Returns an ECMA array node whose count field is its number of members, as FLV requires. Given a JSON array, it wraps
 * the items. Given an ECMA array node, it changes that node in place.
 * @example
 * ```ts
 * import { toEcmaArray } from "@amfkit/amf/document";
 *
 * const metadata = toEcmaArray();
 * metadata.duration = 12.5;
 * console.log(JSON.stringify(metadata)); // => {"$ecma":[],"$count":"members","duration":12.5}
 * ```
 */
export function toEcmaArray(node: Json = []): JsonObject {
  return Object.assign(isJsonObject(node) ? node : { $ecma: node }, { $count: "members" });
}
