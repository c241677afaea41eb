import { formatPath, type PathStep } from "@amfkit/amf/document";
import { walk } from "../../core/item.ts";
import type { MemoryCount } from "../../core/memory.ts";
import type { FileOptions } from "../../core/options.ts";
import type { OutlineNode } from "../../core/outline.ts";
import { OpenerError } from "../../opener/error.ts";
import { type Notice, noticeOf } from "../../text/notice.ts";
import { bytesIn } from "../edits/embedded.ts";
import { openInner } from "../inner-file.ts";

/** As an outline's node counts when it is read. */
const NODE_COST = 320;
const CONTAINER = /object|array|dictionary|sol/;
/** A compressed file can hold itself. */
export const MOST_INNER_LEVELS = 16;

/**
 * The tree of the AMF inside a ByteArray, if it holds any that a path can go into. All such trees of one piece of
 * work count against its `memory`. One that cannot be read whole is passed over, with a warning.
 */
export function innerRootOf(
  node: OutlineNode,
  path: readonly PathStep[],
  options: FileOptions,
  memory: MemoryCount,
): OutlineNode | undefined {
  if (node.type !== "bytes" || !node.text) return undefined;
  const place = formatPath(path) || ".";
  const passOver = (reason: Notice): undefined => {
    options.onWarning?.({
      ...reason,
      code: "NOT_ENTERED",
      message: `The ByteArray at ${place} is not looked into. ${reason.message}`,
    });
    return undefined;
  };
  try {
    const inner = openInner(bytesIn(node), place, { ...options, maxMemoryBytes: memory.left });
    if (!inner) return undefined;
    const { root, problem } = inner.content.outline({ bare: true });
    if (problem) return passOver(problem);
    memory.spend(inner.length + countNodes(root) * NODE_COST);
    return root.children.length > 0 || CONTAINER.test(root.type) ? root : undefined;
  } catch (error) {
    if (error instanceof OpenerError) return passOver(noticeOf(error));
    throw error;
  }
}

function countNodes(root: OutlineNode): number {
  let count = 0;
  walk(root, () => {
    count++;
    return false;
  });
  return count;
}
