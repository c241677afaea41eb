import type { Amf0References } from "@amfkit/amf";
import type { PathStep } from "@amfkit/amf/document";
import type { AtfPixels } from "@amfkit/atf";
import { bytesIn, LONGEST_DRAFT, puttingBack, type Revision } from "@amfkit/files/edits";
import { FORMATS, type FormatName } from "@amfkit/files/formats";
import { describeWrappers } from "@amfkit/files/opener";
import { type Address, type Finding, type Item, pathText, Search, textBelow, valueText } from "@amfkit/files/outline";
import { safeText } from "@amfkit/files/text";
import { transfer } from "comlink";
import type { SampleName } from "../sample-list.ts";
import type {
  Channels,
  Download,
  Edit,
  ExportKind,
  FileView,
  ImageChoice,
  Move,
  Row,
  SearchView,
  Update,
} from "../views.ts";
import { inPageTerms } from "./advice.ts";
import { callsIn, callsViewOf } from "./calls.ts";
import { Comparison } from "./comparison.ts";
import { exportFrom, exportsOf } from "./exports.ts";
import { OpenFile } from "./open-file.ts";
import { type Choices, LIMITS } from "./read-content.ts";
import { SAMPLE_BYTES } from "./samples.ts";
import { describeSelection } from "./selection.ts";
import { LONGEST_IN_LIST, MOST_LISTED, shown } from "./shown-text.ts";
import { pictureOf } from "./texture.ts";
import { describeRow, formerValue } from "./tree/describe.ts";
import type { Tree } from "./tree/tree.ts";

const FORMAT_TITLES = Object.fromEntries(Object.entries(FORMATS).map(([format, { title }]) => [format, title]));

