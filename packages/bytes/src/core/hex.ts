import { decodeUtf8 } from "./utf8-decode.ts";

const DIGITS = "0123456789ABCDEF";

/** Two upper-case digits for each byte. */
export function toHex(bytes: Uint8Array): string {
  const digits = new Uint8Array(bytes.length * 2);
  for (let index = 0; index < bytes.length; index++) {
    digits[index * 2] = DIGITS.charCodeAt(bytes[index] >> 4);
    digits[index * 2 + 1] = DIGITS.charCodeAt(bytes[index] & 15);
  }
  return decodeUtf8(digits);
}

/** The bytes that `text` spells in either case, or `undefined` if it is not pairs of hex digits. */
export function fromHex(text: string): Uint8Array<ArrayBuffer> | undefined {
  if (text.length % 2 !== 0) return undefined;
  const bytes = new Uint8Array(text.length / 2);
  for (let index = 0; index < bytes.length; index++) {
    const byte = (digitValue(text.charCodeAt(index * 2)) << 4) | digitValue(text.charCodeAt(index * 2 + 1));
    if (byte < 0) return undefined;
    bytes[index] = byte;
  }
  return bytes;
}

function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1;
}
