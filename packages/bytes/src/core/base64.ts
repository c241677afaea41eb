// RFC 4648, section 4.
import { fromCodeUnits, toLowBytes } from "./code-units.ts";

/** Standard Base64, padded, on one line. */
export function toBase64(bytes: Uint8Array): string {
  return btoa(fromCodeUnits(bytes));
}

/** The bytes that `text` spells, or `undefined` if it is not Base64. White space and missing padding are accepted. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> | undefined {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    return undefined;
  }
  return toLowBytes(binary);
}
