// Finds the slot in a document's JSON that holds a value's child. Paths name values, so they skip the tags.
import { AmfError } from "../../errors.ts";
import { findEntry } from "../../path.ts";
import { indexNamedBy, setProperty } from "../../values/properties.ts";
import { keyFor, memberKeysOf, nameFor } from "../member-keys.ts";
import { holdsMembers, isJsonObject, itemsOf, type Json, type JsonObject, tagOf } from "../nodes.ts";
import type { SharedNodes } from "../shared-nodes.ts";

/** A slot of a JSON object or array. It may be empty. */
export interface Place {
  holder: JsonObject | Json[];
  key: string | number;
  /** Adds the holder to the document, if it is a new dictionary entry. */
  attach?: () => void;
}

export function nodeIn({ holder, key }: Place): Json | undefined {
  return Object.hasOwn(holder, key) ? (holder as JsonObject)[key] : undefined;
}

export function putIn({ holder, key, attach }: Place, node: Json): void {
  setProperty(holder, String(key), node);
  attach?.();
}

/**
 * Returns the node that holds a value's children, after resolving references and wrappers. Each reference is added to
 * `followed`.
 */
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
  const items = itemsOf(content);
  if (tag === "$dictionary" && items) return entryPlace(items, step);
  const member = holdsMembers(tag) ? { holder: content, key: keyFor(step) } : undefined;
  if (member && nodeIn(member) !== undefined) return member;
  return (items && itemPlace(items, step)) ?? member;
}

/** The names of the children, for a message. */
export function namesIn(content: Json): string[] {
  return isJsonObject(content) ? memberKeysOf(content).map((key) => nameFor(key) as string) : [];
}

function itemPlace(items: Json[], step: string): Place | undefined {
  const index = indexNamedBy(step);
  return index >= 0 && index <= items.length ? { holder: items, key: index } : undefined;
}

function entryPlace(entries: Json[], step: string): Place | undefined {
  const keys = entries.map((entry) => {
    const key = Array.isArray(entry) ? entry[0] : undefined;
    return isJsonObject(key) ? (key.$string ?? key.$number) : key;
  });
  const found = findEntry(keys, step);
  const entry = found ? entries[found.index] : [step];
  if (!Array.isArray(entry)) return undefined;
  if (found) return { holder: entry, key: found.half === "key" ? 0 : 1 };
  return { holder: entry, key: 1, attach: () => entries.push(entry) };
}
