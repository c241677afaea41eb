// A container's tree, with each part's own tree hung into it. A part's bytes are encoded or compressed in the file,
// so its nodes have no ranges there.
import { formatPath, type PathStep } from "@amfkit/amf/document";
import type { Abilities, Edit, Editor } from "../../edits/edit.ts";
import { OpenerError } from "../../opener/error.ts";
import type { FileOptions, Warning } from "../../options.ts";
import { textBelow } from "../../outline/finding.ts";
import { Item } from "../../outline/item.ts";
import type { Outline, OutlineNode } from "../../outline/outline.ts";
import type { Content } from "../format.ts";
import type { Gap, Group, Member, Part } from "./container.ts";
import { gapFor, memoryShares, readPart, warnOfGap, writePart } from "./parts.ts";

const NOWHERE = { start: 0, end: 0, fields: [] };

interface Graft {
  part: Part;
  root: Item;
  editor: Editor | undefined;
}

export function containerOutline(
  root: Group,
  length: number,
  options: FileOptions,
  wishes: Parameters<Content["outline"]>[0],
): Outline {
  const grafts = new Map<OutlineNode, Graft>();
  const shareFor = memoryShares(root, options);

  const gapNode = (gap: Gap, path: PathStep[]): OutlineNode => {
    warnOfGap(gap, path, options);
    return { ...NOWHERE, key: path.at(-1), type: "unreadable", text: `It ${gap.reason}`, children: [] };
  };
  const partNode = (part: Part, path: PathStep[]): OutlineNode => {
    const { root, problem, editor } = readPart(part, path, shareFor(part)).content.outline(wishes);
    if (problem?.code === "LIMIT_EXCEEDED")
      throw new OpenerError(problem.code, `${formatPath(path)}: ${problem.message}`);
    if (problem) return gapNode({ kind: "gap", reason: `cannot be read. ${problem.message}` }, path);
    const node = new GraftedNode(root, path, path.at(-1));
    grafts.set(node, { part, root: new Item(root), editor });
    return node;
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
  return { root: { ...nodeOf(root, []), end: length }, editor: new ContainerEditor(grafts, options) };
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

/** Hands each item to the editor of the part that it is in. */
class ContainerEditor implements Editor {
  readonly #grafts: Map<OutlineNode, Graft>;
  readonly #parts: FileOptions["parts"];

  constructor(grafts: Map<OutlineNode, Graft>, { parts }: FileOptions) {
    this.#grafts = grafts;
    this.#parts = parts;
  }

  abilitiesOf(item: Item): Abilities {
    const found = this.#find(item);
    if (!found) return { kinds: [], readOnlyReason: "Only the values inside a save or a packet can be edited." };
    return found.editor.abilitiesOf(found.inner);
  }

  edit(item: Item, edit: Edit, onWarning?: FileOptions["onWarning"]): Uint8Array {
    const found = this.#find(item);
    if (!found) throw new Error("This value cannot be edited.");
    const warn = (warning: Warning): void =>
      onWarning?.({ ...warning, message: `${formatPath(found.holder.path)}: ${warning.message}` });
    return writePart(found.part, found.editor.edit(found.inner, edit, warn));
  }

  optionsAfter(item: Item): FileOptions {
    const found = this.#find(item);
    if (!found) return {};
    const path = formatPath(found.holder.path);
    return {
      parts: { ...this.#parts, [path]: { ...this.#parts?.[path], ...found.editor.optionsAfter?.(found.inner) } },
    };
  }

  targetOf(reference: Item): Item | undefined {
    const found = this.#find(reference);
    const target = found?.editor.targetOf(found.inner);
    return target && found?.holder.descend(target.address);
  }

  #find(item: Item): { part: Part; editor: Editor; holder: Item; inner: Item } | undefined {
    for (const holder of item.lineage) {
      const graft = this.#grafts.get(holder.node);
      if (!graft?.editor) continue;
      const inner = graft.root.descend(item.address.slice(holder.depth));
      return { part: graft.part, editor: graft.editor, holder, inner };
    }
    return undefined;
  }
}
