import { checkLimit, DEFAULT_MAX_OUTPUT_BYTES, type OptionRefusal } from "@amfkit/bytes/core";
import { AtfError, type AtfErrorDetails } from "./errors.ts";

/** The cap on what a call may produce. */
export interface AtfLimits {
  /** The largest result, in bytes, checked before anything is allocated. Default 256 MiB. */
  maxOutputBytes?: number;
}

const invalidLimit: OptionRefusal = (message) => new AtfError("INVALID_ARGUMENT", message);

export function checkOutputSize(size: number, limits: AtfLimits, { face, level }: AtfErrorDetails = {}): void {
  const maxOutputBytes = checkLimit("maxOutputBytes", limits.maxOutputBytes, DEFAULT_MAX_OUTPUT_BYTES, invalidLimit);
  if (size <= maxOutputBytes) return;
  const message = `The result would take ${size} bytes, but the limit is ${maxOutputBytes}. Raise maxOutputBytes.`;
  throw new AtfError("LIMIT_EXCEEDED", message, { face, level });
}
