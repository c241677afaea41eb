import { areSameBytes } from "@amfkit/files";
import type { Edit, Revision } from "@amfkit/files/edits";
import type { FormatName } from "@amfkit/files/formats";
import { describeWrappers, rewrap, type Wrapper } from "@amfkit/files/opener";
import { type Address, Item, type Outline, type PartOutline } from "@amfkit/files/outline";
import type { Notice } from "@amfkit/files/text";
import type { Problem, TextureView } from "../views.ts";
import type { Choices, Unwrapped } from "./read-content.ts";
import { textureViewOf } from "./texture.ts";
import { Original, type Rename } from "./tree/original.ts";
import { Tree } from "./tree/tree.ts";

/** Each step of undo holds a copy of the file. The oldest are dropped beyond this. */
const MAX_HISTORY_BYTES = 256 * 2 ** 20;

/** A state that undo or redo can bring back. */
export interface Step {
  bytes: Uint8Array;
  /** The address of the edited value. */
  address: Address;
  editWarnings: readonly Notice[] | undefined;
  renames: readonly Rename[];
}

/** A file, its wrappers and its edits. */
export class OpenFile {
  readonly name: string;
  readonly source: Uint8Array;
  readonly format: FormatName | undefined;
  readonly choices: Choices;
  readonly wrappers: readonly Wrapper[];
  readonly texture: TextureView | undefined;
  /** The values as they were opened. */
  readonly original: Original | undefined;
  readonly undoSteps: Step[] = [];
  readonly redoSteps: Step[] = [];
  revision: Revision | undefined;
  tree: Tree | undefined;
  isEdited = false;
  readonly #opened: Unwrapped;

  constructor(unwrapped: Unwrapped) {
    this.name = unwrapped.name;
    this.source = unwrapped.source;
    this.format = unwrapped.format;
    this.choices = unwrapped.choices;
    this.wrappers = unwrapped.wrappers;
    this.revision = unwrapped.revision;
    this.#opened = unwrapped;
    const { root, texture } = this.outline ?? {};
    this.texture = texture?.images.length ? textureViewOf(texture) : undefined;
    this.original = root && !texture ? new Original(new Item(root)) : undefined;
    this.tree = this.original && new Tree(this.original.root);
    const { offset, textOffset = offset } = this.problem ?? {};
    if (this.tree && textOffset !== undefined) this.tree.select(lastReadBefore(this.tree.root, textOffset));
  }

  /** The current bytes, unwrapped and with all edits. */
  get bytes(): Uint8Array {
    return (this.revision ?? this.#opened).bytes;
  }

  get isGuess(): boolean {
    return this.#opened.isGuess === true;
  }

  /** The text of a file that is in no known format. */
  get plainText(): string | undefined {
    return this.#opened.text;
  }

  get outline(): Outline | undefined {
    return this.revision?.outline;
  }

  /** For a container: the part that contains the selection. */
  get selectedPart(): PartOutline | undefined {
    return this.tree && this.outline?.partAt?.(this.tree.selected.path);
  }

  get problem(): Problem | undefined {
    if (this.outline?.texture && !this.texture) return { message: "Every level of the texture is empty." };
    return this.#opened.refusal ?? this.revision?.problem;
  }

  /** What the user should know of the file, and of how its download will differ. */
  get notes(): Notice[] {
    const notes = [
      ...(this.revision?.editWarnings ?? []),
      ...this.#opened.warnings,
      ...(this.revision?.warnings ?? []),
    ];
    if (!this.isEdited || this.wrappers.length === 0) return notes;
    const rewritten = `The download is wrapped afresh (${describeWrappers(this.wrappers)}), so more than the edited bytes may differ.`;
    return [...notes, { message: [rewritten, ...this.wrappers.flatMap(({ caveat }) => caveat ?? [])].join(" ") }];
  }

  /** The present state, with the selection as the place of the next edit. */
  get step(): Step {
    const { bytes, tree, revision, original } = this;
    return {
      bytes,
      address: tree?.selected.address ?? [],
      editWarnings: revision?.editWarnings,
      renames: original?.renames ?? [],
    };
  }

  /** Wraps `bytes` in the file's wrappers. If they are unedited, it returns `source` itself. */
  toBytes(bytes = this.bytes): Uint8Array {
    return areSameBytes(bytes, this.#opened.bytes) ? this.source : rewrap(bytes, this.wrappers);
  }

  /**
   * Makes `revision` current, and records an undo step. `revision` is the result of applying `edit` to the selected
   * value.
   */
  commit(revision: Revision, edit: Edit): void {
    this.remember(this.step);
    if (edit.action === "rename") this.original?.noteRename((this.tree as Tree).selected, edit.name);
    const tree = this.show(revision);
    const { selected } = tree;
    if (edit.action === "duplicate") tree.select(selected.parent?.children[selected.index + 1] ?? selected);
    if (edit.action === "rename") tree.select(selected.parent?.childNamed(edit.name) ?? selected);
    if (edit.action === "add") {
      const end = revision.abilitiesOf(selected).adds?.end ?? 0;
      tree.select(selected.childNamed(edit.name || end - 1) ?? selected);
    }
  }

  /** Makes `step` the one that undo goes back to. */
  remember(step: Step): void {
    this.undoSteps.push(step);
    this.undoSteps.splice(0, this.undoSteps.length - Math.max(Math.floor(MAX_HISTORY_BYTES / step.bytes.length), 1));
    this.redoSteps.length = 0;
  }

  travel(direction: "undo" | "redo"): void {
    const [from, to] = direction === "undo" ? [this.undoSteps, this.redoSteps] : [this.redoSteps, this.undoSteps];
    const step = from.pop();
    if (!step || !this.original || !this.revision) return;
    to.push({ ...this.step, address: step.address });
    this.original.renames = step.renames;
    const tree = this.show(this.revision.withBytes(step.bytes, step.editWarnings));
    tree.select(tree.root.descend(step.address));
  }

  /** Shows another revision, with the same rows open and selected. It leaves the history alone. */
  show(revision: Revision): Tree {
    this.revision = revision;
    this.isEdited = !areSameBytes(revision.bytes, this.#opened.bytes);
    this.tree = new Tree(new Item((revision.outline as Outline).root), this.tree);
    return this.tree;
  }
}

function lastReadBefore(item: Item, offset: number): Item {
  const child = item.children.findLast(({ node }) => node.start <= offset);
  return child ? lastReadBefore(child, offset) : item;
}
