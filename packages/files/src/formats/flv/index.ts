/**
 * Edits of an FLV that no path can express.
 * @module
 */
export { editFlvFile, repairFlvFile } from "./tags.ts";
