/**
 * The table of formats. Importing it loads none of them.
 * @module
 */
export type { Group, Part } from "./container/container.ts";
export type { ByteFile, Content, Format, Place } from "./format.ts";
export { NUMBERINGS } from "./numberings.ts";
export { FORMAT_NAMES, FORMATS, type FormatName, formatsOffering, loadFormat } from "./table.ts";