/** Everything that the page can ask of the worker. A command that throws has changed nothing. */
export class Inspector {
  /** The opened file, then any files that were entered within it. In each outer one, the way in is still selected. */
  #files: OpenFile[] = [];
  #fileId = 0;
  #selection: { id: number; item?: Item } = { id: 0 };
  #search: Search | undefined;
  #matchIndex = 0;
  /** Of the outermost file. */
  #comparison: Comparison | undefined;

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
    const file = await OpenFile.open(name, bytes);
    this.#comparison = undefined;
    return this.#showFiles([file]);
  }

  /** Marks where the outermost file differs from this one. */
  async compareWith(name: string, bytes: Uint8Array): Promise<Update> {
    const [{ tree, problem, choices }] = this.#files;
    if (!tree || problem) throw new Error("Only a file of values that can be read to its end can be compared.");
    const other = await OpenFile.open(name, bytes, { amf0References: choices.amf0References });
    this.#comparison = new Comparison(tree.root, other);
    return this.#fileUpdate();
  }

  endComparison(): Update {
    this.#comparison = undefined;
    return this.#fileUpdate();
  }

  async showDifference(index: number): Promise<Update> {
    const difference = this.#comparison?.differences[index];
    if (!difference) return {};
    let update: Update = {};
    while (this.#files.length > 1) update = this.leave();
    return { ...update, ...(await this.#goTo(difference)) };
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
    const { amf0References } = this.#file.choices;
    const inner = await OpenFile.open(String(node.key ?? "value"), bytesIn(node), { amf0References }, "asValue");
    return this.#showFiles([...this.#files, inner]);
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
    const way = this.#wayIn();
    return (tree?.rows ?? []).slice(start, end).map((item, offset) => ({
      ...describeRow(item, (tree as Tree).isOpen(item), way),
      ...(!item.parent && { name: shown(this.#file.name, 40) }),
      index: start + offset,
      isChanged: formerValue(item, originalRoot as Item) !== undefined,
      isMatch: this.#search?.isMatch(item.node) ?? false,
      difference: this.#comparison?.markOf(this.#addressesOf(item)),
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
    const target = this.#file.problem ? undefined : this.#file.revision?.targetOf(this.#tree.selected);
    if (!target) throw new Error("The value that this refers to cannot be found.");
    this.#tree.select(target);
    return this.#treeUpdate();
  }

  /** Selects the best match, or with a direction the next one. Of a match inside a ByteArray, it selects that. */
  find(query: string, direction?: 1 | -1): Update {
    const tree = this.#tree;
    const isSame = this.#search?.query === query;
    if (!isSame || this.#search?.root !== tree.root) {
      this.#search = query === "" ? undefined : new Search(tree.root, query, LIMITS);
    }
    const matches = this.#search?.matches ?? [];
    this.#matchIndex = direction && isSame ? (this.#matchIndex + direction + matches.length) % matches.length || 0 : 0;
    if (matches.length > 0) tree.select(tree.root.descend(matches[this.#matchIndex].addresses[0]));
    return { ...this.#treeUpdate(), search: this.#searchView() };
  }

  async showMatch(index: number): Promise<Update> {
    const match = this.#search?.root === this.#tree.root ? this.#search.matches[index] : undefined;
    if (!match) return {};
    this.#matchIndex = index;
    return { ...(await this.#goTo(match)), search: this.#searchView() };
  }

  /** Shows one call of a HAR, and closes the others. */
  showCall(index: number): Update {
    const call = callsIn(this.#tree.root)[index];
    if (call) this.#tree.showOnly(call);
    return this.#treeUpdate();
  }

  selectedJson(): string {
    const text = JSON.stringify((this.#file.revision as Revision).jsonOf(this.#tree.selected), null, 2);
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

  #searchView(): SearchView | undefined {
    if (!this.#search) return undefined;
    const { matches, isCapped } = this.#search;
    const way = this.#wayIn();
    const entries = matches.slice(0, MOST_LISTED).map(({ path, value }) => {
      const text = valueText({ ...value, text: textBelow(way, value) }, LONGEST_IN_LIST);
      return { path: pathText([...way, ...path]), values: [text] };
    });
    return { entries, count: matches.length, isCapped, position: this.#matchIndex + 1 };
  }

  async #reopen(changed: Choices): Promise<Update> {
    const { name, source, choices } = this.#file;
    return this.#showFiles(
      this.#files.with(
        -1,
        await OpenFile.open(name, source, { ...choices, ...changed }, this.#files.length > 1 ? "asValue" : undefined),
      ),
    );
  }

  #showFiles(files: OpenFile[]): Update {
    this.#files = files;
    this.#fileId++;
    this.#search = undefined;
    return this.#fileUpdate();
  }

  #fileUpdate(): Update {
    this.#compareAgain();
    const file = this.#file;
    const { format, bytes, outline, texture, problem } = file;
    const other = this.#comparison?.other;
    const otherNotes = other?.notes.map((note) => ({ ...note, message: `${other.name}: ${note.message}` })) ?? [];
    const view: FileView = {
      ...{ id: this.#fileId, format, bytes, texture, text: outline?.source?.text ?? file.plainText },
      name: shown(file.name),
      outerNames: this.#files.slice(0, -1).map(({ name }) => shown(name)),
      calls: file.tree && callsViewOf(file.tree.root),
      formatTitles: FORMAT_TITLES,
      isFormatChosen: file.choices.format !== undefined,
      numbering: file.choices.amf0References,
      wrappers: describeWrappers(file.wrappers),
      problem: problem && { ...problem, message: inPageTerms(problem) },
      notes: [...file.notes, ...otherNotes].map(inPageTerms),
      isEdited: this.#files.some(({ isEdited }) => isEdited),
      canUndo: file.undoSteps.length > 0,
      canRedo: file.redoSteps.length > 0,
      exports: exportsOf(file),
    };
    return { file: view, search: undefined, comparison: this.#comparison?.view, ...this.#treeUpdate() };
  }

  /** An edit changes what differs. */
  #compareAgain(): void {
    const [{ tree, problem }] = this.#files;
    const previous = this.#comparison;
    if (!previous || previous.root === tree?.root) return;
    this.#comparison = undefined;
    if (tree && !problem) this.#comparison = new Comparison(tree.root, previous.other);
  }

  #treeUpdate(): Update {
    const { tree } = this.#file;
    if (!tree) return { tree: undefined };
    if (this.#selection.item !== tree.selected) this.#selection = { id: this.#selection.id + 1, item: tree.selected };
    const other = this.#comparison?.otherValueAt(this.#addressesOf(tree.selected));
    const selection = { ...describeSelection(this.#file, tree, this.#wayIn()), id: this.#selection.id, other };
    return { tree: { rowCount: tree.rows.length, selection } };
  }

  /** The values that were entered to reach the file on show, outermost first. */
  #holders(): Item[] {
    return this.#files.slice(0, -1).map(({ tree }) => (tree as Tree).selected);
  }

  #addressesOf(item: Item): Address[] {
    return [...this.#holders(), item].map(({ address }) => address);
  }

  /** The path of the ByteArray that the file on show lies in. Paths do not go into strings, so they start anew there. */
  #wayIn(): PathStep[] {
    const holders = this.#holders();
    const start = holders.findLastIndex(({ node }) => node.type !== "bytes") + 1;
    return holders.slice(start).flatMap(({ path }) => path);
  }

  /** Selects a value of the file on show, and enters the ByteArrays on the way to it. */
  async #goTo({ addresses }: Finding): Promise<Update> {
    let update: Update = {};
    for (const [level, address] of addresses.entries()) {
      if (level > 0) update = await this.enter();
      this.#tree.select(this.#tree.root.descend(address));
    }
    return { ...update, ...this.#treeUpdate() };
  }
}
