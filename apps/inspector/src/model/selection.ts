import { formatPath, type PathStep } from "@amfkit/amf/document";
import { draftOf, mayHoldFile, type Revision } from "@amfkit/files/edits";
import { Item, innerTreeOf, type Outline, type OutlineNode, type PartOutline, WorkLimits } from "@amfkit/files/outline";
import { safeText } from "@amfkit/files/text";
import type { PartView, Selection } from "../views.ts";
import { partsOf } from "./comparison.ts";
import { fileNameOf } from "./exports.ts";
import type { OpenFile } from "./open-file.ts";
import { LIMITS } from "./read-content.ts";
import { shown } from "./shown-text.ts";
import type { Tree } from "./tree/tree.ts";

/** Caches the root Item of each part, so that navigating a large part does not rebuild its children at each step. */
const rootsOfParts = new WeakMap<Outline, Item>();

/** `way` is the path of the file's root. */
export function describeSelection(
  file: OpenFile,
  tree: Tree,
  way: PathStep[],
): Omit<Selection, "id" | "other" | "differenceIndex"> {
  const item = tree.selected;
  const { node } = item;
  const part = file.selectedPart;
  const own = part?.outline ? rootOf(part.outline).descend(item.address.slice(part.path.length)).node : node;
  const { start, end } = own;
  const source = (part ?? file).outline?.source;
  const isPart = part?.bytes !== undefined && part.path.length === item.depth;
  return {
    ...(file.revision as Revision).abilitiesOf(item),
    row: tree.selectedRow,
    path: safeText(formatPath([...way, ...item.path])),
    name: String(item.step),
    type: node.type,
    bytes: source ? { start: source.byteOffset(start), end: source.byteOffset(end) } : { start, end },
    text: source && { start, end },
    fields: own.fields,
    draft: draftOf(node),
    problem: isPart && part.problem ? shown(node.text ?? "", Infinity) : undefined,
    was: file.original?.formerValueOf(item),
    canEnter: isPart || mayHoldFile(node) || holdsAmf(node),
    canCompareParts: isPart && !part.problem && partsOf(file).length > 1,
  };
}

/** The item whose bytes or text on show have this offset. In a container, those are the selected part's. */
export function itemAt(file: OpenFile, tree: Tree, offset: number, unit: "byte" | "character"): Item {
  const part = file.selectedPart;
  const outline = (part?.bytes ? part : file).outline;
  if (!outline) return tree.selected;
  const at = outline.source && unit === "byte" ? outline.source.indexAt(offset) : offset;
  if (!part?.bytes) return tree.root.at(at);
  return tree.selected.lineage[part.path.length - 1].descend(rootOf(outline).at(at).address);
}

export function partViewOf(part: PartOutline | undefined): PartView | undefined {
  if (!part?.bytes) return undefined;
  const { bytes, outline, problem, path } = part;
  const text = outline?.source?.text ?? part.text;
  return { path: formatPath(path), name: shown(fileNameOf(part)), bytes, text, problem: outline && problem };
}

function rootOf(outline: Outline): Item {
  const root = rootsOfParts.get(outline) ?? new Item(outline.root);
  rootsOfParts.set(outline, root);
  return root;
}

function holdsAmf(node: OutlineNode): boolean {
  return innerTreeOf(node, { path: [], level: 0 }, LIMITS, new WorkLimits("Looking into it", LIMITS)) !== undefined;
}
