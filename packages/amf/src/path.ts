/** One step into a value: a property name or an array index. */
export type PathStep = string | number;

const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

/** Puts `step` in front of a path such as `items[2].name`. */
export function prependStep(step: PathStep, path: string): string {
  const head = typeof step === "number" ? `[${step}]` : IDENTIFIER.test(step) ? step : `[${JSON.stringify(step)}]`;
  return path === "" || path.startsWith("[") ? head + path : `${head}.${path}`;
}

/** Writes steps as `player.items[2]["full name"]`. */
export function formatPath(steps: readonly PathStep[]): string {
  return steps.reduceRight<string>((path, step) => prependStep(step, path), "");
}
