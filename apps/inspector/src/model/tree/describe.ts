// What a row says about its item.

import { findEntry } from "@amfkit/amf/codec";
import type { PathStep } from "@amfkit/amf/document";
import { kindOf } from "@amfkit/files/edits";
import { type Item, type OutlineNode, textBelow } from "@amfkit/files/outline";
import type { Row } from "../../views.ts";
import { counted, shown, shownValue } from "../shown-text.ts";
import type { Tree } from "./tree.ts";

const CHILDREN_IN_SUMMARY = 5;
const LONGEST_IN_SUMMARY = 24;
const LIST_TYPES = /array|vector|list|values|collection/i;
const HOLDER_TYPES = /object|array|vector|dictionary|sol/i;

/** `way` is the path of the file's root. */
export function describeRow(
  item: Item,
  tree: Tree,
  way: PathStep[],
): Omit<Row, "index" | "isChanged" | "isMatch" | "difference"> {
  const { node, children } = item;
  const isOpen = tree.isOpen(item);
  const branch = tree.branchOf(item);
  const isBytes = node.type === "bytes";
  return {
    depth: item.depth - (branch?.item.depth ?? 0),
    position: item.index + 1,
    siblingCount: item.parent?.children.length ?? 1,
    name: branch?.item === item ? branch.name : node.key === "" ? '""' : shown(String(node.key ?? ""), 80),
    isIndex: branch?.item !== item && typeof node.key === "number",
    type: isBytes ? counted((node.text ?? "").length / 2, "byte") : node.type,
    text: shownValue({ type: node.type, text: textBelow(way, node) }),
    summary: isContainer(node) ? summaryOf(item, isOpen) : "",
    isOpen: children.length > 0 ? isOpen : undefined,
  };
}

export function isContainer(node: OutlineNode): boolean {
  return !kindOf(node) && node.type !== "reference" && node.type !== "unsupported";
}

export function sizeOf({ node, children }: Item): string {
  if (LIST_TYPES.test(node.type)) return counted(children.length, "item");
  // A key that is not a string has a row of its own.
  const keyRows =
    node.type === "dictionary" ? children.filter((child) => findEntry([], `${child.node.key}`)?.half === "key") : [];
  return counted(children.length - keyRows.length, "entry", "entries");
}

function summaryOf(item: Item, isOpen: boolean): string {
  const { children } = item;
  // Some nodes, such as video tags, have content but no child values. Do not call those empty.
  if (children.length === 0) return HOLDER_TYPES.test(item.node.type) || !item.node.text ? "(empty)" : "";
  if (isOpen) return `(${sizeOf(item)})`;
  const firstOnes = children.slice(0, CHILDREN_IN_SUMMARY).map(({ node }) => {
    const value = isContainer(node)
      ? LIST_TYPES.test(node.type)
        ? "[…]"
        : "{…}"
      : shownValue(node, LONGEST_IN_SUMMARY);
    return typeof node.key === "number" ? value : `${shown(String(node.key), LONGEST_IN_SUMMARY)}: ${value}`;
  });
  const list = firstOnes.join(", ") + (children.length > CHILDREN_IN_SUMMARY ? ", …" : "");
  return LIST_TYPES.test(item.node.type) ? `(${sizeOf(item)}) [${list}]` : `{${list}}`;
}
