// A tree shows a shared object once, so an edit there takes no reference on its way. It still changes what every
// reference to that object holds, and the user may have come by one.
import { type AmfDocument, getAt, type PathStep, setAt } from "@amfkit/amf/document";
import type { Edit } from "../../edits/edit.ts";
import type { FileOptions, Warning } from "../../options.ts";
import { type Item, walk } from "../../outline/item.ts";
import { idOf } from "./json-nodes.ts";

/** Each trial writes the whole file. */
const MOST_TRIALS = 16;

/** Warns if a reference in doubt leads to an object that `edit` changes. It spoils `document`. */
export function warnOfDoubtfulHolders(document: AmfDocument, item: Item, edit: Edit, options: FileOptions): void {
  const path = edit.action === "add" ? [...item.path, edit.name || item.children.length] : item.path;
  const restById = new Map<unknown, PathStep[]>();
  for (let depth = document.format === "packet" ? 1 : 0; depth < path.length; depth++) {
    restById.set(idOf(getAt(document, path.slice(0, depth))), path.slice(depth));
  }
  const node = edit.action === "add" ? null : getAt(document, path);
  let trialsLeft = MOST_TRIALS;
  const onWarning = (warning: Warning): void => {
    trialsLeft = 0;
    options.onWarning?.(warning);
  };
  walk(item.root.node, ({ type, text }, _, way) => {
    const rest = type === "reference" ? restById.get(text) : undefined;
    if (!rest) return false;
    setAt(document, [...way, ...rest], node, { ...options, onWarning });
    return --trialsLeft <= 0;
  });
}
