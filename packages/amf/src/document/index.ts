/**
 * Converts AMF files to JSON documents that reproduce the same bytes, and edits those documents.
 * @module
 */
export { formatPath, type PathStep } from "../path.ts";
export { describeNode, hasDocumentTags, type NodeDescription } from "./describe-node.ts";
export { detectFormat } from "./detect.ts";
export type { EditOptions } from "./edit/change.ts";
export { deleteAt, insertAt, renameAt } from "./edit/entries.ts";
export { getAt, setAt } from "./edit/get-set.ts";
export type { Path } from "./edit/locate.ts";
export { replaceAt } from "./edit/replace.ts";
export { type ResolvedPath, resolvePath } from "./edit/resolve-path.ts";
export { fromDocument, isDocument } from "./from-document.ts";
export type { AmfDocument, DocumentFormat, DocumentPart, Json, JsonLike, JsonObject } from "./nodes.ts";
export { type Outline, outline } from "./outline.ts";
export { parseDate } from "./parse-date.ts";
export { parsePath } from "./parse-path.ts";
export type { OutlineField, OutlineNode } from "./read/trace.ts";
export { type DocumentOptions, toDocument } from "./to-document.ts";
export { toEcmaArray, toNode } from "./to-node.ts";
export { numberingOf, visitWireDetails, type WireDetail } from "./wire-details.ts";
