// Comparing a file with one part of a container.
import type { PathStep } from "@amfkit/amf/document";
import type { Item } from "../../core/item.ts";
import type { OutlineNode, PartOutline } from "../../core/outline.ts";

export function itemOfPart(root: Item, path: readonly PathStep[]): Item | undefined {
  return path.reduce<Item | undefined>((item, step) => item?.childNamed(step), root);
}

/** The part that a lone file is most likely another version of: the only one, or the one with its name. */
export function partLike(parts: readonly PartOutline[], root: OutlineNode, fileName: string): PartOutline | undefined {
  const sound = parts.filter(({ problem }) => !problem);
  const lastName = (path: string): string => path.replace(/^.*[/\\]/s, "").replace(/\.sol$/i, "");
  const candidates = [
    sound,
    sound.filter(({ path }) => lastName(String(path.at(-1))) === lastName(fileName)),
    sound.filter(
      ({ outline }) => root.type === "sol" && outline?.root.type === "sol" && outline.root.text === root.text,
    ),
  ];
  return candidates.find(({ length }) => length === 1)?.[0];
}
