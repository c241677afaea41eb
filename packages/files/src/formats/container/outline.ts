// A container's tree, with each part's own tree hung into it. A part's bytes are encoded or compressed in the file,
// so its nodes have no ranges there.

import { formatPath, type PathStep } from "@amfkit/amf/document";
import type { Content } from "../../core/format.ts";
import type { Gap, Group, Member, Part } from "../../core/members.ts";
import { memberOn } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import type { Outline, OutlineNode } from "../../core/outline.ts";
import { textBelow } from "../../core/references.ts";
import { OpenerError } from "../../opener/error.ts";
import { gapFor, memoryShares, readPart, warnOfGap } from "./parts.ts";

const NOWHERE = { start: 0, end: 0, fields: [] };

export function containerOutline(
  root: Group,
  length: number,
  options: FileOptions,
  wishes: Parameters<Content["outline"]>[0],
): Outline {
  const sound = new Set<Member>();
  const shareFor = memoryShares(root, options);

  const gapNode = (gap: Gap, path: PathStep[]): OutlineNode => {
    warnOfGap(gap, path, options);
    return { ...NOWHERE, key: path.at(-1), type: "unreadable", text: `It ${gap.reason}`, children: [] };
  };
  const partNode = (part: Part, path: PathStep[]): OutlineNode => {
    const { root, problem } = readPart(part, path, shareFor(part)).content.outline(wishes);
    if (problem?.code === "LIMIT_EXCEEDED")
      throw new OpenerError(problem.code, `${formatPath(path)}: ${problem.message}`, { cause: problem });
    if (problem) return gapNode({ kind: "gap", reason: `cannot be read. ${problem.message}`, cause: problem }, path);
    sound.add(part);
    return new GraftedNode(root, path, path.at(-1));
  };
  const nodeOf = (member: Member, path: PathStep[]): OutlineNode => {
    const key = path.at(-1);
    if (member.kind === "gap") return gapNode(member, path);
    if (member.kind === "fact") {
      return { ...NOWHERE, key, type: typeof member.value, text: String(member.value), children: [] };
    }
    if (member.kind === "group") {
      const shown = [...member.members].filter(([, child]) => !(child.kind === "group" && child.isBystander));
      const children = shown.map(([childKey, child]) => nodeOf(child, [...path, childKey]));
      return { ...NOWHERE, key, type: member.type, text: member.text, children };
    }
    try {
      return partNode(member, path);
    } catch (error) {
      return gapNode(gapFor(error), path);
    }
  };
  const depthOfValues = (path: readonly PathStep[]): number | undefined => {
    const { member, depth } = memberOn(root, path);
    return sound.has(member) ? depth : undefined;
  };
  return { root: { ...nodeOf(root, []), end: length }, depthOfValues };
}

/** A part's node, without its ranges. Its children are made when they are asked for. */
class GraftedNode implements OutlineNode {
  readonly key: PathStep | undefined;
  readonly start = 0;
  readonly end = 0;
  readonly fields = NOWHERE.fields;
  readonly #node: OutlineNode;
  readonly #partPath: PathStep[];

  constructor(node: OutlineNode, partPath: PathStep[], key = node.key) {
    this.#partPath = partPath;
    this.#node = node;
    this.key = key;
  }

  get type(): string {
    return this.#node.type;
  }

  get text(): string | undefined {
    return textBelow(this.#partPath, this.#node);
  }

  get children(): OutlineNode["children"] {
    const { children } = this.#node;
    const partPath = this.#partPath;
    return {
      length: children.length,
      at(index) {
        const child = children.at(index);
        return child && new GraftedNode(child, partPath);
      },
    };
  }
}
