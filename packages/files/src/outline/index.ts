/**
 * The tree of a file, and ways around it.
 * @module
 */
export { type Address, Item } from "./item.ts";
export type { Outline, OutlineField, OutlineNode, OutlineNodes, Problem, Range } from "./outline.ts";
export { MOST_MATCHES, Search } from "./search.ts";
