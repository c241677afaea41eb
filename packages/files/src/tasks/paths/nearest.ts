// Suggests a path when the one that a user typed does not exist.
import type { PathStep } from "@amfkit/amf/document";
import { type Item, walk } from "../../core/item.ts";
import type { FileOptions } from "../../core/options.ts";
import { follow } from "../outline/follow.ts";

/** Longer names are not compared letter by letter. */
const LONGEST_COMPARED = 64;

/**
 * Tries three suggestions in order: the path with its spelling corrected, a value with the same name elsewhere, and the
 * longest prefix that exists.
 */
export function nearestPath(root: Item, steps: readonly PathStep[], options: FileOptions): PathStep[] | undefined {
  const { path } = follow(
    root,
    steps,
    options,
    (parent, step) => parent.childNamed(step) ?? nearestChild(parent, step),
  );
  if (path.length === steps.length) return path;
  return endingLike(root, steps) ?? (path.length > 0 ? path : undefined);
}

function nearestChild({ children }: Item, step: PathStep): Item | undefined {
  if (typeof step === "number") return children.findLast((child) => typeof child.step === "number");
  if (step.length > LONGEST_COMPARED) return undefined;
  let nearest: Item | undefined;
  let mostEdits = Math.ceil(step.length / 3);
  for (const child of children) {
    if (typeof child.step !== "string" || Math.abs(child.step.length - step.length) > mostEdits) continue;
    const edits = editsBetween(step.toLowerCase(), child.step.toLowerCase());
    if (edits > mostEdits || edits === step.length) continue;
    nearest = child;
    mostEdits = edits - 1;
  }
  return nearest;
}

/** The shortest of the paths that end with the most of `steps`. */
function endingLike(root: Item, steps: readonly PathStep[]): PathStep[] | undefined {
  const wanted = steps.map((step) => String(step).toLowerCase()).reverse();
  let best: PathStep[] | undefined;
  // A matching index alone is too weak a match, so require two steps.
  let bestCount = typeof steps.at(-1) === "number" ? 2 : 1;
  walk(root.node, (_, __, path) => {
    let count = 0;
    while (count < path.length && String(path[path.length - 1 - count]).toLowerCase() === wanted[count]) count++;
    if (count > bestCount || (count === bestCount && path.length < (best?.length ?? Infinity))) {
      best = [...path];
      bestCount = count;
    }
    return false;
  });
  return best;
}

/** Levenshtein's distance. */
function editsBetween(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const replaced = above[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      current.push(Math.min(replaced, above[column] + 1, current[column - 1] + 1));
    }
    above = current;
  }
  return above[b.length];
}
