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

/** Writes steps as `player.items[2]["full name"]`. A name is cut short after 256 characters. */
export function formatPath(steps: readonly PathStep[]): string {
  return steps.map((step, index) => (index === 0 ? spell(step) : dotted(spell(step)))).join("");
}

/** A part of a dictionary's entry, by the entry's position. */
export interface EntryHalf {
  index: number;
  half: "key" | "value";
}

/** The step to a part of a dictionary's entry: `$key3` or `$value3`. A value under a string `key` goes by that. */
export function entryStep(index: number, half: EntryHalf["half"], key?: unknown): string {
  return half === "value" && typeof key === "string" ? key : `$${half}${index}`;
}

/**
 * What a step names in a dictionary that has these `keys`: the value of the last entry whose string or number key is
 * spelled so, or else what {@link entryStep} gives that step for. Such a position may lie past the last entry.
 */
export function findEntry(keys: readonly unknown[], step: string): EntryHalf | undefined {
  const index = keys.findLastIndex((key) => (typeof key === "string" || typeof key === "number") && `${key}` === step);
  if (index >= 0) return { index, half: "value" };
  const [, half, position] = /^\$(key|value)(\d+)$/.exec(step) ?? [];
  return half ? { index: Number(position), half: half as EntryHalf["half"] } : undefined;
}
