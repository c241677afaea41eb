import { formatPath } from "@amfkit/amf/document";
import { draftOf, mayHoldFile, type Revision } from "@amfkit/files/edits";
import type { Item } from "@amfkit/files/outline";
import { safeText } from "@amfkit/files/text";
import type { Selection } from "../views.ts";
import type { OpenFile } from "./open-file.ts";
import { formerValue } from "./tree/describe.ts";
import type { Tree } from "./tree/tree.ts";

export function describeSelection(file: OpenFile, tree: Tree, id: number): Selection {
  const item = tree.selected;
  const { node } = item;
  const { start, end } = node;
  const source = file.outline?.source;
  return {
    ...(file.revision as Revision).abilitiesOf(item),
    id,
    row: tree.selectedRow,
    path: safeText(formatPath(item.path)),
    type: node.type,
    bytes: source ? { start: source.byteOffset(start), end: source.byteOffset(end) } : { start, end },
    text: source && { start, end },
    fields: node.fields,
    draft: draftOf(node),
    was: formerValue(item, file.originalRoot as Item),
    canEnter: mayHoldFile(node),
  };
}
