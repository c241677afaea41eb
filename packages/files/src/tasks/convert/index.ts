/**
 * Writing whole files: from another format, from a document, or from ordinary JSON.
 * @module
 */

export { convert, encodeDocument, encodePlain, type Target } from "./convert.ts";
