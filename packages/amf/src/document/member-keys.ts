// Maps member names to JSON keys. The name `$name` becomes `$$name`. If several members have the same name, all but the
// last become `$1:name`, `$2:name` and so on.
import { setProperty } from "../values/properties.ts";
import { type Json, type JsonObject, type Text, textOf } from "./nodes.ts";

const REPEATED = /^\$\d+:/;

export function keyFor(name: string): string {
  return name.charCodeAt(0) === 0x24 ? `$${name}` : name;
}

/** The member name that a JSON key stands for, or `undefined` for a tag or note. */
export function nameFor(key: string): string | undefined {
  if (key.charCodeAt(0) !== 0x24) return key;
  if (key.charCodeAt(1) === 0x24) return key.slice(1);
  return REPEATED.test(key) ? key.replace(REPEATED, "") : undefined;
}

export function keysFor(names: readonly Text[]): string[] {
  const keys = names.map((name) => keyFor(textOf(name)));
  if (new Set(keys).size === keys.length) return keys;
  const last = new Map(keys.map((key, index) => [key, index]));
  let repeats = 0;
  return keys.map((key, index) => (last.get(key) === index ? key : `$${++repeats}:${textOf(names[index])}`));
}

/** Adds members to `node`, with `$order` if JSON would reorder them and `$keys` for names that have notes. */
export function addMembers(
  node: JsonObject,
  names: readonly Text[],
  values: readonly Json[],
  keys = keysFor(names),
): JsonObject {
  let mayMove = false;
  let notes: JsonObject | undefined;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const name = names[index];
    setProperty(node, key, values[index]);
    mayMove ||= key.charCodeAt(0) <= 0x39;
    if (typeof name === "string") continue;
    const { $string: _, ...nameNotes } = name;
    notes ??= {};
    setProperty(notes, key, nameNotes);
  }
  if (mayMove && memberKeysOf(node).some((key, index) => key !== keys[index])) node.$order = keys;
  if (notes) node.$keys = notes;
  return node;
}

export function memberKeysOf(node: JsonObject): string[] {
  return Object.keys(node).filter((key) => nameFor(key) !== undefined);
}

/** The keys of the earlier members that have this name. */
export function repeatsOf(node: JsonObject, name: string): string[] {
  return Object.keys(node).filter((key) => isRepeat(key) && nameFor(key) === name);
}

/** True for the key of a member that a later one of the same name hides. */
export function isRepeat(key: string): boolean {
  return REPEATED.test(key);
}
