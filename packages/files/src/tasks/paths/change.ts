// All edits work the same way in every format: change the document of a Place, and let the Place write it back.

import {
  type AmfDocument,
  deleteAt,
  describeNode,
  type Json,
  type JsonObject,
  type PathStep,
  renameAt,
  replaceAt,
  resolvePath,
  setAt,
} from "@amfkit/amf/document";
import { concatBytes, decodeUtf8, toHex } from "@amfkit/bytes/core";
import type { Place } from "../../core/format.ts";
import type { FileOptions, Warning } from "../../core/options.ts";
import { rewrap } from "../../opener/open.ts";
import { below } from "./errors.ts";
import { holderIn, placeInside } from "./get.ts";

/** These warning codes need no action from the user, so they are reported as notes. */
const NOTES = ["STILL_SHARED", "LONG_FORM"];

export interface Changed {
  /** The whole file, without wrappers. */
  pieces: Iterable<Uint8Array>;
  /** Whether there was no value at the path before. */
  isAdded: boolean;
}

/** Changes `document` in place, with the functions of `@amfkit/amf/document`. */
export type Change = (document: AmfDocument, path: readonly PathStep[], options: FileOptions) => void;

/** Changes or adds one value, as `replaceAt` does. `nodeFor` is given the node that is there now, if there is one. */
export function setValue(place: Place, nodeFor: (old: Json | undefined) => Json, options: FileOptions = {}): Changed {
  return changeAt(place, options, (document, path, inner) => {
    const { node, rest } = resolvePath(document, path);
    const old = rest.length === 0 && node !== undefined ? describeNode(node, document).node : undefined;
    replaceAt(document, path, nodeFor(old), inner);
  });
}

/** Removes one value, as `deleteAt` does. */
export function deleteValue(place: Place, options: FileOptions = {}): Changed {
  return changeAt(place, options, deleteAt);
}

/** Gives one entry another name, as `renameAt` does. */
export function renameValue(place: Place, name: string, options: FileOptions = {}): Changed {
  return changeAt(place, options, (document, path, inner) => renameAt(document, path, name, inner));
}

/** Makes a change at exactly the place's path, and gives the whole file. */
export function applyChange(place: Place, options: FileOptions, change: Change): Iterable<Uint8Array> {
  if (place.refusal) throw new Error(place.refusal);
  const document = place.document();
  const onWarning = (warning: Warning): void =>
    NOTES.includes(warning.code) ? options.onNote?.(warning.message) : options.onWarning?.(warning);
  change(document, place.path, { ...options, onWarning });
  return place.write(document);
}

/**
 * Applies a change at a path that a user typed. The path may use the form of error messages, and may continue into a
 * value that holds AMF.
 */
function changeAt(place: Place, options: FileOptions, change: Change): Changed {
  let isAdded = false;
  const pieces = applyChange(place, options, (document, given, noting) => {
    const { path, node = null, rest } = resolvePath(document, given);
    const holder = describeNode(node, document);
    isAdded = rest.length > 0;
    const inside = isAdded ? holderIn(holder) : undefined;
    if (inside === undefined) return change(document, [...path, ...rest], noting);

    const inner = placeInside(inside, path, rest, options);
    const changed = below(inner.way, () => changeAt(inner.place, inner.options, change));
    isAdded = changed.isAdded;
    for (const { caveat } of inner.wrappers)
      if (caveat) inner.options.onWarning?.({ code: "REWRITTEN", message: caveat });
    const bytes = rewrap(concatBytes([...changed.pieces]), inner.wrappers);
    if (typeof inside === "string") return replaceAt(document, path, decodeUtf8(bytes), noting);
    // Setting a value to itself changes nothing, but warns if the way there takes a reference in doubt.
    setAt(document, path, node, options);
    // Change the ByteArray in place, so that all references to it see the edit.
    (holder.node as JsonObject).$bytes = toHex(bytes);
  });
  return { pieces, isAdded };
}
