import { kindOf } from "../../edits/draft.ts";
import type { Abilities, Kind } from "../../edits/edit.ts";
import type { Item } from "../../outline/item.ts";

const ALL_KINDS: Kind[] = ["string", "number", "boolean", "null", "undefined", "date", "bytes", "XML", "JSON"];
const NUMBER_VECTOR = /^(int|uint|double) vector$/;
const FRAME_TYPES = ["packet", "list", "header", "message"];

export function abilitiesOf(item: Item): Abilities {
  const { node, parent } = item;
  if (item.lineage.some(isShadowed)) {
    return { kinds: [], readOnlyReason: "Another entry has the same name, and only that one can be edited." };
  }
  if (FRAME_TYPES.includes(node.type)) {
    const isPart = parent?.node.type === "list";
    return { kinds: parent ? ["JSON"] : [], canDuplicate: isPart, canRemove: isPart };
  }
  const adds = addsOf(item);
  if (!parent) return { kinds: node.type === "sol" || node.type === "values" ? ["JSON"] : ALL_KINDS, adds };
  if (FRAME_TYPES.includes(parent.node.type)) {
    return { kinds: node.key === "value" ? ALL_KINDS : [kindOf(node) as Kind], adds };
  }
  const canDuplicate = typeof node.key === "number" && isList(parent);
  return { kinds: kindsWithin(parent), adds, canDuplicate, canRemove: true, canRename: isRenamable(item, parent) };
}

function isRenamable({ node: { key } }: Item, { node: parent }: Item): boolean {
  if (typeof key !== "string") return false;
  if (parent.type === "dictionary") return !/^\$(key|value)\d+$/.test(key);
  // The fields of a small Flex message have no names on the wire.
  return parent.type !== "object" || !/^DS[ACK]$/.test(parent.text ?? "");
}

function kindsWithin({ node }: Item): Kind[] {
  return NUMBER_VECTOR.test(node.type) ? ["number"] : ALL_KINDS;
}

function isList({ node, children }: Item): boolean {
  if (node.type === "ECMA array") return children.every((child) => typeof child.node.key === "number");
  return /^(array|values)$|vector$/.test(node.type);
}

function addsOf(item: Item): Abilities["adds"] {
  if (isList(item)) return { needsName: false, kinds: kindsWithin(item) };
  const hasNames = ["sol", "object", "ECMA array", "dictionary"].includes(item.node.type);
  return hasNames ? { needsName: true, kinds: ALL_KINDS } : undefined;
}

/** A path leads to the last of several members with one name, and to a named member before an item of that index. */
function isShadowed(item: Item): boolean {
  const parent = item.parent as Item;
  const name = String(item.node.key);
  if (parent.node.type !== "array") return !/vector$/.test(parent.node.type) && parent.childNamed(name) !== item;
  // An array's named members come before its items.
  const namedCount = parent.children.findIndex(({ node }) => typeof node.key === "number");
  const named = namedCount < 0 ? parent.children : parent.children.slice(0, namedCount);
  return (named.findLast(({ node }) => node.key === name) ?? item) !== item;
}
