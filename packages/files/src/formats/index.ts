/**
 * The table of formats. Importing it loads none of them.
 * @module
 */

export type { ByteFile, Content, Format, Place } from "../core/format.ts";
export type { Group, Part } from "../core/members.ts";
export { NUMBERINGS } from "../core/numberings.ts";
export { FORMAT_NAMES, FORMATS, type FormatName, formatsOffering } from "../core/table.ts";
export { loadFormat } from "./load.ts";
