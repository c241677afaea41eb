import { looksNumeric } from "../affinity.ts";
import { SqliteBlobError } from "../error.ts";

export type Numeric = number | bigint | boolean;

const INTEGER_TEXT = /^([+-]?\d+)(?:\.0*)?$/;

/** The number that `text` spells, if it spells one. Whole numbers keep every digit. */
export function numberOfText(text: string): number | bigint | undefined {
  if (!looksNumeric(text) || text.includes("\0")) return undefined;
  const digits = INTEGER_TEXT.exec(text.trim())?.[1];
  return digits === undefined ? Number(text) : BigInt(digits);
}

/** INTEGER for a whole number and REAL for any other, as AIR binds them. */
export function storedNumber(value: Numeric): number | bigint {
  if (typeof value !== "number") return checkedInteger(BigInt(value));
  return Number.isSafeInteger(value) ? BigInt(value) : storedReal(value);
}

/** The integer, or `undefined` for a fraction. */
export function storedInteger(value: Numeric): bigint | undefined {
  return typeof value === "number" && !Number.isInteger(value) ? undefined : checkedInteger(BigInt(value));
}

export function storedReal(value: Numeric): number {
  const real = Number(value);
  if (Number.isNaN(real)) throw new SqliteBlobError("VALUE_WOULD_CHANGE", "SQLite would store NaN as NULL.");
  if (typeof value === "bigint" && (!Number.isFinite(real) || BigInt(real) !== value)) {
    throw new SqliteBlobError("VALUE_WOULD_CHANGE", `A REAL would round ${value}. Use an INTEGER column.`);
  }
  return real;
}

function checkedInteger(value: bigint): bigint {
  if (BigInt.asIntN(64, value) === value) return value;
  throw new SqliteBlobError("VALUE_WOULD_CHANGE", `${value} does not fit SQLite's 64-bit integers.`);
}
