import type { Amf0References } from "@amfkit/amf";
import type { AtfPixels } from "@amfkit/atf";
import { LONGEST_DRAFT, type Revision } from "@amfkit/files/edits";
import { FORMATS, type FormatName } from "@amfkit/files/formats";
import { describeWrappers } from "@amfkit/files/opener";
import type { Address, Finding, Item, PartOutline } from "@amfkit/files/outline";
import { safeText } from "@amfkit/files/text";
import { transfer } from "comlink";
import type { SampleName } from "../sample-list.ts";
import type { Channels, Download, Edit, ExportKind, FileView, ImageChoice, Move, Note, Row, Update } from "../views.ts";
import { inPageTerms } from "./advice.ts";
import { callsIn, callsViewOf, payloadsOf } from "./calls.ts";
import { Comparison, sidesFor } from "./comparison.ts";
import { exportFrom, exportsOf } from "./exports.ts";
import { FileStack } from "./file-stack.ts";
import { Finder } from "./finder.ts";
import { hintsFor, notesOf, removalBy } from "./notes.ts";
import { OpenFile } from "./open-file.ts";
import { type Choices, unwrap } from "./read-content.ts";
import { SAMPLE_BYTES } from "./samples.ts";
import { describeSelection, itemAt, partViewOf } from "./selection.ts";
import { shown } from "./shown-text.ts";
import { pictureOf } from "./texture.ts";
import { describeRow } from "./tree/describe.ts";
import type { Tree } from "./tree/tree.ts";

const FORMAT_TITLES = Object.fromEntries(Object.entries(FORMATS).map(([format, { title }]) => [format, title]));

/** Everything that the page can ask of the worker. A command that throws has changed nothing. */
export class Inspector {
  #opened: FileStack | undefined;
  #fileId = 0;
  #selection: { id: number; item?: Item; part?: PartOutline } = { id: 0 };
  #finder: Finder | undefined;
  #comparison: Comparison | undefined;

  get #stack(): FileStack {
    if (!this.#opened) throw new Error("No file is open.");
    return this.#opened;
  }

