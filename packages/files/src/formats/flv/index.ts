/**
 * Edits of an FLV that no path can express.
 * @module
 */
export { editFlvFile } from "./tags.ts";
