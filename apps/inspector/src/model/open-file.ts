import { describeWrappers, type FileFormat, rewrap, type Wrapper } from "@amfkit/opener";
import type { Abilities, Draft, Edit } from "../views.ts";
import type { Content, Values } from "./content.ts";
import { numberText, parseDraft } from "./draft.ts";
import { readContent, unwrap } from "./read-content.ts";
import { type Address, Item } from "./tree/item.ts";
import { Tree } from "./tree/tree.ts";

/** Each step of undo holds a copy of the file. The oldest are dropped beyond this. */
const MAX_HISTORY_BYTES = 256 * 2 ** 20;

interface Step {
  bytes: Uint8Array;
  /** Of the value that was edited. */
  address: Address;
}

/** A file, its wrappers and its edits. */
export class OpenFile {
  readonly name: string;
  readonly source: Uint8Array;
  readonly isFormatChosen: boolean;
  readonly wrappers: readonly Wrapper[];
  readonly originalRoot: Item | undefined;
  readonly undoSteps: Step[] = [];
  readonly redoSteps: Step[] = [];
  content: Content;
  tree: Tree | undefined;
  isEdited = false;
  readonly #originalBytes: Uint8Array;
  readonly #warnings: string[];

  constructor(name: string, source: Uint8Array, format?: FileFormat) {
    const { content, wrappers, warnings } = unwrap(source, format);
    this.name = name;
    this.source = source;
    this.isFormatChosen = format !== undefined;
    this.wrappers = wrappers;
    this.content = content;
    this.#originalBytes = content.bytes;
    this.#warnings = warnings;
    this.originalRoot = content.values && new Item(content.values.root);
    this.tree = this.originalRoot && new Tree(this.originalRoot);
    const { offset, textOffset = offset } = content.problem ?? {};
    if (this.tree && textOffset !== undefined) this.tree.select(lastReadBefore(this.tree.root, textOffset));
  }

  /** What the user should know of the file, and of how its download will differ. */
  get notes(): string[] {
    const notes = [...this.#warnings, ...(this.content.warnings ?? [])];
    if (!this.isEdited || this.wrappers.length === 0) return notes;
    const rewritten = `The download is wrapped afresh (${describeWrappers(this.wrappers)}), so more than the edited bytes may differ.`;
    return [...notes, [rewritten, ...this.wrappers.flatMap(({ caveat }) => caveat ?? [])].join(" ")];
  }

  abilitiesOf(item: Item): Abilities {
    const { values, problem } = this.content;
    if (values && !problem) return values.abilitiesOf(item);
    return { kinds: [], readOnlyReason: "The file cannot be read to its end, so it cannot be edited." };
  }

  /** The whole file. Unedited, it is the very bytes that were opened. With `pending`, as it would be after that edit. */
  toBytes(pending?: Edit): Uint8Array {
    if (pending) return rewrap(this.#edited(pending).bytes, this.wrappers);
    return this.isEdited ? rewrap(this.content.bytes, this.wrappers) : this.source;
  }

  /** Edits the selected value. If it throws, nothing has changed. */
  edit(edit: Edit): void {
    const content = this.#edited(edit);
    if (areEqual(content.bytes, this.content.bytes)) return;
    const before = (this.tree as Tree).selected;
    this.undoSteps.push({ bytes: this.content.bytes, address: before.address });
    this.undoSteps.splice(0, this.undoSteps.length - Math.max(Math.floor(MAX_HISTORY_BYTES / content.bytes.length), 1));
    this.redoSteps.length = 0;

    const tree = this.#show(content);
    const { selected } = tree;
    if (edit.action === "duplicate") tree.select(selected.parent?.children[selected.index + 1] ?? selected);
    if (edit.action === "add") tree.select(selected.childNamed(edit.name) ?? selected.children.at(-1) ?? selected);
  }

  travel(direction: "undo" | "redo"): void {
    const [from, to] = direction === "undo" ? [this.undoSteps, this.redoSteps] : [this.redoSteps, this.undoSteps];
    const step = from.pop();
    if (!step) return;
    to.push({ bytes: this.content.bytes, address: step.address });
    const tree = this.#show(readContent(step.bytes, this.content.format as FileFormat));
    tree.select(tree.root.descend(step.address));
  }

  /** The edited bytes are read back, and accepted only if they say what was asked. */
  #edited(edit: Edit): Content {
    const { values, format } = this.content;
    const item = this.tree?.selected;
    if (!values || !format || !item) throw new Error("This file has no values to edit.");
    const abilities = this.abilitiesOf(item);
    if (!allows(abilities, edit)) throw new Error(abilities.readOnlyReason ?? "This value cannot be edited that way.");

    const content = readContent(values.edit(item, edit), format);
    if (content.problem) throw new Error(`That edit would damage the file: ${content.problem.message}`);
    const expected = edit.action === "set" ? textAfter(edit.draft) : undefined;
    if (
      expected !== undefined &&
      new Item((content.values as Values).root).descend(item.address).node.text !== expected
    ) {
      throw new Error("This file cannot hold that value in this place.");
    }
    return content;
  }

  #show(content: Content): Tree {
    this.content = content;
    this.isEdited = !areEqual(content.bytes, this.#originalBytes);
    this.tree = new Tree(new Item((content.values as Values).root), this.tree);
    return this.tree;
  }
}

function allows({ kinds, adds, canDuplicate, canRemove }: Abilities, edit: Edit): boolean | undefined {
  if (edit.action === "set") return kinds.includes(edit.draft.kind);
  if (edit.action === "add") return adds?.kinds.includes(edit.draft.kind);
  return edit.action === "duplicate" ? canDuplicate : canRemove;
}

function textAfter(draft: Draft): string | undefined {
  const parsed = parseDraft(draft);
  if (parsed.kind === "number") return numberText(parsed.value);
  return parsed.kind === "string" || parsed.kind === "boolean" ? String(parsed.value) : undefined;
}

function lastReadBefore(item: Item, offset: number): Item {
  const child = item.children.findLast(({ node }) => node.start <= offset);
  return child ? lastReadBefore(child, offset) : item;
}

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}
