// The steps that all edits share: locating the slot, and giving warnings.
import { atEdge } from "../../errors.ts";
import type { ReadOptions } from "../../options.ts";
import { warnOfDoubtfulEdit } from "../from-document.ts";
import { type AmfDocument, isJsonObject } from "../nodes.ts";
import { type Located, locate, type Path } from "./locate.ts";
import { objectsIn } from "./sharing.ts";

/**
 * Options for an edit. Pass the same options that you gave `toDocument`. `onWarning` can receive these codes:
 * - `REPLACED`: a container was replaced as a whole, or a date, XML or ByteArray was replaced by another type.
 * - `STILL_SHARED`: the edit removed a shared object from this place, and other places still have it.
 * - `CLASS_DROPPED`: plain JSON replaced an externalizable object.
 * - `LONG_FORM`: plain JSON replaced a small Flex message, which will be written in its long form.
 * - `REFERENCE_NUMBERING`: the edit depends on an AMF0 reference that another numbering resolves differently.
 */
export interface EditOptions extends ReadOptions {
  /** For `replaceAt`: do not carry over the old value's class or the types of its children. Default false. */
  exact?: boolean;
}

/** Runs `change` on the slot at `path`. `change` returns true if it removed an object that other places still share. */
export function changeAt(
  document: AmfDocument,
  path: Path,
  options: EditOptions & { wanted: "existing" | "existingOrNew" },
  change: (place: Located) => boolean,
): void {
  try {
    const place = locate(document, path, options.wanted);
    if (options.onWarning) warnIfInDoubt(document, place, options);
    if (!change(place)) return;
    const message = "What other places share with the old value stays in those places.";
    options.onWarning?.({ code: "STILL_SHARED", message });
  } catch (error) {
    throw atEdge(error);
  }
}

/**
 * Warns about ambiguous AMF0 references on the path. If the path has no references, it checks the references to the
 * edited object's ancestors instead. A viewer shows a shared object only once, so the user may have followed a
 * reference that the path does not show.
 */
function warnIfInDoubt(document: AmfDocument, { followed, parents }: Located, options: ReadOptions): void {
  const ids = new Set(parents.flatMap((parent) => (isJsonObject(parent) && "$id" in parent ? [parent.$id] : [])));
  const isOnTheWay = followed.size > 0;
  const holders = isOnTheWay || ids.size === 0 ? [] : objectsIn(document).filter(({ $ref }) => ids.has($ref));
  warnOfDoubtfulEdit(document, { references: isOnTheWay ? followed : new Set(holders), isOnTheWay }, options);
}
