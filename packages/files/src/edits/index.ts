/**
 * Editing the items of an outline, with values as a person types them.
 * @module
 */
export { draftOf, kindOf, LONGEST_DRAFT } from "./draft.ts";
export type { Abilities, Draft, Edit, Kind } from "./edit.ts";
export { bytesIn, mayHoldFile, puttingBack } from "./embedded.ts";
export { Revision } from "./revision.ts";
