// What can be wrong with a timestamp, in words.
import type { FlvTag } from "../container/tags.ts";
import type { Finding } from "../findings.ts";

export type Fault = "stray" | "wrap" | "jump" | "restart";

const BREAKS = {
  wrap: { code: "TIME_WRAPS", what: "wraps around" },
  jump: { code: "TIME_JUMPS", what: "jumps ahead" },
  restart: { code: "TIME_GOES_BACK", what: "goes back" },
} as const;

/** Describes a wrap, jump or restart. `time` is the tag's corrected time. */
export function breakAt({ offset, timestamp }: FlvTag, fault: keyof typeof BREAKS, time: number): Finding {
  const { code, what } = BREAKS[fault];
  const found = `Time ${what} to ${seconds(timestamp)} at byte ${offset}.`;
  return { code, offset, found, mended: `It now goes on from ${seconds(time)} there.` };
}

/**
 * Describes a stray timestamp. `time` is the tag's corrected time, and `ownTime` is the time that its timestamp gives.
 */
export function strayAt({ offset, timestamp }: FlvTag, time: number, ownTime: number): Finding {
  const found = `The tag at byte ${offset} has a stray timestamp of ${seconds(timestamp)}.`;
  return {
    code: ownTime < time ? "TIME_GOES_BACK" : "STRAY_TIME",
    offset,
    found,
    mended: `It is now ${seconds(time)}.`,
  };
}

export function lateStartAt({ offset }: FlvTag, start: number): Finding {
  return { code: "LATE_START", offset, found: `Time starts at ${seconds(start)}.`, mended: "It now starts at 0." };
}

function seconds(milliseconds: number): string {
  return `${milliseconds / 1000} s`;
}
