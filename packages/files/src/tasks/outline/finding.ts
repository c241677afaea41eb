// What a search or a comparison says of one value. It is plain data, and keeps no outline alive.

import { formatPath, type PathStep } from "@amfkit/amf/document";
import type { Address } from "../../core/item.ts";
import type { OutlineNode } from "../../core/outline.ts";
import { kindOf } from "../../core/outline.ts";
import { textBelow } from "../../core/references.ts";
import { jsonString, safeText, shortened } from "../../text/safe-text.ts";

export interface Finding {
  path: PathStep[];
  /** The address of each holder of AMF on the path, and then the address of the value inside the last holder. */
  addresses: Address[];
}

export interface Summary {
  type: string;
  text: string | undefined;
  childCount: number;
}

/** Estimated memory for a finding, and for each step of its path. */
const FINDING_COST = 400;
const STEP_COST = 16;

export function costOf({ path }: Finding): number {
  return FINDING_COST + path.length * STEP_COST;
}

/** Summarises a node. `way` is the path of the ByteArray or part that contains it. */
export function summaryOf(node: OutlineNode, way: readonly PathStep[] = []): Summary {
  return { type: node.type, text: textBelow(way, node), childCount: node.children.length };
}

/** A path as `get` takes it, safe to show. */
export function pathText(path: readonly PathStep[]): string {
  return safeText(formatPath(path)) || ".";
}

/** A value on one safe line: `12`, `"Ada"`, `bytes 00FF`, `object game.Item (3)`. Text is cut after `longest`. */
export function valueText({ type, text, childCount }: Summary, longest: number): string {
  const kind = kindOf({ type });
  if (kind === "null" || kind === "undefined") return kind;
  if (kind === "string" || kind === "XML") return shortened(text ?? "", longest, jsonString);
  // A reference is a path, which is of use only whole.
  const label = shortened(text ?? "", type === "reference" ? Infinity : longest);
  if (kind && kind !== "bytes") return label;
  const size = kind || type === "reference" || (label && childCount === 0) ? "" : `(${childCount})`;
  return [safeText(type), label, size].filter(Boolean).join(" ");
}
