// Reading and changing one value, in any format that offers paths.

import { AmfError } from "@amfkit/amf";
import { type AmfDocument, getAt, type Json, type PathStep, setAt } from "@amfkit/amf/document";
import type { Place } from "./formats/format.ts";
import { type PlainOptions, plainJson } from "./json/plain.ts";
import { writeJson } from "./json/write-json.ts";
import type { FileOptions } from "./options.ts";

const ABSENT = Symbol("absent");

export interface GetOptions extends PlainOptions {
  /** Gives the node of the exact document. Default false: ordinary JSON. */
  exact?: boolean;
}

export interface Changed {
  /** The whole file, without wrappers. */
  pieces: Iterable<Uint8Array>;
  /** Whether there was no value at the path before. */
  isAdded: boolean;
}

/** One value as JSON text. */
export function jsonAt(place: Place, options: GetOptions = {}): Iterable<string> {
  const value = options.exact ? ABSENT : place.path.reduce(childOf, place.values());
  if (value !== ABSENT) return plainJson(value, options);
  // The document knows a few places that the values do not, and says what there is instead of a missing one.
  return writeJson(getAt(place.document(), place.path), options);
}

/** Changes or adds one value. `nodeFor` is given the document's node that is there now, if there is one. */
export function setValue(place: Place, nodeFor: (old: Json | undefined) => Json, options: FileOptions = {}): Changed {
  const document = place.document();
  const caveat = place.caveatOf?.(document);
  if (caveat) options.onWarning?.({ code: "REWRITTEN", message: caveat });
  const old = existingAt(document, place.path);
  setAt(document, place.path, nodeFor(old), options);
  return { pieces: place.write(document), isAdded: old === undefined };
}

function existingAt(document: AmfDocument, path: readonly PathStep[]): Json | undefined {
  try {
    return getAt(document, path);
  } catch (error) {
    if (error instanceof AmfError && error.code === "INVALID_PATH") return undefined;
    throw error;
  }
}

function childOf(parent: unknown, step: PathStep): unknown {
  if (parent instanceof Map) return entryOf([...parent], String(step));
  const isOwn =
    typeof parent === "object" && parent !== null && Object.prototype.propertyIsEnumerable.call(parent, step);
  return isOwn ? (parent as Record<PathStep, unknown>)[step] : ABSENT;
}

/** As in documents: by its key, or as `$key3` and `$value3` by its position. */
function entryOf(entries: [unknown, unknown][], step: string): unknown {
  const named = entries.findLast(
    ([key]) => (typeof key === "string" || typeof key === "number") && String(key) === step,
  );
  if (named) return named[1];
  const [, half, position] = /^\$(key|value)(\d+)$/.exec(step) ?? [];
  const entry = entries[Number(position)];
  return entry ? entry[half === "key" ? 0 : 1] : ABSENT;
}
