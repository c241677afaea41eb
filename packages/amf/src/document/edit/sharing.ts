// Keeps every `$id` unique and every `$ref` resolvable as edits add and remove nodes.
import { setProperty } from "../../values/properties.ts";
import { isJsonObject, type Json, type JsonObject } from "../nodes.ts";

/** Every JSON object in `node`, outer ones first. */
export function objectsIn(node: unknown, found: JsonObject[] = []): JsonObject[] {
  if (typeof node !== "object" || node === null) return found;
  if (isJsonObject(node)) found.push(node);
  for (const child of Object.values(node)) objectsIn(child, found);
  return found;
}

function sharedIn(node: unknown): JsonObject[] {
  return objectsIn(node).filter((object) => "$id" in object);
}

/** Makes copies of nodes for one document. */
export class Copier {
  readonly #document: object;
  #taken: Set<Json> | undefined;
  #serial = 0;

  constructor(document: object) {
    this.#document = document;
  }

  /**
   * Copies `node`, and gives a new id to each shared object whose id the document already uses. Ids that occur in
   * `replaced`, the node that the copy will replace, are kept. References to objects outside `node` are unchanged.
   */
  copy(node: Json, replaced?: Json): Json {
    const copy = structuredClone(node);
    const objects = objectsIn(copy);
    if (!objects.some((object) => "$id" in object)) return copy;
    this.#taken ??= new Set(sharedIn(this.#document).map(({ $id }) => $id));
    const free = new Set(sharedIn(replaced).map(({ $id }) => $id));
    const own = new Set(objects.map(({ $id }) => $id));
    const renamed = new Map<Json, string>();
    for (const id of own) {
      if (id === undefined || free.has(id) || !this.#taken.has(id)) continue;
      do renamed.set(id, `copy ${++this.#serial}`);
      while (this.#taken.has(`copy ${this.#serial}`) || own.has(`copy ${this.#serial}`));
    }
    for (const object of objects) {
      for (const key of ["$id", "$ref"]) if (key in object) object[key] = renamed.get(object[key]) ?? object[key];
    }
    return copy;
  }

  /** As {@link copy}, but `node` itself if it has no shared object. */
  unshared(node: Json): Json {
    return sharedIn(node).length > 0 ? this.copy(node) : node;
  }
}

/**
 * Moves each shared object in `removed` to the first place in `document` that still refers to it. Returns true if any
 * object was moved.
 */
export function keepSharedObjects(document: object, removed: Json): boolean {
  const lost = new Map(sharedIn(removed).map((object) => [object.$id, object]));
  if (lost.size === 0) return false;
  const objects = objectsIn(document);
  for (const { $id } of objects) lost.delete($id);
  const lostCount = lost.size;
  for (const reference of objects) {
    const target = lost.get(reference.$ref);
    if (!target) continue;
    refill(reference, Object.entries(target));
    // The moved object's descendants are back in the document too. One that has already moved elsewhere becomes a
    // reference. They may refer to other removed objects, so they are also checked.
    for (const inner of objectsIn(reference)) {
      if ("$id" in inner && !lost.delete(inner.$id)) refill(inner, [["$ref", inner.$id]]);
      objects.push(inner);
    }
  }
  return lost.size < lostCount;
}

/** True if `old` refers to a shared object outside itself more often than `node` does. */
export function dropsReference(old: Json, node: Json): boolean {
  const inside = new Set(sharedIn(old).map(({ $id }) => $id));
  const surplus = new Map<Json, number>();
  const count = (root: Json, step: number): void => {
    for (const { $ref } of objectsIn(root)) {
      if ($ref !== undefined && !inside.has($ref)) surplus.set($ref, (surplus.get($ref) ?? 0) + step);
    }
  };
  count(old, 1);
  count(node, -1);
  return [...surplus.values()].some((each) => each > 0);
}

/** Gives `object` these keys and no others, in this order. */
export function refill(object: JsonObject, entries: [string, Json][]): void {
  for (const key of Object.keys(object)) delete object[key];
  for (const [key, value] of entries) setProperty(object, key, value);
}
