// Changing, adding and removing one value, in any format that offers paths.
import { type AmfDocument, getAt, type Json, type PathStep, setAt } from "@amfkit/amf/document";
import { concatBytes, fromHex, toHex } from "@amfkit/bytes/core";
import { removeAt, WHOLE_STAYS } from "../formats/amf/entries.ts";
import { hexIn, keepSharedObjects, objectsIn, resolverFor } from "../formats/amf/json-nodes.ts";
import type { Place } from "../formats/format.ts";
import { rewrap } from "../opener/open.ts";
import type { FileOptions } from "../options.ts";
import { fitInPlaceOf, whatIsReplaced } from "./fit.ts";
import { placeInside } from "./get.ts";
import { below, nodeAt, resolvePath } from "./resolve.ts";

const STAYS = "What other places share with the old value stays in those places.";

export interface Changed {
  /** The whole file, without wrappers. */
  pieces: Iterable<Uint8Array>;
  /** Whether there was no value at the path before. */
  isAdded: boolean;
}

/** Changes `document` in place, and returns whether it added a value. */
type Change = (document: AmfDocument, path: PathStep[], options: FileOptions) => boolean;

/**
 * Changes or adds one value. `nodeFor` is given the document's node that is there now, if there is one. What it
 * returns keeps the types and classes of that node, wherever it does not name its own.
 */
export function setValue(place: Place, nodeFor: (old: Json | undefined) => Json, options: FileOptions = {}): Changed {
  return changeAt(place, options, (document, path, inner) => {
    const old = nodeAt(document, path);
    if (old === undefined) {
      setAt(document, path, nodeFor(old), inner);
      return true;
    }
    const node = fitInPlaceOf(old, nodeFor(resolverFor(document)(old)), document, options);
    const replaced = whatIsReplaced(old, node);
    if (replaced) options.onWarning?.({ code: "REPLACED", message: replaced });
    // A copy, since the parts that it has in common with `old` may be moved elsewhere.
    setAt(document, path, structuredClone(node), inner);
    if (keepSharedObjects(document, old)) options.onNote?.(STAYS);
    return false;
  });
}

/** Removes one value. The items after it move up, and a shared object stays for its other holders. */
export function deleteValue(place: Place, options: FileOptions = {}): Changed {
  if (place.path.length === 0) throw new Error(place.refusal ?? WHOLE_STAYS);
  return changeAt(place, options, (document, path, inner) => {
    warnIfInDoubt(document, path, inner);
    if (removeAt(document, path)) options.onNote?.(STAYS);
    return false;
  });
}

function changeAt(place: Place, options: FileOptions, change: Change): Changed {
  if (place.refusal) throw new Error(place.refusal);
  const document = place.document();
  const caveat = place.caveatOf?.(document);
  if (caveat) options.onWarning?.({ code: "REWRITTEN", message: caveat });
  const { path, rest } = resolvePath(document, place.path, "change");
  const holder = rest.length > 0 ? resolverFor(document)(nodeAt(document, path) ?? null) : null;
  const hex = hexIn(holder);
  if (hex === undefined) {
    const isAdded = change(document, [...path, ...rest], options);
    return { pieces: place.write(document), isAdded };
  }

  const inner = placeInside(fromHex(hex) as Uint8Array, path, rest, options);
  const { pieces, isAdded } = below(path, () => changeAt(inner.place, inner.options, change));
  for (const wrapper of inner.wrappers) {
    if (wrapper.caveat) inner.options.onWarning?.({ code: "REWRITTEN", message: wrapper.caveat });
  }
  const edited = toHex(rewrap(concatBytes([...pieces]), inner.wrappers));
  // The ByteArray itself changes, for all who hold it.
  for (const node of objectsIn(holder)) if ("$bytes" in node) node.$bytes = edited;
  warnIfInDoubt(document, path, options);
  return { pieces: place.write(document), isAdded };
}

/** Setting a value to itself changes nothing, but warns if the way there takes a reference in doubt. */
function warnIfInDoubt(document: AmfDocument, path: PathStep[], options: FileOptions): void {
  setAt(document, path, getAt(document, path), options);
}