  get #tree(): Tree {
    return this.#stack.tree;
  }

  async open(name: string, bytes: Uint8Array): Promise<Update> {
    const file = new OpenFile(await unwrap(name, bytes, {}, { previous: this.#opened?.files[0] }));
    this.#opened = new FileStack(file);
    this.#finder = this.#comparison = undefined;
    return this.#showFile();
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

  /** Opens the selected part or value as a file of its own. */
  async enter(): Promise<Update> {
    await this.#stack.enter();
    return this.#showFile();
  }

  leave(): Update {
    this.#stack.leave();
    return this.#showFile();
  }

  /** Marks where the file on show differs from this one. */
  async compareWith(name: string, bytes: Uint8Array): Promise<Update> {
    const { file, level } = this.#stack;
    const other = new OpenFile(await unwrap(name, bytes, { amf0References: file.choices.amf0References }, {}));
    return this.#compare(new Comparison(sidesFor(file, other), level));
  }

  /** Compares the selected part with another of the same file. */
  compareParts(): Update {
    const { file, level } = this.#stack;
    return this.#compare(new Comparison(sidesFor(file, file), level));
  }

  /** Chooses which part of a side is compared. With none, the whole file is. */
  choosePart(side: 0 | 1, part: number | undefined): Update {
    if (!this.#comparison) return {};
    const [own, other] = this.#comparison.sides.map((each, index) => (index === side ? { ...each, part } : each));
    return this.#compare(new Comparison([own, other], this.#comparison.level));
  }

  endComparison(): Update {
    return this.#compare(undefined);
  }

  async showDifference(index: number): Promise<Update> {
    const difference = this.#comparison?.differences[index];
    return difference && this.#comparison ? this.#goTo(difference, this.#comparison.level) : {};
  }

  rows(start: number, end: number): Row[] {
    const { tree, original, name } = this.#stack.file;
    if (!tree) return [];
    const way = this.#stack.wayTo();
    return tree.rows.slice(start, end).map((item, offset) => ({
      ...describeRow(item, tree, way),
      ...(!item.parent && { name: shown(name, 40) }),
      index: start + offset,
      isChanged: original?.formerValueOf(item) !== undefined,
      isMatch: this.#finder?.isMatch(item) ?? false,
      difference: this.#comparison?.markOf(this.#comparedAddressesOf(item)),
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
    this.#tree.select(itemAt(this.#stack.file, this.#tree, offset, unit));
    return this.#treeUpdate();
  }

  followReference(): Update {
    const { problem, revision } = this.#stack.file;
    const target = problem ? undefined : revision?.targetOf(this.#tree.selected);
    if (!target) throw new Error("The value that this refers to cannot be found.");
    this.#tree.select(target);
    return this.#treeUpdate();
  }

  /**
   * Selects the best match, or the next one if `direction` is given. For a match inside a nested value, it selects the
   * value that holds it.
   */
  find(query: string, direction?: 1 | -1): Update {
    const stack = this.#stack;
    if (direction && this.#finder?.query === query) this.#finder.step(direction);
    else this.#finder = query === "" ? undefined : new Finder(query, stack.level, this.#tree.root);
    const finder = this.#finder;
    const match = finder?.matches[finder.index];
    const update = finder && match ? this.#leaveTo(finder.level) : {};
    if (match) this.#tree.select(this.#tree.root.descend(match.addresses[0]));
    return {
      ...update,
      ...this.#treeUpdate(),
      search: finder?.viewFrom(stack.wayTo(finder.level)),
      notes: this.#notes(),
    };
  }

  async showMatch(index: number): Promise<Update> {
    const finder = this.#finder;
    if (!finder?.matches[index]) return {};
    finder.index = index;
    const update = await this.#goTo(finder.matches[index], finder.level);
    return { ...update, search: finder.viewFrom(this.#stack.wayTo(finder.level)) };
  }

  /** Shows only what one call of a HAR sent and got back. */
  showCall(index: number): Update {
    const call = callsIn(this.#tree.root)[index];
    if (call) this.#tree.showOnly(payloadsOf(call));
    return this.#treeUpdate();
  }

  selectedJson(): string {
    const text = JSON.stringify((this.#stack.file.revision as Revision).jsonOf(this.#tree.selected), null, 2);
    if (text.length > LONGEST_DRAFT) throw new Error("This value is too large to show as JSON. Edit its parts.");
    return text.split("\n").map(safeText).join("\n");
  }

  /**
   * Edits the selected value. The page's state can lag behind the worker's, so `selectionId` says which selection the
   * page means.
   */
  edit(edit: Edit, selectionId: number): Update {
    if (selectionId !== this.#selection.id) throw new Error("The selection has moved, so nothing was changed.");
    const stack = this.#stack;
    const before = this.#tree.selected;
    if (!stack.edit(edit)) return this.#fileUpdate();
    const after = this.#tree.selected;
    const isLeaf = edit.action === "set" && before.children.length + after.children.length === 0;
    if (isLeaf) this.#finder?.update(stack.addressesOf(after, this.#finder.level), after);
    else this.#searchAgain();
    const said = [removalBy(edit, before, after, stack.wayTo()) ?? [], stack.file.revision?.editNotes ?? []].flat();
    return { ...this.#fileUpdate(), outcome: said.map(safeText).join(" ") || undefined };
  }

  travel(direction: "undo" | "redo"): Update {
    this.#stack.travel(direction);
    this.#searchAgain();
    return this.#fileUpdate();
  }

  picture(choice: ImageChoice, channels: Channels): AtfPixels {
    const picture = pictureOf(this.#stack.file.bytes, choice, channels);
    return transfer(picture, [picture.data.buffer]);
  }

  /**
   * Builds a download. The kind `file` always exports the outermost file, which includes the edits to all nested files.
   */
  export(kind: ExportKind, image?: ImageChoice): Download & Pick<Update, "isUnsaved"> {
    const stack = this.#stack;
    const download = exportFrom(kind === "file" ? stack.files[0] : stack.file, kind, image);
    if (kind === "file" || kind === "part") stack.markSaved(kind);
    return { ...download, isUnsaved: stack.isUnsaved };
  }

  async #reopen(changed: Choices): Promise<Update> {
    const stack = this.#stack;
    await stack.reopen(changed);
    const { file, level } = stack;
    if (this.#finder?.level === level) this.#finder = undefined;
    this.#searchAgain();
    const other = this.#comparison?.level === level ? this.#comparison.sides : undefined;
    const canStay = other && file.tree && !file.problem && other[0].file !== other[1].file;
    if (other) this.#comparison = canStay ? new Comparison(sidesFor(file, other[1].file), level) : undefined;
    return this.#showFile();
  }

  #compare(comparison: Comparison | undefined): Update {
    this.#comparison = comparison;
    return { ...this.#treeUpdate(), comparison: comparison?.view, notes: this.#notes() };
  }

  #searchAgain(): void {
    this.#finder?.searchAgain((this.#stack.files[this.#finder.level].tree as Tree).root);
  }

  /** Call after the displayed file changes. It ends any search or comparison of a file that the user has left. */
  #showFile(): Update {
    this.#fileId++;
    if (this.#finder && this.#finder.level > this.#stack.level) this.#finder = undefined;
    if (this.#comparison && this.#comparison.level > this.#stack.level) this.#comparison = undefined;
    return this.#fileUpdate();
  }

  #fileUpdate(): Update {
    const stack = this.#stack;
    const { file, files, isUnsaved } = stack;
    const { format, bytes, outline, texture, problem } = file;
    this.#comparison = this.#comparison?.current;
    const view: FileView = {
      ...{ id: this.#fileId, format, bytes, texture, text: outline?.source?.text ?? file.plainText },
      name: shown(file.name),
      outerNames: files.slice(0, -1).map(({ name }) => shown(name)),
      calls: file.tree && callsViewOf(file.tree.root),
      formatTitles: FORMAT_TITLES,
      isFormatChosen: file.choices.format !== undefined,
      isFormatGuessed: file.isGuess,
      numbering: file.choices.amf0References,
      wrappers: describeWrappers(file.wrappers),
      problem: problem && { ...problem, message: inPageTerms(problem) },
      isEdited: files[0].isEdited,
      canUndo: file.undoSteps.length > 0,
      canRedo: file.redoSteps.length > 0,
      exports: exportsOf(file),
    };
    const search = this.#finder?.viewFrom(stack.wayTo(this.#finder.level));
    const lists = { search, comparison: this.#comparison?.view, notes: this.#notes() };
    return { file: view, isUnsaved, outcome: undefined, ...lists, ...this.#treeUpdate() };
  }

  #notes(): Note[] {
    const { file, files } = this.#stack;
    // An edit of an inner file also edits the outer files, so include their warnings.
    const outer = files.slice(0, -1).flatMap(({ revision }) => revision?.editWarnings ?? []);
    const tasks = [this.#finder, this.#comparison].flatMap((task) => task?.warnings ?? []);
    return notesOf([...hintsFor(files[0]), ...file.notes, ...outer, ...tasks]);
  }

  #treeUpdate(): Update {
    const { file } = this.#stack;
    const { tree, selectedPart: part } = file;
    // A part's bytes are sent only when another part is selected.
    const bytes = part === this.#selection.part ? {} : { part: partViewOf(part) };
    const id = this.#selection.id + Number(this.#selection.item !== tree?.selected);
    this.#selection = { id, item: tree?.selected, part };
    if (!tree) return { ...bytes, tree: undefined };
    const addresses = this.#comparedAddressesOf(tree.selected);
    const compared = {
      other: this.#comparison?.otherValueAt(addresses),
      differenceIndex: this.#comparison?.indexAt(addresses),
    };
    const selection = { ...describeSelection(file, tree, this.#stack.wayTo()), id, ...compared };
    return { ...bytes, tree: { rowCount: tree.rows.length, isPartial: tree.isPartial, selection } };
  }

  #comparedAddressesOf(item: Item): Address[] {
    return this.#stack.addressesOf(item, this.#comparison?.level ?? 0);
  }

  #leaveTo(level: number): Update {
    let update: Update = {};
    while (this.#stack.level > level) update = { ...update, ...this.leave() };
    return update;
  }

  /** Selects a value of the file at `level`, and enters the values on the way to it. */
  async #goTo({ addresses }: Finding, level: number): Promise<Update> {
    let update = this.#leaveTo(level);
    for (const [depth, address] of addresses.entries()) {
      if (depth > 0) update = { ...update, ...(await this.enter()) };
      this.#tree.select(this.#tree.root.descend(address));
    }
    return { ...update, ...this.#treeUpdate() };
  }
}
