// Ruffle calls in AMF0 without class names, so a Flex collection arrives as a plain object with its public members.
import { ArrayCollection } from "@amfkit/amf";
import { type Fields, fieldsOf } from "../wire/messages.ts";

/** Replaces each such object inside `message` with an ArrayCollection of its items. */
export function restoreCollections(message: Fields): void {
  const replacements = new Map<object, object>([[message, message]]);
  // A Map's iterator also visits the entries that are added on the way.
  for (const holder of replacements.values() as Iterable<Record<string, unknown>>) {
    for (const [key, value] of Object.entries(holder)) {
      if (!isContainer(value)) continue;
      if (!replacements.has(value)) replacements.set(value, collectionIn(value as Fields) ?? value);
      if (replacements.get(value) !== value) Object.defineProperty(holder, key, { value: replacements.get(value) });
    }
  }
}

function isContainer(value: unknown): value is object {
  return Array.isArray(value) || (Object(value) === value && Object.getPrototypeOf(value) === Object.prototype);
}

/** Flex itself sends the `source`, and not the sorted or filtered view that the numbered members show. */
function collectionIn(members: Fields): ArrayCollection | undefined {
  const { source, list } = members;
  const isCollection = "sort" in members && "filterFunction" in members && "source" in fieldsOf(list);
  return isCollection && Array.isArray(source) ? ArrayCollection.from(source) : undefined;
}
