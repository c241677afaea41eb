// The few things that this package has to know of the exact document form (docs/documents.md).
import { encode } from "@amfkit/amf";
import { type AmfDocument, type Json, type JsonObject, toDocument } from "@amfkit/amf/document";
import type { FlvOptions } from "../options.ts";

export type ScriptDocument = AmfDocument & { values: Json[] };
type EcmaNode = JsonObject & { $ecma: Json[] };

export function documentOf(amf: Uint8Array, options: FlvOptions): ScriptDocument {
  return toDocument(amf, { ...options, format: "amf0", sharedTables: true }) as ScriptDocument;
}

/** A value as a node that means the same in any document. `id` must differ for each value that goes into one. */
export function nodeOf(value: unknown, id: string, options: FlvOptions): Json {
  // The ids of shared objects are their paths, so they start with `id`.
  const { values, habits } = documentOf(encode({ [id]: value }, { ...options, version: 0 }), options);
  return withArrayTags((values[0] as JsonObject)[id], habits?.arrays === "ecma" ? "$ecma" : "$array");
}

/** What a bare JSON array is written as depends on the habits of its document. */
function withArrayTags(node: Json, tag: string): Json {
  if (Array.isArray(node)) return { [tag]: node.map((item) => withArrayTags(item, tag)) };
  if (!isNode(node)) return node;
  for (const [key, child] of Object.entries(node)) {
    if (key === "$array" || key === "$ecma") node[key] = (child as Json[]).map((item) => withArrayTags(item, tag));
    else if (isMemberKey(key)) Object.defineProperty(node, key, { value: withArrayTags(child, tag) });
  }
  return node;
}

export function isNode(node: Json | undefined): node is JsonObject {
  return typeof node === "object" && node !== null && !Array.isArray(node);
}

export function isEcmaNode(node: Json): node is EcmaNode {
  return isNode(node) && "$ecma" in node;
}

/** Tags and notes are `$` and a letter. Members' keys are escaped so that they never are. */
export function isMemberKey(key: string): boolean {
  return !/^\$[a-z]/.test(key);
}

export function countMembers(node: EcmaNode): number {
  return node.$ecma.length + Object.keys(node).filter(isMemberKey).length;
}

/** The count field of an ECMA array, by its note or else its document's habit. */
export function declaredCount(node: EcmaNode, habits: JsonObject | undefined): number {
  const rule = node.$count ?? habits?.ecmaCount;
  if (typeof rule === "number") return rule;
  if (rule === "members") return countMembers(node);
  if (rule === "zero") return 0;
  const indexes = Object.keys(node).filter((key) => /^(0|[1-9]\d{0,8})$/.test(key));
  return Math.max(node.$ecma.length, Number(indexes.at(-1) ?? -1) + 1);
}
