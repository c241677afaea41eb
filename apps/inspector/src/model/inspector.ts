import type { Amf0References } from "@amfkit/amf";
import type { AtfPixels } from "@amfkit/atf";
import { bytesIn, LONGEST_DRAFT, puttingBack } from "@amfkit/files/edits";
import type { FormatName } from "@amfkit/files/formats";
import { describeWrappers } from "@amfkit/files/opener";
import { type Item, MOST_MATCHES, Search } from "@amfkit/files/outline";
import { safeText } from "@amfkit/files/text";
import { transfer } from "comlink";
import type { SampleName } from "../sample-list.ts";
import type { Channels, Download, Edit, ExportKind, FileView, ImageChoice, Move, Row, Update } from "../views.ts";
import { inPageTerms } from "./advice.ts";
import { exportFrom, exportsOf } from "./exports.ts";
import { OpenFile } from "./open-file.ts";
import type { Choices } from "./read-content.ts";
import { SAMPLE_BYTES } from "./samples.ts";
import { describeSelection } from "./selection.ts";
import { shown } from "./shown-text.ts";
import { pictureOf } from "./texture.ts";
import { describeRow, formerValue } from "./tree/describe.ts";
import type { Tree } from "./tree/tree.ts";

/** Everything that the page can ask of the worker. A command that throws has changed nothing. */
export class Inspector {
  /** The opened file, then any files that were entered within it. In each outer one, the way in is still selected. */
  #files: OpenFile[] = [];
  #fileId = 0;
  #selection: { id: number; item?: Item } = { id: 0 };
  #search: Search | undefined;

