// What Flash does to text on its way out of a ByteArray.
import { decodeUtf8 } from "../core/utf8-decode.ts";
import { decodeText } from "../text/charsets.ts";

function withoutBom(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

/** The read methods drop one BOM and stop at the first NUL. */
export function asReadString(text: string): string {
  const nul = text.indexOf("\0");
  return withoutBom(nul < 0 ? text : text.slice(0, nul));
}

/** `toString` keeps NUL, and follows a UTF-16 BOM if anything comes after it. */
export function decodeByBom(bytes: Uint8Array): string {
  const mark = bytes.length > 2 ? (bytes[0] << 8) | bytes[1] : 0;
  return withoutBom(mark === 0xfeff || mark === 0xfffe ? decodeText(bytes, "utf-16") : decodeUtf8(bytes));
}
