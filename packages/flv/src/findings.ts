import type { FlvOptions, FlvWarning } from "./options.ts";

/** A fault in a file. Rebuilding the index warns of it, and a repair lists it as a change. */
export interface Finding {
  code: FlvWarning["code"];
  /** Where it is in the file. */
  offset: number;
  /** A sentence that says what is wrong. */
  found: string;
  /** A sentence that says what a repair does about it. */
  mended: string;
}

export type OnFinding = (finding: Finding) => void;

/**
 * Turns findings into warnings. `LATE_START` is left out: live recordings usually start late, and the index is
 * unharmed.
 */
export function warningOf({ onWarning }: FlvOptions): OnFinding {
  return ({ code, found }) => {
    if (code !== "LATE_START") onWarning?.({ code, message: found });
  };
}
