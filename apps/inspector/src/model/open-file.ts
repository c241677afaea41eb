import { areSameBytes } from "@amfkit/files";
import type { Edit, Revision } from "@amfkit/files/edits";
import type { FormatName } from "@amfkit/files/formats";
import { describeWrappers, rewrap, type Wrapper } from "@amfkit/files/opener";
import { type Address, Item, type Outline } from "@amfkit/files/outline";
import { type Notice, noticeOf } from "@amfkit/files/text";
import type { Problem, TextureView } from "../views.ts";
import { fileOfDocument } from "./exported-json.ts";
import { type Choices, type Unwrapped, unwrap } from "./read-content.ts";
import { textureViewOf } from "./texture.ts";
import { Tree } from "./tree/tree.ts";

/** Each step of undo holds a copy of the file. The oldest are dropped beyond this. */
const MAX_HISTORY_BYTES = 256 * 2 ** 20;

interface Step {
  bytes: Uint8Array;
  /** Of the value that was edited. */
  address: Address;
  editWarnings: readonly Notice[] | undefined;
}

/** A file, its wrappers and its edits. */
export class OpenFile {
  readonly name: string;
  readonly source: Uint8Array;
  readonly format: FormatName | undefined;
  readonly choices: Choices;
  readonly wrappers: readonly Wrapper[];
  readonly texture: TextureView | undefined;
  readonly originalRoot: Item | undefined;
  readonly undoSteps: Step[] = [];
  readonly redoSteps: Step[] = [];
  revision: Revision | undefined;
  tree: Tree | undefined;
  isEdited = false;
  readonly #original: Unwrapped;

  /** A value goes back into its file as it came, so a JSON document in one stays text. */
  static async open(name: string, source: Uint8Array, choices: Choices = {}, role?: "asValue"): Promise<OpenFile> {
    const unwrapped = await unwrap(source, choices);
    if (role === "asValue") return new OpenFile(name, source, unwrapped, choices);
    const rebuilt = await fileOfDocument(name, unwrapped).catch((error: unknown) => {
      unwrapped.refusal = noticeOf(error);
    });
    if (!rebuilt) return new OpenFile(name, source, unwrapped, choices);
    const content = await unwrap(rebuilt.bytes, rebuilt.choices);
    content.warnings.unshift(...rebuilt.warnings);
    return new OpenFile(rebuilt.name, rebuilt.bytes, content, rebuilt.choices);
  }

  private constructor(name: string, source: Uint8Array, unwrapped: Unwrapped, choices: Choices) {
    this.name = name;
    this.source = source;
    this.format = unwrapped.format;
    this.choices = choices;
    this.wrappers = unwrapped.wrappers;
    this.revision = unwrapped.revision;
    this.#original = unwrapped;
    const { root, texture } = this.outline ?? {};
    this.texture = texture?.images.length ? textureViewOf(texture) : undefined;
    this.originalRoot = root && !texture ? new Item(root) : undefined;
    this.tree = this.originalRoot && new Tree(this.originalRoot);
    const { offset, textOffset = offset } = this.problem ?? {};
    if (this.tree && textOffset !== undefined) this.tree.select(lastReadBefore(this.tree.root, textOffset));
  }

  /** Without wrappers, and with the edits. */
  get bytes(): Uint8Array {
    return (this.revision ?? this.#original).bytes;
  }

  /** Of a file that is text in no known format. */
  get plainText(): string | undefined {
    return this.#original.text;
  }

  get outline(): Outline | undefined {
    return this.revision?.outline;
  }

  get problem(): Problem | undefined {
    if (this.outline?.texture && !this.texture) return { message: "Every level of the texture is empty." };
    return this.#original.refusal ?? this.revision?.problem;
  }

  /** What the user should know of the file, and of how its download will differ. */
  get notes(): Notice[] {
    const notes = [
      ...(this.revision?.editWarnings ?? []),
      ...this.#original.warnings,
      ...(this.revision?.warnings ?? []),
    ];
    if (!this.isEdited || this.wrappers.length === 0) return notes;
    const rewritten = `The download is wrapped afresh (${describeWrappers(this.wrappers)}), so more than the edited bytes may differ.`;
    return [...notes, { message: [rewritten, ...this.wrappers.flatMap(({ caveat }) => caveat ?? [])].join(" ") }];
  }

  /** The whole file. Unedited, it is the very bytes that were opened. With `pending`, as it would be after that edit. */
  toBytes(pending?: Edit): Uint8Array {
    if (pending) return rewrap(this.#edited(pending).bytes, this.wrappers);
    return this.isEdited ? rewrap(this.bytes, this.wrappers) : this.source;
  }

  /** Edits the selected value. If it throws, nothing has changed. */
  edit(edit: Edit): void {
    const revision = this.#edited(edit);
    if (areSameBytes(revision.bytes, this.bytes)) return;
    const before = (this.tree as Tree).selected;
    this.undoSteps.push({ bytes: this.bytes, address: before.address, editWarnings: this.revision?.editWarnings });
    this.undoSteps.splice(
      0,
      this.undoSteps.length - Math.max(Math.floor(MAX_HISTORY_BYTES / revision.bytes.length), 1),
    );
    this.redoSteps.length = 0;

    const tree = this.#show(revision);
    const { selected } = tree;
    if (edit.action === "duplicate") tree.select(selected.parent?.children[selected.index + 1] ?? selected);
    if (edit.action === "rename") tree.select(selected.parent?.childNamed(edit.name) ?? selected);
    if (edit.action === "add") tree.select(selected.childNamed(edit.name) ?? selected.children.at(-1) ?? selected);
  }

  travel(direction: "undo" | "redo"): void {
    const [from, to] = direction === "undo" ? [this.undoSteps, this.redoSteps] : [this.redoSteps, this.undoSteps];
    const step = from.pop();
    if (!step) return;
    to.push({ bytes: this.bytes, address: step.address, editWarnings: this.revision?.editWarnings });
    const tree = this.#show((this.revision as Revision).withBytes(step.bytes, step.editWarnings));
    tree.select(tree.root.descend(step.address));
  }

  #edited(edit: Edit): Revision {
    if (!this.revision || !this.tree) throw new Error("This file has no values to edit.");
    return this.revision.edited(this.tree.selected, edit);
  }

  #show(revision: Revision): Tree {
    this.revision = revision;
    this.isEdited = !areSameBytes(revision.bytes, this.#original.bytes);
    this.tree = new Tree(new Item((revision.outline as Outline).root), this.tree);
    return this.tree;
  }
}

function lastReadBefore(item: Item, offset: number): Item {
  const child = item.children.findLast(({ node }) => node.start <= offset);
  return child ? lastReadBefore(child, offset) : item;
}
