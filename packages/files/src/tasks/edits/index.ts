/**
 * Editing the items of an outline, with values as a person types them.
 * @module
 */

export type { Kind } from "../../core/outline.ts";
export { kindOf } from "../../core/outline.ts";
export { draftOf, LONGEST_DRAFT } from "./draft.ts";
export type { Abilities, Draft, Edit } from "./edit.ts";
export { bytesIn, mayHoldFile } from "./embedded.ts";
export { Revision } from "./revision.ts";
