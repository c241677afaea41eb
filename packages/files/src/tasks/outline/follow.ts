// Following a path through an outline as `get` does through values: past references, and into values that hold AMF.

import type { PathStep } from "@amfkit/amf/document";
import { Item } from "../../core/item.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { targetOf } from "../../core/references.ts";
import { LONE_VALUE } from "../inner-file.ts";
import { innerTreeOf, WorkLimits } from "./inner-outlines.ts";

export interface Followed {
  /** Each ByteArray or string that was entered, and then the item that was reached. */
  items: Item[];
  /** The steps that were taken. There are fewer than were asked for if one led nowhere. */
  path: PathStep[];
  /** The prefix of `path` that leads to the root of the innermost entered value. */
  way: PathStep[];
}

export function follow(
  root: Item,
  steps: readonly PathStep[],
  options: FileOptions,
  choose = (parent: Item, step: PathStep): Item | undefined => parent.childNamed(step),
): Followed {
  const memory = new WorkLimits("Following the path", options);
  const entered: Item[] = [];
  const path: PathStep[] = [];
  let way: PathStep[] = [];
  let item = root;
  for (const step of steps) {
    const value = targetOf(item);
    const inner = innerTreeOf(value.node, { path, level: entered.length }, quietly(options), memory);
    const top = inner ? new Item(inner.root) : value;
    const isLone = inner !== undefined && inner.way.length > path.length;
    const child = isLone ? step === LONE_VALUE && top : choose(top, step);
    if (!child) break;
    if (inner) {
      entered.push(value);
      way = inner.way;
    }
    path.push(isLone ? LONE_VALUE : child.step);
    item = child;
  }
  return { items: [...entered, item], path, way };
}
