import { findEntry } from "@amfkit/amf/codec";
import type { Item } from "../../core/item.ts";
import type { Kind } from "../../core/outline.ts";
import { kindOf, type Outline } from "../../core/outline.ts";
import type { Abilities } from "./edit.ts";

const ALL_KINDS: Kind[] = ["string", "number", "boolean", "null", "undefined", "date", "bytes", "XML", "JSON"];
const NUMBER_VECTOR = /^(int|uint|double) ?vector$/i;
const LIST = /^(array|values|collection)$|vector$/i;
const INDEX = /^(0|[1-9]\d{0,8})$/;
const NAMED = ["sol", "object", "ECMA array", "dictionary"];
const PACKETS = ["packet", "AMFX"];
/** The depth of a packet's own structure, as in `messages[0].target`. Anything deeper is inside an AMF value. */
const FRAME_DEPTH = 3;

/**
 * Returns the edits that are possible on an item. The rules are the same for all formats, which only report where their
 * AMF values are.
 */
export function abilitiesOf(item: Item, outline: Outline): Abilities {
  const { node, parent, path, lineage } = item;
  if (!outline.depthOfValues) return { kinds: [], readOnlyReason: "This format cannot be edited." };
  const depth = outline.depthOfValues(path);
  if (outline.partAt?.(path)?.problem)
    return { kinds: [], readOnlyReason: "This part cannot be read to its end, so it cannot be edited." };
  if (depth === undefined) {
    return {
      kinds: [],
      readOnlyReason: "This is no AMF value, so it cannot be changed.",
      canRemove: outline.canRemove?.(path),
    };
  }
  const below = lineage.slice(depth);
  if (below.some(isShadowed)) {
    return { kinds: [], readOnlyReason: "A later entry has the same name. Edit that one, and this one follows." };
  }
  const adds = addsOf(item);
  if (PACKETS.includes((lineage[depth - 1] ?? item.root).node.type) && below.length <= FRAME_DEPTH) {
    if (below.length === FRAME_DEPTH) return { kinds: node.key === "value" ? ALL_KINDS : [kindOf(node) as Kind], adds };
    const isPart = below.length === FRAME_DEPTH - 1;
    return { kinds: below.length > 0 ? ["JSON"] : [], canDuplicate: isPart, canRemove: isPart };
  }
  if (!parent || below.length === 0) {
    const kinds: Kind[] = node.type === "sol" || node.type === "values" ? ["JSON"] : ALL_KINDS;
    // An FLV's metadata has names, even while it is empty.
    const isEmptyTable = node.type === "ECMA array" && item.children.length === 0;
    return {
      kinds,
      adds: isEmptyTable ? { needsName: true, kinds: ALL_KINDS } : adds,
      canRemove: outline.canRemove?.(path),
    };
  }
  const canDuplicate = typeof node.key === "number" && isList(parent) && !hasHoles(parent);
  return { kinds: kindsWithin(parent), adds, canDuplicate, canRemove: true, canRename: isRenamable(item, parent) };
}

function isRenamable({ node: { key } }: Item, { node: parent }: Item): boolean {
  if (typeof key !== "string") return false;
  if (parent.type === "dictionary") return !findEntry([], key);
  // The fields of a small Flex message have no names on the wire.
  return parent.type !== "object" || !/^DS[ACK]$/.test(parent.text ?? "");
}

function kindsWithin({ node }: Item): Kind[] {
  return NUMBER_VECTOR.test(node.type) ? ["number"] : ALL_KINDS;
}

export function isList({ node, children }: Item): boolean {
  return node.type === "ECMA array" ? children.every((child) => INDEX.test(`${child.step}`)) : LIST.test(node.type);
}

/** The index after a list's last item, however many holes it has. */
export function endOf({ children }: Item): number {
  return children.reduce((end, { step }) => (INDEX.test(`${step}`) ? Math.max(end, Number(step) + 1) : end), 0);
}

function hasHoles({ children }: Item): boolean {
  return children.some(({ step }) => typeof step === "string" && INDEX.test(step));
}

function addsOf(item: Item): Abilities["adds"] {
  if (isList(item)) return { needsName: false, kinds: kindsWithin(item), end: endOf(item) };
  return NAMED.includes(item.node.type) ? { needsName: true, kinds: ALL_KINDS } : undefined;
}

/**
 * True if the item's path leads to a sibling instead. A path selects the last of several members with one name, and
 * prefers a named member to an item with the same index.
 */
function isShadowed(item: Item): boolean {
  const parent = item.parent as Item;
  const name = String(item.node.key);
  if (parent.node.type !== "array") return !/vector$/i.test(parent.node.type) && parent.childNamed(name) !== item;
  // An array's named members come before its items.
  const namedCount = parent.children.findIndex(({ node }) => typeof node.key === "number");
  const named = namedCount < 0 ? parent.children : parent.children.slice(0, namedCount);
  return (named.findLast(({ node }) => node.key === name) ?? item) !== item;
}
