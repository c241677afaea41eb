import { AmfError, quote } from "../errors.ts";
import type { PathStep } from "../path.ts";

const STEP = /(?:^|\.)([^.[\]]+)|\.?\[(?:(\d+)|("(?:[^"\\]|\\.)*")|'([^']*)')\]/y;

/**
 * Parses a path into its steps. The empty path and `.` have no steps.
 * @throws AmfError `INVALID_PATH`.
 * @example
 * ```ts
 * import { parsePath } from "@amfkit/amf/document";
 *
 * console.log(parsePath('items[2]["full name"]')); // => [ 'items', 2, 'full name' ]
 * ```
 */
export function parsePath(path: string): PathStep[] {
  const steps: PathStep[] = [];
  for (let at = path === "." ? 1 : 0; at < path.length; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const match = STEP.exec(path);
    const step = match ? stepOf(match) : undefined;
    if (step === undefined) {
      const advice = 'Write it as player.items[2].name, with ["..."] around a name that has dots or brackets.';
      throw new AmfError("INVALID_PATH", `The path ${quote(path)} cannot be read from character ${at + 1}`, { advice });
    }
    steps.push(step);
  }
  return steps;
}

function stepOf([, name, index, doubleQuoted, singleQuoted]: RegExpExecArray): PathStep | undefined {
  if (index !== undefined) return String(Number(index)) === index ? Number(index) : index;
  try {
    return name ?? singleQuoted ?? JSON.parse(doubleQuoted);
  } catch {
    return undefined;
  }
}
