/**
 * JSON of any size and depth, and AMF values as ordinary JSON.
 * @module
 */
export { fromPlain } from "./from-plain.ts";
export { plainJson } from "./plain.ts";
export { parseJson, readJson } from "./read-json.ts";
export { writeJson } from "./write-json.ts";
