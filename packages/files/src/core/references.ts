// A reference in an outline has the path of its target as its text.

import { AmfError } from "@amfkit/amf";
import { formatPath, type PathStep, parsePath } from "@amfkit/amf/document";
import type { Item } from "./item.ts";
import type { OutlineNode } from "./outline.ts";

/** Parses a path. Returns `undefined` if `text` is not one. */
export function stepsIn(text: string): PathStep[] | undefined {
  try {
    return parsePath(text);
  } catch (error) {
    if (error instanceof AmfError) return undefined;
    throw error;
  }
}

/**
 * Finds a reference's target from the reference's text. This fails for a target with a very long path, whose id is not
 * its path.
 */
export function targetByPath(reference: Item): Item | undefined {
  const steps = stepsIn(reference.node.text ?? "");
  const target = steps?.reduce<Item | undefined>((item, step) => item?.childNamed(step), reference.root);
  return target?.node.type === "reference" ? undefined : target;
}

/**
 * Returns a node's text. A reference's text is a path within its own file, so it is prefixed with `way`, the path of
 * that file.
 */
export function textBelow(
  way: readonly PathStep[],
  { type, text }: Pick<OutlineNode, "type" | "text">,
): string | undefined {
  const steps = way.length > 0 && type === "reference" && text !== undefined ? stepsIn(text) : undefined;
  return steps ? formatPath([...way, ...steps]) : text;
}

/** The value that `item` stands for: its target if it is a reference, and else itself. */
export function targetOf(item: Item): Item {
  return (item.node.type === "reference" && targetByPath(item)) || item;
}
