/**
 * Any AMF file as JSON that gives the same bytes back, and the tools of an editor.
 * @module
 */
export { formatPath, type PathStep } from "../path.ts";
export { detectFormat } from "./detect.ts";
export { getAt, type Path, setAt } from "./edit.ts";
export { fromDocument, isDocument } from "./from-document.ts";
export type { AmfDocument, DocumentFormat, DocumentPart, Json, JsonLike, JsonObject } from "./nodes.ts";
export { type Outline, outline } from "./outline.ts";
export { parsePath } from "./parse-path.ts";
export type { OutlineField, OutlineNode } from "./read/trace.ts";
export { type DocumentOptions, toDocument } from "./to-document.ts";
