import type { PathStep } from "@amfkit/amf/document";

/** A path as a linked list. Paths share their prefixes, so each takes constant memory however deep it is. */
export interface Trail {
  before: Trail | undefined;
  step: PathStep;
}

export function stepsOf(trail: Trail | undefined): PathStep[] {
  const steps: PathStep[] = [];
  for (let at = trail; at; at = at.before) steps.push(at.step);
  return steps.reverse();
}
