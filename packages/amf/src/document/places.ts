// Where in a document's JSON the child of a value stands. Paths speak of values, and pass over the tags.
import { AmfError } from "../errors.ts";
import { indexNamedBy } from "../values/properties.ts";
import { keyFor, memberKeysOf, nameFor } from "./member-keys.ts";
import { holdsMembers, isJsonObject, type Json, type JsonObject, tagOf } from "./nodes.ts";
import type { SharedNodes } from "./shared-nodes.ts";

/** A slot of a JSON object or array. It may be empty. */
export interface Place {
  holder: JsonObject | Json[];
  key: string | number;
  /** For an empty slot that is not yet part of the document: makes it so. */
  attach?: () => void;
}

export function nodeIn({ holder, key }: Place): Json | undefined {
  return Object.hasOwn(holder, key) ? (holder as JsonObject)[key] : undefined;
}

/** The node that holds a value's children, behind any references and wrappers. `followed` collects the former. */
export function contentOf(node: Json, shared: SharedNodes, followed?: Set<JsonObject>): Json {
  const seen = new Set<Json>();
  let content = node;
  while (isJsonObject(content) && !seen.has(content)) {
    seen.add(content);
    const tag = tagOf(content);
    if (tag === "$ref") followed?.add(content);
    if (tag === "$ref") content = shared.get(idIn(content));
    else if (tag === "$amf0" || tag === "$amf3" || tag === "$source") content = content[tag];
  }
  return content;
}

function idIn({ $ref }: JsonObject): string {
  if (typeof $ref === "string") return $ref;
  throw new AmfError("INVALID_DOCUMENT", 'A "$ref" is not a string');
}

/** The place of a child, or of a new one; `undefined` if `content` can have no such child. */
export function placeOf(content: Json, step: string): Place | undefined {
  if (Array.isArray(content)) return itemPlace(content, step);
  if (!isJsonObject(content)) return undefined;
  const tag = tagOf(content);
  const items = tag === "object" ? undefined : content[tag];
  if (tag === "$dictionary" && Array.isArray(items)) return entryPlace(items, step);
  const member = holdsMembers(tag) ? { holder: content, key: keyFor(step) } : undefined;
  if (member && nodeIn(member) !== undefined) return member;
  return (Array.isArray(items) ? itemPlace(items, step) : undefined) ?? member;
}

/** The names of the children, for a message. */
export function namesIn(content: Json): string[] {
  return isJsonObject(content) ? memberKeysOf(content).map((key) => nameFor(key) as string) : [];
}

function itemPlace(items: Json[], step: string): Place | undefined {
  const index = indexNamedBy(step);
  return index >= 0 && index <= items.length ? { holder: items, key: index } : undefined;
}

/** An entry is found by its key, or as `$key3` and `$value3` by its position. */
function entryPlace(entries: Json[], step: string): Place | undefined {
  const keyText = (key: Json): string | undefined => {
    const bare = isJsonObject(key) ? (key.$string ?? key.$number) : key;
    return typeof bare === "string" || typeof bare === "number" ? String(bare) : undefined;
  };
  const found = entries.findLast((entry) => Array.isArray(entry) && keyText(entry[0]) === step);
  if (found) return { holder: found as Json[], key: 1 };
  const [, half, position] = /^\$(key|value)(\d+)$/.exec(step) ?? [];
  const entry = half ? entries[Number(position)] : [step];
  if (!Array.isArray(entry)) return undefined;
  return half
    ? { holder: entry, key: half === "key" ? 0 : 1 }
    : { holder: entry, key: 1, attach: () => entries.push(entry) };
}
