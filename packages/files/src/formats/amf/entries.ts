// Removing and renaming the entries of a document's containers.
import { type AmfDocument, getAt, type Json, type JsonObject, type PathStep } from "@amfkit/amf/document";
import { holderOf, isMemberKey, isObject, itemsOf, keepSharedObjects, memberKey, resolverFor } from "./json-nodes.ts";

const INDEX = /^(0|[1-9]\d*)$/;
const ENTRY_HALF = /^\$(?:key|value)(\d+)$/;
export const WHOLE_STAYS = "A whole file, save or packet cannot be removed. Name a value in it.";

/** Removes the value at `path`. Returns whether some of it stays, because other places refer to it. */
export function removeAt(document: AmfDocument, path: readonly PathStep[]): boolean {
  const removed = getAt(document, path);
  if (path.length === 0) throw new Error(WHOLE_STAYS);
  if (document.format === "packet" && path.length === 1) throw new Error(`A packet must have its list of ${path[0]}.`);
  const holder = holderAt(document, path.slice(0, -1));
  const name = String(path.at(-1));
  const items = itemsOf(holder);
  if (isObject(holder) && "$dictionary" in holder && items) {
    return keepSharedObjects(document, items.splice(entryIndexOf(items, name), 1));
  }
  if (isObject(holder) && Object.hasOwn(holder, memberKey(name))) removeMember(holder, name);
  else if (items) removeItem(holder, items, Number(name));
  // In AMF0 a Flex collection has its items in a member.
  else return removeAt(document, [...path.slice(0, -1), "source", name]);
  return keepSharedObjects(document, removed);
}

/** Gives the entry at `path` another name, in the same place. */
export function renameAt(document: AmfDocument, path: readonly PathStep[], name: string): void {
  const holder = holderAt(document, path.slice(0, -1)) as JsonObject;
  const oldName = String(path.at(-1));
  if ("$dictionary" in holder) {
    const entries = holder.$dictionary as Json[][];
    entries[entryIndexOf(entries, oldName)][0] = name;
    return;
  }
  const [oldKey, key] = [memberKey(oldName), memberKey(name)];
  const renamed = (each: Json): Json => (each === oldKey ? key : each);
  const order = (holder.$order ?? Object.keys(holder).filter(isEntryKey)) as string[];
  Object.defineProperty(holder, key, Object.getOwnPropertyDescriptor(holder, oldKey) as PropertyDescriptor);
  removeMember(holder, oldName);
  holder.$order = order.map(renamed);
  if (Array.isArray(holder.$sealed)) holder.$sealed = holder.$sealed.map(renamed);
}

function holderAt(document: AmfDocument, path: readonly PathStep[]): Json {
  const resolve = resolverFor(document);
  const seen = new Set<Json>();
  let node = getAt(document, path);
  while (!seen.has(node)) {
    seen.add(node);
    node = holderOf(resolve(node));
  }
  return node;
}

function isEntryKey(key: string): boolean {
  return isMemberKey(key) || /^\$\d+:/.test(key);
}

/** Earlier members of the same name go too, or one of them would take its place. */
function removeMember(holder: JsonObject, name: string): void {
  for (const key of Object.keys(holder)) {
    if (key === memberKey(name) || /^\$\d+:(.*)$/s.exec(key)?.[1] === name) delete holder[key];
  }
}

/** Later items move up, unless the array has holes: its numbers are then keys, and stay with their values. */
function removeItem(holder: Json, items: Json[], index: number): void {
  if (!isObject(holder) || !Object.keys(holder).some((key) => INDEX.test(key))) {
    items.splice(index, 1);
    return;
  }
  for (const [offset, item] of items.splice(index).entries()) if (offset > 0) holder[index + offset] = item;
}

/** As paths find a dictionary's entry: by its key, or as `$key3` and `$value3` by its position. */
function entryIndexOf(entries: Json[], step: string): number {
  const named = entries.findLastIndex((entry) => {
    const [key] = entry as Json[];
    const bare = isObject(key) ? (key.$string ?? key.$number) : key;
    return (typeof bare === "string" || typeof bare === "number") && String(bare) === step;
  });
  return named >= 0 ? named : Number(ENTRY_HALF.exec(step)?.[1]);
}
