// A reference in an outline has the path of its target as its text.

import { AmfError } from "@amfkit/amf";
import { formatPath, type PathStep, parsePath } from "@amfkit/amf/document";
import type { Item } from "./item.ts";
import type { OutlineNode } from "./outline.ts";

/** `undefined` if `text` is no path. */
export function stepsIn(text: string): PathStep[] | undefined {
  try {
    return parsePath(text);
  } catch (error) {
    if (error instanceof AmfError) return undefined;
    throw error;
  }
}

/** What a reference points at. Its text is that value's path, unless the path would be very long. */
export function targetByPath(reference: Item): Item | undefined {
  const steps = stepsIn(reference.node.text ?? "");
  const target = steps?.reduce<Item | undefined>((item, step) => item?.childNamed(step), reference.root);
  return target?.node.type === "reference" ? undefined : target;
}

/** A node's text. That of a reference is a path within its own file, which lies at `way`. */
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
