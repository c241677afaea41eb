// Adding, removing and renaming the entries of a container.
import { AmfError, quote } from "../../errors.ts";
import { findEntry, formatPath } from "../../path.ts";
import { indexNamedBy } from "../../values/properties.ts";
import { keyFor, memberKeysOf, nameFor, repeatsOf } from "../member-keys.ts";
import { type AmfDocument, isJsonObject, itemsOf, type Json, type JsonObject, tagOf } from "../nodes.ts";
import { changeAt, type EditOptions } from "./change.ts";
import type { Located, Path } from "./locate.ts";
import { nodeIn, placeOf, putIn } from "./places.ts";
import { Copier, keepSharedObjects, refill } from "./sharing.ts";

/**
 * Inserts a copy of `json` at `path`, in place. It never replaces a value: in a list, later items move to higher
 * indexes.
 * Shared objects in `json` get new ids if theirs are taken, so inserting the result of `getAt` makes an independent
 * duplicate.
 * @throws AmfError `INVALID_PATH` if the parent does not exist, or if the name is taken.
 * @example
 * ```ts
 * import { encode } from "@amfkit/amf";
 * import { getAt, insertAt, toDocument } from "@amfkit/amf/document";
 *
 * const document = toDocument(encode({ items: ["rope", "lamp"] }));
 * insertAt(document, "items[1]", "sword");
 * console.log(getAt(document, "items")); // => [ 'rope', 'sword', 'lamp' ]
 * ```
 */
export function insertAt(document: AmfDocument, path: Path, json: Json, options: EditOptions = {}): void {
  changeAt(document, path, { ...options, wanted: "existingOrNew" }, (place) => {
    const parent = place.parents.at(-1) ?? null;
    const node = new Copier(document).copy(json);
    const items = itemsOf(parent);
    if (nodeIn(place) === undefined) putIn(place, node);
    else if (items === place.holder && !hasHoles(parent)) items.splice(Number(place.key), 0, node);
    else throw nameIsTaken(place, String(place.steps.at(-1) ?? ""));
    return false;
  });
}

/**
 * Removes the value at `path`, in place, as `amfkit delete` does. In a list without holes, later items move to lower
 * indexes. If an object repeats the name, all those members are removed. A removed shared object moves to the next
 * place that refers to it.
 * @throws AmfError `INVALID_PATH` if there is no such value, or if it is the whole file or a packet's `headers` or
 * `messages`.
 * @example
 * ```ts
 * import { encode } from "@amfkit/amf";
 * import { deleteAt, getAt, toDocument } from "@amfkit/amf/document";
 *
 * const document = toDocument(encode({ items: ["rope", "lamp"] }));
 * deleteAt(document, "items[0]");
 * console.log(getAt(document, "items")); // => [ 'lamp' ]
 * ```
 */
export function deleteAt(document: AmfDocument, path: Path, options: EditOptions = {}): void {
  changeAt(document, path, { ...options, wanted: "existing" }, (place) => {
    const { holder, key, steps, parents } = place;
    if (steps.length === 0) throw refusal(place, "A whole file cannot be removed", "Name a value in it.");
    if (document.format === "packet" && steps.length === 1) throw refusal(place, "A packet must keep its list");
    const parent = parents[parents.length - 1];
    const items = itemsOf(parent) as Json[];
    if (isJsonObject(holder))
      return keepSharedObjects(
        document,
        removeMembers(holder, [String(key), ...repeatsOf(holder, String(steps.at(-1)))]),
      );
    // In a dictionary, `holder` is a `[key, value]` pair, and the whole pair is removed.
    const index = holder === items ? Number(key) : items.indexOf(holder);
    const removed = items.splice(index, 1);
    if (hasHoles(parent)) {
      for (const [offset, item] of items.splice(index).entries()) parent[index + 1 + offset] = item;
    }
    return keepSharedObjects(document, removed);
  });
}

/**
 * Renames the entry at `path`, in place. The entry keeps its position.
 * @throws AmfError `INVALID_PATH` if there is no such entry, it has no name of its own, or the new name is taken.
 * @example
 * ```ts
 * import { encode } from "@amfkit/amf";
 * import { renameAt, toDocument } from "@amfkit/amf/document";
 *
 * const document = toDocument(encode({ gold: 12, level: 3 }));
 * renameAt(document, "gold", "coins");
 * console.log(document.value); // => { coins: 12, level: 3 }
 * ```
 */
export function renameAt(document: AmfDocument, path: Path, name: string, options: EditOptions = {}): void {
  changeAt(document, path, { ...options, wanted: "existing" }, (place) => {
    const { holder, steps, parents } = place;
    const parent = parents.at(-1) ?? null;
    const oldName = String(steps.at(-1));
    const tag = isJsonObject(parent) ? tagOf(parent) : undefined;
    const isFrame = document.format === "packet" && steps.length <= 3;
    const hasName = tag === "$dictionary" ? !findEntry([], oldName) : isJsonObject(holder) && tag !== "$message";
    if (!tag || isFrame || !hasName) throw refusal(place, "There is no name to change");
    if (name === oldName) return false;
    if (name === "") throw refusal(place, "The entry needs a name");
    const taken = placeOf(parent, name);
    if (taken && nodeIn(taken) !== undefined) throw nameIsTaken(place, name);

    if (Array.isArray(holder)) {
      holder[0] = typeof holder[0] === "number" && String(Number(name)) === name ? Number(name) : name;
      return false;
    }
    // Remove earlier members with the old name. The renamed member hid them, and they would otherwise become visible.
    const hidden = removeMembers(holder, repeatsOf(holder, oldName));
    renameMember(holder, keyFor(oldName), keyFor(name));
    return keepSharedObjects(document, hidden);
  });
}

function renameMember(node: JsonObject, oldKey: string, newKey: string): void {
  const renamed = <Key extends Json>(key: Key): Key | string => (key === oldKey ? newKey : key);
  const order = (Array.isArray(node.$order) ? node.$order : memberKeysOf(node))
    .filter((key) => key !== newKey)
    .map(renamed);
  refill(
    node,
    Object.entries(node).map(([key, value]) => [renamed(key), value]),
  );
  if ("$order" in node || memberKeysOf(node).some((key, index) => key !== order[index])) node.$order = order;
  if (Array.isArray(node.$sealed)) node.$sealed = node.$sealed.map(renamed);
}

function removeMembers(node: JsonObject, keys: string[]): Json[] {
  const removed = keys.map((key) => node[key]);
  for (const key of keys) delete node[key];
  return removed;
}

/** In an array with holes the indexes are keys, and stay with their values. */
function hasHoles(list: Json): list is JsonObject {
  return isJsonObject(list) && memberKeysOf(list).some((key) => indexNamedBy(nameFor(key) as string) >= 0);
}

function nameIsTaken(place: Located, name: string): AmfError {
  return refusal({ steps: place.steps.slice(0, -1) }, `There is already an entry named ${quote(name)}`);
}

function refusal({ steps }: Pick<Located, "steps">, problem: string, advice?: string): AmfError {
  return new AmfError("INVALID_PATH", problem, { path: formatPath(steps), advice });
}
