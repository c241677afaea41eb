// The little of the document form that editing needs. docs/documents.md describes the form.
import type { Json, JsonObject } from "@amfkit/amf/document";

export function isObject(node: unknown): node is JsonObject {
  return typeof node === "object" && node !== null && !Array.isArray(node);
}

function behind(node: Json, tags: string[]): Json {
  const tag = isObject(node) ? tags.find((each) => each in node) : undefined;
  return tag ? behind((node as JsonObject)[tag], tags) : node;
}

/** The node that holds a value's children. */
export function holderOf(node: Json): Json {
  return behind(node, ["$amf0", "$amf3", "$source"]);
}

/** A container's items by position. A dictionary's are pairs. */
export function itemsOf(node: Json): Json[] | undefined {
  const items = behind(holderOf(node), ["$array", "$ecma", "$vector", "$dictionary"]);
  return Array.isArray(items) ? items : undefined;
}

export function idOf(node: Json): Json | undefined {
  const value = behind(node, ["$amf0", "$amf3"]);
  return isObject(value) ? value.$id : undefined;
}

/** Gives a function from a node to the shared object that it refers to, or to itself if it is no reference. */
export function resolverFor(document: object): (node: Json) => Json {
  let byId: Map<Json, JsonObject> | undefined;
  return (node) => {
    const value = behind(node, ["$amf0", "$amf3"]);
    if (!isObject(value) || !("$ref" in value)) return node;
    byId ??= new Map(objectsIn(document).flatMap((object) => ("$id" in object ? [[object.$id, object]] : [])));
    return byId.get(value.$ref) ?? node;
  };
}

/** The hex digits of a ByteArray. */
export function hexIn(node: Json): string | undefined {
  const value = behind(node, ["$amf0", "$amf3"]);
  return isObject(value) && typeof value.$bytes === "string" ? value.$bytes : undefined;
}

/** Whether a key is a member's, and no tag or note. An earlier member of a repeated name counts as a note. */
export function isMemberKey(key: string): boolean {
  return !key.startsWith("$") || key.startsWith("$$");
}

export function memberKey(name: string): string {
  return name.startsWith("$") ? `$${name}` : name;
}

export function objectsIn(node: unknown, found: JsonObject[] = []): JsonObject[] {
  if (typeof node !== "object" || node === null) return found;
  if (isObject(node)) found.push(node);
  for (const child of Object.values(node)) objectsIn(child, found);
  return found;
}

/** A copy that shares nothing with `node` but the objects that it refers to outside itself. */
export function copyOf(node: Json, takenIds: ReadonlySet<Json>): Json {
  const copy = structuredClone(node);
  const objects = objectsIn(copy);
  const renamed = new Map<Json, string>();
  let serial = 0;
  for (const object of objects.filter((each) => "$id" in each)) {
    while (takenIds.has(`copy ${++serial}`));
    renamed.set(object.$id, `copy ${serial}`);
    object.$id = `copy ${serial}`;
  }
  for (const object of objects) if ("$ref" in object) object.$ref = renamed.get(object.$ref) ?? object.$ref;
  return copy;
}

/**
 * Moves each shared object that went out of `document` with `removed` to the first place that still refers to it.
 * Returns whether there was one.
 */
export function keepSharedObjects(document: object, removed: Json): boolean {
  const lost = new Map(objectsIn(removed).flatMap((object) => ("$id" in object ? [[object.$id, object]] : [])));
  if (lost.size === 0) return false;
  const objects = objectsIn(document);
  for (const { $id } of objects) lost.delete($id);
  const lostCount = lost.size;
  for (const reference of objects) {
    const target = lost.get(reference.$ref);
    if (!target) continue;
    for (const key of Object.keys(reference)) delete reference[key];
    Object.defineProperties(reference, Object.getOwnPropertyDescriptors(target));
    // What came with it is in the document again, unless it has moved already. It may refer to more that is lost.
    for (const inner of objectsIn(reference)) {
      if ("$id" in inner && !lost.delete(inner.$id)) turnIntoReference(inner);
      objects.push(inner);
    }
  }
  return lost.size < lostCount;
}

function turnIntoReference(object: JsonObject): void {
  const { $id } = object;
  for (const key of Object.keys(object)) delete object[key];
  object.$ref = $id;
}
