// What a search or a comparison says of one value. It is plain data, and keeps no outline alive.

import { formatPath, type PathStep } from "@amfkit/amf/document";
import type { Address } from "../../core/item.ts";
import type { OutlineNode } from "../../core/outline.ts";
import { kindOf } from "../../core/outline.ts";
import { textBelow } from "../../core/references.ts";
import { jsonString, safeText, shortened } from "../../text/safe-text.ts";

export interface Finding {
  path: PathStep[];
  /** Of each value on the way that holds AMF, and then of the value within the last of them. */
  addresses: Address[];
}

export interface Summary {
  type: string;
  text: string | undefined;
  childCount: number;
}

/** A finding without its steps, and each of those. */
const FINDING_COST = 400;
const STEP_COST = 16;

export function costOf({ path }: Finding): number {
  return FINDING_COST + path.length * STEP_COST;
}

/** `way` leads to the ByteArray or the part that the node lies in. */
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
