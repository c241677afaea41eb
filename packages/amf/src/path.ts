/** One step into a value: a property name or an array index. */
export type PathStep = string | number;

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

/** References can put one very long name at every level of a value, and so make a path far larger than the input. */
const LONGEST_NAME = 256;

function spell(step: PathStep): string {
  if (typeof step === "number") return `[${step}]`;
  const name = step.length > LONGEST_NAME ? `${step.slice(0, LONGEST_NAME)}…` : step;
  return IDENTIFIER.test(name) ? name : `[${JSON.stringify(name)}]`;
}

function dotted(path: string): string {
  return path === "" || path.startsWith("[") ? path : `.${path}`;
}

/** Puts `step` in front of a path such as `items[2].name`. */
export function prependStep(step: PathStep, path: string): string {
  return spell(step) + dotted(path);
}

/**
 * Formats steps as a path. Names are truncated after 256 characters, as they are in errors.
 * @example
 * ```ts
 * import { formatPath } from "@amfkit/amf/document";
 *
 * console.log(formatPath(["player", "items", 2, "full name"])); // => player.items[2]["full name"]
 * ```
 */
export function formatPath(steps: readonly PathStep[]): string {
  return steps.map((step, index) => (index === 0 ? spell(step) : dotted(spell(step)))).join("");
}

/** The key or the value of a dictionary entry, identified by the entry's position. */
export interface EntryHalf {
  index: number;
  half: "key" | "value";
}

/**
 * The path step for an entry's key or value, such as `$key3` or `$value3`. If `key` is a string, the step for the value
 * is that string.
 */
export function entryStep(index: number, half: EntryHalf["half"], key?: unknown): string {
  return half === "value" && typeof key === "string" ? key : `$${half}${index}`;
}

/**
 * Resolves a path step in a dictionary with these `keys`. If the step equals a string or number key, it names the value
 * of the last such entry. Otherwise it may be a positional step from {@link entryStep}, whose index is not
 * range-checked.
 */
export function findEntry(keys: readonly unknown[], step: string): EntryHalf | undefined {
  const index = keys.findLastIndex((key) => (typeof key === "string" || typeof key === "number") && `${key}` === step);
  if (index >= 0) return { index, half: "value" };
  const [, half, position] = /^\$(key|value)(\d+)$/.exec(step) ?? [];
  return half ? { index: Number(position), half: half as EntryHalf["half"] } : undefined;
}
