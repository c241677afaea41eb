/**
 * Text from a file, made fit for a terminal or a page. Importing it loads no library.
 * @module
 */

export { errorOf, type Notice, noticeOf, withAdvice, withOptionNamed } from "./notice.ts";
export { jsonString, safeText, shortened } from "./safe-text.ts";
export { counted, spacedHex } from "./spellings.ts";