  get #file(): OpenFile {
    const file = this.#files.at(-1);
    if (!file) throw new Error("No file is open.");
    return file;
  }

  get #tree(): Tree {
    if (!this.#file.tree) throw new Error("This file has no values.");
    return this.#file.tree;
  }

  async open(name: string, bytes: Uint8Array): Promise<Update> {
    return this.#showFiles([await OpenFile.open(name, bytes)]);
  }

  openSample(name: SampleName): Promise<Update> {
    return this.open(name, SAMPLE_BYTES[name]());
  }

  /** Reads the file again, without its edits. */
  setFormat(format: FormatName | undefined): Promise<Update> {
    return this.#reopen({ format });
  }

  /** Reads the file again, without its edits. */
  setNumbering(amf0References: Amf0References | undefined): Promise<Update> {
    return this.#reopen({ amf0References });
  }

  /** Opens the selected value as a file of its own. */
  async enter(): Promise<Update> {
    const { node } = this.#tree.selected;
    return this.#showFiles([...this.#files, await OpenFile.open(String(node.key ?? "value"), bytesIn(node))]);
  }

  /** Goes back to the outer file, and makes any edits of the inner one a single edit there. */
  leave(): Update {
    const outer = this.#files.at(-2);
    if (!outer?.tree) return {};
    if (this.#file.isEdited) outer.edit(puttingBack(outer.tree.selected.node, this.#file.toBytes()));
    return this.#showFiles(this.#files.slice(0, -1));
  }

  rows(start: number, end: number): Row[] {
    const { tree, originalRoot } = this.#file;
    return (tree?.rows ?? []).slice(start, end).map((item, offset) => ({
      ...describeRow(item, (tree as Tree).isOpen(item)),
      ...(!item.parent && { name: shown(this.#file.name, 40) }),
      index: start + offset,
      isChanged: formerValue(item, originalRoot as Item) !== undefined,
      isMatch: this.#search?.isMatch(item.node) ?? false,
    }));
  }

  select(row: number, move?: Move): Update {
    this.#tree.selectRow(row);
    return move === undefined ? this.#treeUpdate() : this.move(move);
  }

  move(move: Move): Update {
    this.#tree.move(move);
    return this.#treeUpdate();
  }

  selectAt(offset: number, unit: "byte" | "character"): Update {
    const source = this.#file.outline?.source;
    this.#tree.select(this.#tree.root.at(source && unit === "byte" ? source.indexAt(offset) : offset));
    return this.#treeUpdate();
  }

  followReference(): Update {
    const target = this.#file.problem ? undefined : this.#file.outline?.editor?.targetOf(this.#tree.selected);
    if (!target) throw new Error("The value that this refers to cannot be found.");
    this.#tree.select(target);
    return this.#treeUpdate();
  }

  /** Selects the first match, or with a direction the next one from the selection. */
  find(query: string, direction?: 1 | -1): Update {
    const tree = this.#tree;
    if (query === "") this.#search = undefined;
    else if (this.#search?.query !== query || this.#search.root !== tree.root)
      this.#search = new Search(tree.root, query);
    const matches = this.#search?.matches ?? [];
    const index = direction && this.#search ? this.#search.indexFrom(tree.selected.address, direction) : 0;
    if (matches.length > 0) tree.select(tree.root.descend(matches[index]));
    const search = { count: matches.length, isCapped: matches.length === MOST_MATCHES, position: index + 1 };
    return { ...this.#treeUpdate(), search: this.#search && search };
  }

  selectedJson(): string {
    const text = JSON.stringify(this.#file.outline?.editor?.jsonOf?.(this.#tree.selected), null, 2) ?? "";
    if (text.length > LONGEST_DRAFT) throw new Error("This value is too large to show as JSON. Edit its parts.");
    return text.split("\n").map(safeText).join("\n");
  }

  /** The page can be behind a busy worker, so it names the selection that it means. */
  edit(edit: Edit, selectionId: number): Update {
    if (selectionId !== this.#selection.id) throw new Error("The selection has moved, so nothing was changed.");
    this.#file.edit(edit);
    return this.#fileUpdate();
  }

  travel(direction: "undo" | "redo"): Update {
    this.#file.travel(direction);
    return this.#fileUpdate();
  }

  picture(choice: ImageChoice, channels: Channels): AtfPixels {
    const picture = pictureOf(this.#file.bytes, choice, channels);
    return transfer(picture, [picture.data.buffer]);
  }

  /** `file` is always the outermost one, with the edits of all within it. */
  export(kind: ExportKind, image?: ImageChoice): Download {
    if (kind !== "file") return exportFrom(this.#file, kind, image);
    let edited: Uint8Array | undefined;
    for (const file of this.#files.toReversed()) {
      const pending = edited && puttingBack((file.tree as Tree).selected.node, edited);
      if (pending || file.isEdited) edited = file.toBytes(pending);
    }
    return { name: this.#files[0].name, bytes: edited ?? this.#files[0].source };
  }

  async #reopen(changed: Choices): Promise<Update> {
    const { name, source, choices } = this.#file;
    return this.#showFiles(this.#files.with(-1, await OpenFile.open(name, source, { ...choices, ...changed })));
  }

  #showFiles(files: OpenFile[]): Update {
    this.#files = files;
    this.#fileId++;
    this.#search = undefined;
    return this.#fileUpdate();
  }

  #fileUpdate(): Update {
    const file = this.#file;
    const { format, bytes, outline, texture, problem } = file;
    const view: FileView = {
      ...{ id: this.#fileId, format, bytes, texture, text: outline?.source?.text },
      name: shown(file.name),
      outerNames: this.#files.slice(0, -1).map(({ name }) => shown(name)),
      isFormatChosen: file.choices.format !== undefined,
      numbering: file.choices.amf0References,
      wrappers: describeWrappers(file.wrappers),
      problem: problem && { ...problem, message: inPageTerms(problem.message) },
      notes: file.notes.map(inPageTerms),
      isEdited: this.#files.some(({ isEdited }) => isEdited),
      canUndo: file.undoSteps.length > 0,
      canRedo: file.redoSteps.length > 0,
      exports: exportsOf(file),
    };
    return { file: view, search: undefined, ...this.#treeUpdate() };
  }

  #treeUpdate(): Update {
    const { tree } = this.#file;
    if (!tree) return { tree: undefined };
    if (this.#selection.item !== tree.selected) this.#selection = { id: this.#selection.id + 1, item: tree.selected };
    return { tree: { rowCount: tree.rows.length, selection: describeSelection(this.#file, tree, this.#selection.id) } };
  }
}
