// Builds a container's tree, with each part's own tree inserted. A part is encoded or compressed in the file, so its
// nodes have no byte ranges there.

import { formatPath, type PathStep } from "@amfkit/amf/document";
import type { Content } from "../../core/format.ts";
import type { Gap, Group, Member, Part } from "../../core/members.ts";
import { memberOn } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import { quietly } from "../../core/options.ts";
import type { Outline, OutlineNode, PartOutline } from "../../core/outline.ts";
import { textBelow } from "../../core/references.ts";
import { OpenerError } from "../../opener/error.ts";
import { plainTextOf } from "../../opener/text/plain-text.ts";
import { binaryFormat } from "../amf/format.ts";
import { gapFor, memoryShares, readPart, sentenceOn, warnOfGap } from "./parts.ts";

const SOL_SECOND_BYTE = 0xbf;
const NOWHERE = { start: 0, end: 0, fields: [] };

export function containerOutline(
  root: Group,
  length: number,
  options: FileOptions,
  wishes: Parameters<Content["outline"]>[0],
): Outline {
  const parts = new Map<Member, PartOutline>();
  const shareFor = memoryShares(root, options);

  const gapNode = (
    member: Member,
    gap: Gap,
    path: PathStep[],
    known?: Pick<PartOutline, "format" | "outline">,
  ): OutlineNode => {
    warnOfGap(gap, path, options);
    const read: Partial<PartOutline> = wishes?.interactive ? (known ?? salvaged(gap, options)) : {};
    const problem = { ...gap.cause, ...read.outline?.problem, message: sentenceOn(gap, path) };
    parts.set(member, { path, bytes: gap.bytes, ...read, problem });
    const page =
      read.text === undefined ? [] : [{ ...NOWHERE, key: "text", type: "string", text: read.text, children: [] }];
    const children = read.outline ? new GraftedNode(read.outline.root, path).children : page;
    return { ...NOWHERE, key: path.at(-1), type: "unreadable", text: `It ${gap.reason}`, children };
  };
  const partNode = (part: Part, path: PathStep[]): OutlineNode => {
    const { bytes, format } = part;
    const outline = readPart(part, path, shareFor(part)).content.outline(wishes);
    const { problem } = outline;
    if (problem?.code === "LIMIT_EXCEEDED")
      throw new OpenerError(problem.code, `${formatPath(path)}: ${problem.message}`, { cause: problem });
    if (problem)
      return gapNode(part, { ...gapFor({ code: "MALFORMED", ...problem }), bytes }, path, { format, outline });
    parts.set(part, { path, bytes, format, outline });
    return new GraftedNode(outline.root, path, path.at(-1));
  };
  const nodeOf = (member: Member, path: PathStep[]): OutlineNode => {
    const key = path.at(-1);
    if (member.kind === "gap") return gapNode(member, member, path);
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
      return gapNode(member, gapFor(error), path);
    }
  };
  const partAt = (path: readonly PathStep[]): PartOutline | undefined => parts.get(memberOn(root, path).member);
  const depthOfValues = (path: readonly PathStep[]): number | undefined => {
    const part = partAt(path);
    return part?.problem ? undefined : part?.path.length;
  };
  return { root: { ...nodeOf(root, []), end: length }, parts: [...parts.values()], partAt, depthOfValues };
}

/** What can be shown of bytes that are valid in no format: their text, or the values before the fault. */
function salvaged({ bytes }: Gap, options: FileOptions): Pick<PartOutline, "format" | "outline" | "text"> {
  const text = bytes && plainTextOf(bytes);
  if (text) return { text };
  // Only a packet or a save can be recognised from its first bytes. Both start with a zero.
  if (bytes?.[0] !== 0) return {};
  const format = bytes[1] === SOL_SECOND_BYTE ? "sol" : "packet";
  return { format, outline: binaryFormat(format).read(bytes, quietly(options)).outline() };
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
