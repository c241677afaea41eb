import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import { AtfError, type AtfErrorDetails } from "./errors.ts";

/** The cap on what a call may produce. */
export interface AtfLimits {
  /** The largest result, in bytes, checked before anything is allocated. Default 256 MiB. */
  maxOutputBytes?: number;
}

export function checkOutputSize(size: number, limits: AtfLimits, { face, level }: AtfErrorDetails = {}): void {
  const { maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES } = limits;
  if (!(maxOutputBytes >= 0)) {
    throw new AtfError("INVALID_ARGUMENT", `maxOutputBytes must be 0 or more, but is ${String(maxOutputBytes)}.`);
  }
  if (size <= maxOutputBytes) return;
  const message = `The result would take ${size} bytes, but the limit is ${maxOutputBytes}. Raise maxOutputBytes.`;
  throw new AtfError("LIMIT_EXCEEDED", message, { face, level });
}
