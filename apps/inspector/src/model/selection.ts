import { formatPath, type PathStep } from "@amfkit/amf/document";
import { draftOf, mayHoldFile, type Revision } from "@amfkit/files/edits";
import type { Item } from "@amfkit/files/outline";
import { safeText } from "@amfkit/files/text";
import type { Selection } from "../views.ts";
import type { OpenFile } from "./open-file.ts";
import { formerValue } from "./tree/describe.ts";
import type { Tree } from "./tree/tree.ts";

/** `way` is the path of the ByteArray that the file lies in. */
export function describeSelection(file: OpenFile, tree: Tree, way: PathStep[]): Omit<Selection, "id" | "other"> {
  const item = tree.selected;
  const { node } = item;
  const { start, end } = node;
  const source = file.outline?.source;
  return {
    ...(file.revision as Revision).abilitiesOf(item),
    row: tree.selectedRow,
    path: safeText(formatPath([...way, ...item.path])),
    name: String(item.step),
    type: node.type,
    bytes: source ? { start: source.byteOffset(start), end: source.byteOffset(end) } : { start, end },
    text: source && { start, end },
    fields: node.fields,
    draft: draftOf(node),
    was: formerValue(item, file.originalRoot as Item),
    canEnter: mayHoldFile(node),
  };
}
