import { lengthFor } from "../values/array-parts.ts";
import { type CountRule, countBy } from "./habits.ts";
import { memberKeysOf, nameFor } from "./member-keys.ts";
import {
  type AmfDocument,
  isJsonObject,
  itemsOf,
  type Json,
  type JsonObject,
  type Tag,
  tagOf,
  unwrapped,
} from "./nodes.ts";
import { SharedNodes } from "./shared-nodes.ts";

/** The type, value and size of a node, regardless of the tags that it uses. */
export interface NodeDescription {
  /** A Flex collection has the type of what it holds. `array` includes vectors, and `xml` includes XMLDocument. */
  type:
    | "undefined"
    | "null"
    | "boolean"
    | "number"
    | "string"
    | "date"
    | "xml"
    | "bytes"
    | "object"
    | "array"
    | "ecmaArray"
    | "dictionary"
    | "reference";
  /** The node itself, without its AMF0 or AMF3 wrapper. For a reference that was followed, the shared object. */
  node: Json;
  /** A leaf's value. A date has its text or milliseconds, and a ByteArray its hex digits. */
  value?: string | number | boolean;
  /** The `$id` of a shared object. */
  id?: string;
  /** A container's positional items. This is the document's own array, so changing it changes the document. */
  items?: Json[];
  /** The number of items and members. */
  size: number;
  /** For an ECMA array: the count that is written before its members. */
  declaredSize?: number;
}

const TYPE_BY_TAG: Partial<Record<Tag, NodeDescription["type"]>> = {
  $undefined: "undefined",
  $unsupported: "undefined",
  $boolean: "boolean",
  $number: "number",
  $string: "string",
  $date: "date",
  $xml: "xml",
  $xmlDocument: "xml",
  $bytes: "bytes",
  $array: "array",
  $vector: "array",
  $ecma: "ecmaArray",
  $dictionary: "dictionary",
  $ref: "reference",
};

/**
 * Describes a node, so that callers need not know the tags. If `document` is given, references are followed and its
 * habits are applied.
 * @example
 * ```ts
 * import { describeNode } from "@amfkit/amf/document";
 *
 * const { type, size } = describeNode({ $vector: [1, 2, 3], $of: "int" });
 * console.log(type, size); // => array 3
 * ```
 */
export function describeNode(given: Json, document?: AmfDocument): NodeDescription {
  let node = unwrapped(given);
  if (document && isJsonObject(node) && typeof node.$ref === "string") node = new SharedNodes(document).get(node.$ref);
  if (node === null) return { type: "null", node, size: 0 };
  if (Array.isArray(node)) return { type: "array", node, items: node, size: node.length };
  if (typeof node !== "object")
    return { type: typeof node as "string" | "number" | "boolean", node, value: node, size: 0 };

  const tag = tagOf(node);
  const id = typeof node.$id === "string" ? node.$id : undefined;
  if (tag === "$source") return { ...describeNode(node.$source), node, id };
  const type = TYPE_BY_TAG[tag] ?? "object";
  const items = itemsOf(node);
  const size = (items?.length ?? 0) + memberKeysOf(node).length;
  if (type === "ecmaArray") return { type, node, id, items, size, declaredSize: declaredSizeOf(node, size, document) };
  const payload = type === "object" || type === "undefined" ? undefined : node[tag];
  if (typeof payload === "object" || payload === undefined) return { type, node, id, items, size };
  return { type, node, id, value: type === "number" ? Number(payload) : payload, size };
}

function declaredSizeOf(node: JsonObject, size: number, document: AmfDocument | undefined): number {
  const rule = node.$count ?? document?.habits?.ecmaCount ?? "length";
  if (typeof rule === "number") return rule;
  const names = memberKeysOf(node).map((key) => nameFor(key) as string);
  return countBy(rule as CountRule, lengthFor(size - names.length, names), size);
}

/** Tags that occur only in documents. `$id` and `$ref` are not listed, because they are common in ordinary JSON. */
const TELLING_TAGS = ["$class", "$vector", "$xml", "$xmlDocument", "$ecma", "$array"];

/**
 * True if `json` has a tag for a class, vector, XML or array type at any depth. Such JSON is meant as a document node,
 * not as ordinary data.
 * @example
 * ```ts
 * import { hasDocumentTags } from "@amfkit/amf/document";
 *
 * console.log(hasDocumentTags({ item: { $class: "game.Item" } })); // => true
 * console.log(hasDocumentTags({ item: { $id: 7 } })); // => false
 * ```
 */
export function hasDocumentTags(json: unknown): boolean {
  const pending = [json];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node !== "object" || node === null) continue;
    if (TELLING_TAGS.some((tag) => Object.hasOwn(node, tag))) return true;
    for (const member of Object.values(node)) pending.push(member);
  }
  return false;
}
