import { checkExpansion, type ExpansionLimits } from "./expansion.ts";
import { plainForm, pointerTo } from "./plain-form.ts";
import { type Frame, type JsonStyle, writeJson } from "./write-json.ts";

export type PlainOptions = JsonStyle & ExpansionLimits;

/**
 * Decoded AMF values as ordinary JSON, in pieces. A BigInt prints as its digits.
 * @throws Error `JSON_TOO_LARGE` at once, before any piece is taken, if shared references expand past the limit.
 */
export function plainJson(root: unknown, options: PlainOptions = {}): Iterable<string> {
  checkExpansion(root, options);
  // The objects around the value that is being printed.
  const depths = new Map<unknown, number>();
  const open: unknown[] = [];
  return writeJson(root, options, (value: unknown, ancestors: readonly Frame[]) => {
    if (typeof value !== "object" || value === null) return plainForm(value);
    while (open.length > 0 && (depths.get(open.at(-1)) as number) >= ancestors.length) depths.delete(open.pop());
    const depth = depths.get(value);
    if (depth !== undefined) return { $cycle: pointerTo(ancestors, depth) };
    depths.set(value, ancestors.length);
    open.push(value);
    return plainForm(value);
  });
}
