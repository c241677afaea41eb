import { formatPath } from "@amfkit/amf/document";
import type { Selection } from "../views.ts";
import { draftOf } from "./draft.ts";
import { mayHoldFile } from "./embedded.ts";
import type { OpenFile } from "./open-file.ts";
import { escapeUnseen } from "./shown-text.ts";
import { formerValue } from "./tree/describe.ts";
import type { Item } from "./tree/item.ts";
import type { Tree } from "./tree/tree.ts";

export function describeSelection(file: OpenFile, tree: Tree, id: number): Selection {
  const item = tree.selected;
  const { node } = item;
  const { start, end } = node;
  const source = file.content.values?.source;
  return {
    ...file.abilitiesOf(item),
    id,
    row: tree.selectedRow,
    path: escapeUnseen(formatPath(item.path)),
    type: node.type,
    bytes: source ? { start: source.byteOffset(start), end: source.byteOffset(end) } : { start, end },
    text: source && { start, end },
    fields: node.fields,
    draft: draftOf(node),
    was: formerValue(item, file.originalRoot as Item),
    canEnter: mayHoldFile(node),
  };
}
