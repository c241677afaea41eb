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
