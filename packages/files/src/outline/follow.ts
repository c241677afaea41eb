// Following a path through an outline as `get` does through values: past references, and into ByteArrays.
import { AmfError } from "@amfkit/amf";
import { type PathStep, parsePath } from "@amfkit/amf/document";
import { MemoryCount } from "../memory.ts";
import { type FileOptions, quietly } from "../options.ts";
import { innerRootOf } from "./inner-outlines.ts";
import { Item } from "./item.ts";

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

export interface Followed {
  /** Each ByteArray that was entered, and then the item that was reached. */
  items: Item[];
  /** The steps that were taken. There are fewer than were asked for if one led nowhere. */
  path: PathStep[];
  /** Those of them that lead to the last ByteArray that was entered. */
  way: PathStep[];
}

export function follow(
  root: Item,
  steps: readonly PathStep[],
  options: FileOptions,
  choose = (parent: Item, step: PathStep): Item | undefined => parent.childNamed(step),
): Followed {
  const memory = new MemoryCount("Following the path", options);
  const entered: Item[] = [];
  const path: PathStep[] = [];
  let way: PathStep[] = [];
  let item = root;
  for (const step of steps) {
    const value = (item.node.type === "reference" && targetByPath(item)) || item;
    const inner = innerRootOf(value.node, path, quietly(options), memory);
    const child = choose(inner ? new Item(inner) : value, step);
    if (!child) break;
    if (inner) {
      entered.push(value);
      way = [...path];
    }
    path.push(child.step);
    item = child;
  }
  return { items: [...entered, item], path, way };
}
