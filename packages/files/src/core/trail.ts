import type { PathStep } from "@amfkit/amf/document";

/** A path that shares its start with others, so that keeping many costs nothing for their depth. */
export interface Trail {
  before: Trail | undefined;
  step: PathStep;
}

export function stepsOf(trail: Trail | undefined): PathStep[] {
  const steps: PathStep[] = [];
  for (let at = trail; at; at = at.before) steps.push(at.step);
  return steps.reverse();
}
