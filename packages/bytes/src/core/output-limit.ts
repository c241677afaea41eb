import { MAX_LENGTH } from "./arguments.ts";
import { BytesError } from "./bytes-error.ts";
import { checkLimit } from "./check-limit.ts";
import { DEFAULT_MAX_OUTPUT_BYTES } from "./growth.ts";

/** The cap that every decompressor takes. */
export interface OutputLimit {
  /** The most bytes to produce, so that a small input cannot exhaust memory. Default 256 MiB. */
  maxOutputBytes?: number;
}

export function limitOf({ maxOutputBytes }: OutputLimit): number {
  return Math.min(Math.floor(checkLimit("maxOutputBytes", maxOutputBytes, DEFAULT_MAX_OUTPUT_BYTES)), MAX_LENGTH);
}

export function outputTooLarge(limit: number): BytesError {
  return new BytesError("LIMIT_EXCEEDED", `The output is over ${limit} bytes. Raise maxOutputBytes to allow it.`);
}
