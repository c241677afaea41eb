/**
 * The tree of a file, and ways around it.
 * @module
 */

export { type Address, Item } from "../../core/item.ts";
export type { Outline, OutlineField, OutlineNode, OutlineNodes, Problem, Range } from "../../core/outline.ts";
export { textBelow } from "../../core/references.ts";
export { type Difference, differencesBetween, sidesOf } from "./compare.ts";
export { type Finding, pathText, valueText } from "./finding.ts";
export { innerRootOf, MOST_INNER_LEVELS } from "./inner-outlines.ts";
export { PathPattern } from "./path-pattern.ts";
export { type Match, MOST_MATCHES, Search } from "./search.ts";
