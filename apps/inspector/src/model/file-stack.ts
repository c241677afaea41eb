// The opened file, and the files within it that were entered: a part of a container, a ByteArray or a string.
import { formatPath, type PathStep } from "@amfkit/amf/document";
import { areSameBytes } from "@amfkit/files";
import { bytesIn, type Edit, kindOf, type Revision } from "@amfkit/files/edits";
import { type Address, type Item, LONE_VALUE } from "@amfkit/files/outline";
import { fileNameOf } from "./exports.ts";
import { OpenFile, type Step } from "./open-file.ts";
import { type Choices, unwrap } from "./read-content.ts";
import type { Tree } from "./tree/tree.ts";

/** The state of an outer file at the time when one of its values was entered. */
interface Entry {
  holder: Item;
  revision: Revision;
  step: Step;
}

/** An edit of an inner file goes into all outer ones at once, so the outermost always has every edit. */
export class FileStack {
  /** Outermost first. */
  readonly files: OpenFile[];
  /** One entry for each file except the innermost. */
  readonly #entries: Entry[] = [];
  /** The paths of the parts whose edits have not been downloaded. The empty path stands for any other edit. */
  readonly #unsaved = new Set<string>();

  constructor(file: OpenFile) {
    this.files = [file];
  }

  /** The file being displayed. */
  get file(): OpenFile {
    return this.files[this.level];
  }

  get level(): number {
    return this.files.length - 1;
  }

  get tree(): Tree {
    if (!this.file.tree) throw new Error("This file has no values.");
    return this.file.tree;
  }

  get isUnsaved(): boolean {
    return this.files[0].isEdited && this.#unsaved.size > 0;
  }

  /** The path from the outermost file to the root of the one at `level`. */
  wayTo(level = this.level): PathStep[] {
    return this.#entries.slice(0, level).flatMap(({ holder }, outer) => {
      const root = this.files[outer + 1].tree?.root.node;
      return root && kindOf(root) && kindOf(holder.node) ? [...holder.path, LONE_VALUE] : holder.path;
    });
  }

  /** The addresses that lead from the file at `level` to an item of the file on show. */
  addressesOf(item: Item, level: number): Address[] {
    return [...this.#entries.slice(level).map(({ holder }) => holder), item].map(({ address }) => address);
  }

  /** Opens the selected part or value as a file of its own. */
  async enter(): Promise<void> {
    const { file } = this;
    const holder = this.tree.selected;
    const { selectedPart: part, choices, revision, step } = file;
    const isPart = part?.bytes !== undefined && part.path.length === holder.depth;
    const name = isPart ? fileNameOf(part) : String(holder.node.key ?? "value");
    const chosen = { amf0References: choices.amf0References, format: isPart ? part.format : undefined };
    const inner = await unwrap(name, isPart ? (part.bytes as Uint8Array) : bytesIn(holder.node), chosen);
    this.#entries.push({ holder, revision: revision as Revision, step });
    this.files.push(new OpenFile(inner));
  }

  /** Goes back to the outer file, where all edits of the inner one are a single step to undo. */
  leave(): void {
    const entry = this.#entries.pop();
    if (!entry) return;
    this.files.pop();
    if (this.file.revision !== entry.revision) this.file.remember(entry.step);
  }

  /** Reads the file on show again, without its edits. */
  async reopen(changed: Choices): Promise<void> {
    const { name, source, choices } = this.file;
    const file = new OpenFile(await unwrap(name, source, { ...choices, ...changed }));
    this.files[this.level] = file;
    this.#show(this.#outerRevisionsWith(file.bytes));
  }

  /** Edits the selected value, and says whether any byte changed. If it throws, nothing has changed. */
  edit(edit: Edit): boolean {
    const { file } = this;
    const revision = (file.revision as Revision).edited(this.tree.selected, edit);
    if (areSameBytes(revision.bytes, file.bytes)) return false;
    const outer = this.#outerRevisionsWith(revision.bytes);
    file.commit(revision, edit);
    this.#show(outer);
    return true;
  }

  travel(direction: "undo" | "redo"): void {
    const { bytes } = this.file;
    this.file.travel(direction);
    if (this.file.bytes !== bytes) this.#show(this.#outerRevisionsWith(this.file.bytes));
  }

  /** Notes a download of the outermost file, or of its selected part. */
  markSaved(what: "file" | "part"): void {
    const { selectedPart } = this.files[0];
    if (what === "file") this.#unsaved.clear();
    // A value that was entered inside a part is not the whole part.
    else if (
      selectedPart &&
      (this.level === 0 || (this.level === 1 && this.wayTo().length === selectedPart.path.length))
    )
      this.#unsaved.delete(formatPath(selectedPart.path));
  }

  /** Returns the new revision of each outer file, given new unwrapped bytes for the displayed file. */
  #outerRevisionsWith(bytes: Uint8Array): Revision[] {
    const revisions: Revision[] = [];
    for (let level = this.level; level > 0; level--) {
      const inner = this.files[level];
      const { holder, revision } = this.#entries[level - 1];
      const stored = inner.toBytes(revisions[0]?.bytes ?? bytes);
      revisions.unshift(stored === inner.source ? revision : revision.holding(holder, stored));
    }
    return revisions;
  }

  #show(outer: Revision[]): void {
    for (const [level, revision] of outer.entries()) this.files[level].show(revision);
    this.#unsaved.add(formatPath(this.files[0].selectedPart?.path ?? []));
  }
}
