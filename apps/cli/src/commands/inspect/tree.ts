import type { PathStep } from "@amfkit/amf/document";
import type { FileOptions } from "@amfkit/files";
import {
  innerTreeOf,
  LONE_VALUE,
  mayHoldAmf,
  type OutlineNode,
  type OutlineNodes,
  textBelow,
  WorkLimits,
} from "@amfkit/files/outline";
import { DEEPEST_INDENT, labelOf, type View } from "./label.ts";

interface Level {
  nodes: OutlineNodes;
  next: number;
  /** The prefix of vertical lines that is drawn to the left of these nodes. */
  rails: string;
  /** The path step that leads from the level above to this one. */
  step?: PathStep;
  /** The path of each ByteArray or string that these nodes lie in, innermost first. */
  ways: PathStep[][];
}

/** The AMF inside a ByteArray or a string is drawn below it, as paths go on into it. */
export function* treeLines(root: OutlineNode, view: View, options: FileOptions): Generator<string> {
  const memory = new WorkLimits("Looking into its values", options);
  const levels: Level[] = [{ nodes: [root], next: 0, rails: "", ways: [] }];
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    if (level.next === level.nodes.length) {
      levels.pop();
      continue;
    }
    const index = level.next++;
    const node = level.nodes.at(index) as OutlineNode;
    const { key, type } = node;
    const step = node === root ? undefined : (key ?? index);
    const isLast = level.next === level.nodes.length;
    const isDeepest = levels.length > view.depth;
    const path = !isDeepest && mayHoldAmf(node) ? [...levels, { step }].flatMap((each) => each.step ?? []) : undefined;
    const tree = path && innerTreeOf(node, { path, level: level.ways.length }, options, memory);
    // A single value is drawn as a child, under the step that leads to it.
    const isLone = tree !== undefined && tree.way.length !== path?.length;
    const inner = isLone ? undefined : tree?.root;
    const children = isLone ? [asChild(tree.root)] : (inner ?? node).children;

    const branch = node === root ? "" : view.paint("dim", level.rails + (isLast ? "└─ " : "├─ "));
    const label = labelOf({ key, type, text: textBelow(level.ways[0] ?? [], node) }, tree ? 0 : children.length, view);
    yield branch + label + (inner ? `, holding ${labelOf(inner, children.length, view)}` : "");
    if (children.length === 0 || isDeepest) continue;
    const rail = node === root || levels.length > DEEPEST_INDENT ? "" : isLast ? "   " : "│  ";
    const ways = tree ? [tree.way, ...level.ways] : level.ways;
    levels.push({ nodes: children, next: 0, rails: level.rails + rail, step, ways });
  }
}

function asChild({ type, text, start, end }: OutlineNode): OutlineNode {
  return { key: LONE_VALUE, type, text, start, end, fields: [], children: [] };
}
