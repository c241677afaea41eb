/**
 * The tree of a file, and functions to navigate, search and compare it.
 * @module
 */

export { type Address, Item } from "../../core/item.ts";
export type {
  Outline,
  OutlineField,
  OutlineNode,
  OutlineNodes,
  PartOutline,
  Problem,
  Range,
} from "../../core/outline.ts";
export { targetOf, textBelow } from "../../core/references.ts";
export { LONE_VALUE } from "../inner-file.ts";
export { type Difference, differencesBetween, sidesOf } from "./compare.ts";
export { type Finding, pathText, summaryOf, valueText } from "./finding.ts";
export { follow } from "./follow.ts";
export { innerTreeOf, mayHoldAmf, WorkLimits } from "./inner-outlines.ts";
export { itemOfPart, partLike } from "./parts.ts";
export { PathPattern } from "./path-pattern.ts";
export { type Match, MOST_MATCHES, Search } from "./search.ts";
