import type { OutlineNode, OutlineNodes } from "@amfkit/files/outline";
import { DEEPEST_INDENT, labelOf, type View } from "./label.ts";

interface Level {
  nodes: OutlineNodes;
  next: number;
  /** The lines that run down past these nodes. */
  rails: string;
}

export function* treeLines(root: OutlineNode, view: View): Generator<string> {
  const levels: Level[] = [{ nodes: [root], next: 0, rails: "" }];
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    if (level.next === level.nodes.length) {
      levels.pop();
      continue;
    }
    const node = level.nodes.at(level.next++) as OutlineNode;
    const { children } = node;
    const isLast = level.next === level.nodes.length;
    const branch = node === root ? "" : view.paint("dim", level.rails + (isLast ? "└─ " : "├─ "));
    yield branch + labelOf(node, children.length, view);
    if (children.length === 0 || levels.length > view.depth) continue;
    const rail = node === root || levels.length > DEEPEST_INDENT ? "" : isLast ? "   " : "│  ";
    levels.push({ nodes: children, next: 0, rails: level.rails + rail });
  }
}
