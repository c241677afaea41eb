// System.Decimal as BinaryWriter writes it: a 96-bit little-endian magnitude, two zero bytes, the power of ten that
// divides the magnitude, and the sign in the top bit of the last byte.
import { viewOf } from "../core/byte-source.ts";

export const DECIMAL_SIZE = 16;

const MAX_SCALE = 28;
const MAX_DIGITS = 29;
const NEGATIVE = 0x80;

/** The exact decimal string, with its trailing zeros, or `undefined` if the bytes are not a decimal. */
export function decodeDecimal(bytes: Uint8Array): string | undefined {
  const view = viewOf(bytes);
  const scale = bytes[14];
  if (view.getUint16(12) !== 0 || scale > MAX_SCALE || (bytes[15] & ~NEGATIVE) !== 0) return undefined;
  const magnitude = view.getBigUint64(0, true) | (BigInt(view.getUint32(8, true)) << 64n);
  const digits = String(magnitude).padStart(scale + 1, "0");
  const point = digits.length - scale;
  return (bytes[15] ? "-" : "") + digits.slice(0, point) + (scale > 0 ? "." : "") + digits.slice(point);
}

/** Encodes a decimal without rounding. Trailing zeros are dropped if needed, and any other loss is a `RangeError`. */
export function encodeDecimal(text: string): Uint8Array {
  const parts = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!parts) throw new RangeError(`${JSON.stringify(text.slice(0, 60))} is not a decimal number.`);
  const [, sign, whole, fraction = "", exponent = "0"] = parts;
  const fitted = fit((whole + fraction).replace(/^0+/, ""), fraction.length - Number(exponent));
  if (!fitted) throw new RangeError(`${text.slice(0, 60)} does not fit a decimal's 96 bits and 28 places exactly.`);
  const bytes = new Uint8Array(DECIMAL_SIZE);
  viewOf(bytes).setBigUint64(0, fitted.magnitude, true);
  viewOf(bytes).setUint32(8, Number(fitted.magnitude >> 64n), true);
  bytes[14] = fitted.scale;
  bytes[15] = sign === "-" ? NEGATIVE : 0;
  return bytes;
}

/** Finds a magnitude and scale for `digits / 10 ** places`, keeping as many of the written places as fit. */
function fit(digits: string, places: number): { magnitude: bigint; scale: number } | undefined {
  let significant = digits.length;
  while (digits[significant - 1] === "0") significant--;
  for (let scale = Math.min(Math.max(places, 0), MAX_SCALE); scale >= 0; scale--) {
    if (digits === "") return { magnitude: 0n, scale };
    const length = digits.length + scale - places;
    if (length < significant || length > MAX_DIGITS) continue;
    const magnitude = BigInt(digits.slice(0, length).padEnd(length, "0"));
    if (magnitude >> 96n === 0n) return { magnitude, scale };
  }
  return undefined;
}
