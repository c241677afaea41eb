// Following a path through an outline as `get` does through values: past references, and into ByteArrays.

import type { PathStep } from "@amfkit/amf/document";
import { Item } from "../../core/item.ts";
import { MemoryCount } from "../../core/memory.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { targetOf } from "../../core/references.ts";
import { innerRootOf } from "./inner-outlines.ts";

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
    const value = targetOf(item);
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
