import { MAX_LENGTH } from "./arguments.ts";
import { BytesError } from "./bytes-error.ts";
import { DEFAULT_MAX_OUTPUT_BYTES } from "./growth.ts";

/** The cap that every decompressor takes. */
export interface OutputLimit {
  /** The most bytes to produce, so that a small input cannot exhaust memory. Default 256 MiB. */
  maxOutputBytes?: number;
}

export function limitOf({ maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES }: OutputLimit): number {
  if (typeof maxOutputBytes === "number" && maxOutputBytes >= 0)
    return Math.min(Math.floor(maxOutputBytes), MAX_LENGTH);
  throw new RangeError(`maxOutputBytes must be a number from 0 up, but is ${String(maxOutputBytes)}.`);
}

export function outputTooLarge(limit: number): BytesError {
  return new BytesError("LIMIT_EXCEEDED", `The output is over ${limit} bytes. Raise maxOutputBytes to allow it.`);
}
