// What every edit does before and after it changes its slot.
import { atEdge } from "../../errors.ts";
import type { ReadOptions } from "../../options.ts";
import { warnOfDoubtfulEdit } from "../from-document.ts";
import { type AmfDocument, isJsonObject } from "../nodes.ts";
import { type Located, locate, type Path } from "./locate.ts";
import { objectsIn } from "./sharing.ts";

/** The options that the document was read with. `onWarning` is told of what an edit loses, and of what it leaves. */
export interface EditOptions extends ReadOptions {
  /** For `replaceAt`: the new value takes no class, and no type of a child, from the old one. Default false. */
  exact?: boolean;
}

/** Runs `change` on the slot of `path`. It returns true if other places keep an object that it took out of this one. */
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

/** A viewer shows a shared object once, so a user who came to it by a reference has none in the path. */
function warnIfInDoubt(document: AmfDocument, { followed, parents }: Located, options: ReadOptions): void {
  const ids = new Set(parents.flatMap((parent) => (isJsonObject(parent) && "$id" in parent ? [parent.$id] : [])));
  const isOnTheWay = followed.size > 0;
  const holders = isOnTheWay || ids.size === 0 ? [] : objectsIn(document).filter(({ $ref }) => ids.has($ref));
  warnOfDoubtfulEdit(document, { references: isOnTheWay ? followed : new Set(holders), isOnTheWay }, options);
}
