// What the worker tells the page, and the edits that the page asks for. All of it is plain data.
import type { Amf0References } from "@amfkit/amf";
import type { AtfCodec } from "@amfkit/atf";
import type { Abilities, Draft } from "@amfkit/files/edits";
import type { FormatName } from "@amfkit/files/formats";
import type { OutlineField as Field, Problem as FileProblem, Range } from "@amfkit/files/outline";

export type { Draft, Edit, Kind } from "@amfkit/files/edits";
export type { Field, Range };

export interface Problem extends FileProblem {
  /** The formats that fit equally well. */
  choices?: FormatName[];
}

export interface FileView {
  /** Changes when another file is shown, but not on an edit. */
  id: number;
  name: string;
  /** The files that this one is a value of, outermost first. */
  outerNames: string[];
  format: FormatName | undefined;
  /** Of every format. They come from the worker, since the table would bring all formats' code into the page. */
  formatTitles: Record<string, string>;
  isFormatChosen: boolean;
  /** The numbering of AMF0 references, if the user has chosen one. */
  numbering: Amf0References | undefined;
  wrappers: string;
  bytes: Uint8Array;
  text: string | undefined;
  texture: TextureView | undefined;
  calls: CallsView | undefined;
  problem: Problem | undefined;
  notes: string[];
  isEdited: boolean;
  canUndo: boolean;
  canRedo: boolean;
  exports: ExportKind[];
}

export type ExportKind = "file" | "unwrapped" | "json" | "value" | "png" | "dds" | "ktx";

export interface Download {
  name: string;
  bytes: Uint8Array;
}

export interface ImageChoice {
  face: number;
  level: number;
  codec: AtfCodec;
}

export type Channels = "rgba" | "rgb" | "alpha";

export interface ImageView extends ImageChoice {
  width: number;
  height: number;
  blocks: Field[];
}

export interface TextureView {
  facts: [name: string, value: string][];
  /** The size of level 0. */
  size: { width: number; height: number };
  isCube: boolean;
  images: ImageView[];
}

export interface Row {
  index: number;
  depth: number;
  /** From 1, among its siblings. */
  position: number;
  siblingCount: number;
  name: string;
  isIndex: boolean;
  type: string;
  /** A leaf's value or a class name. */
  text: string;
  /** A container's size and first children. */
  summary: string;
  /** Absent if there are no children. */
  isOpen: boolean | undefined;
  isChanged: boolean;
  isMatch: boolean;
  /** From the file that this one is compared with. */
  difference: "here" | "inside" | undefined;
}

export interface Selection extends Abilities {
  /** Changes when another value is selected, or the file is edited. */
  id: number;
  row: number;
  path: string;
  type: string;
  bytes: Range;
  text: Range | undefined;
  fields: readonly Field[];
  /** Absent for a container, and for a value too long for a text box. */
  draft: Draft | undefined;
  /** The value in the file as it was opened, if that differs. */
  was: string | undefined;
  /** The value in the file that this one is compared with, if that differs. */
  other: string | undefined;
  /** Its key, for renaming. */
  name: string;
  canEnter: boolean;
}

export interface TreeView {
  rowCount: number;
  selection: Selection;
}

/** A line of a list that leads to a value. */
export interface Entry {
  path: string;
  values: string[];
}

export interface CallsView {
  count: number;
  /** The first calls, each with its operations, and its status and URL. */
  entries: Entry[];
}

export interface ComparisonView {
  /** Of the other file. */
  name: string;
  count: number;
  /** The first differences, each with this file's value and the other's. */
  entries: Entry[];
}

export interface SearchView {
  /** The best matches. */
  entries: Entry[];
  count: number;
  isCapped: boolean;
  /** From 1. */
  position: number;
}

export type Move = "left" | "right" | "first" | "last" | "toggle" | "openAll" | "closeAll" | number;

/** The parts of the page's state that a command changed. */
export interface Update {
  file?: FileView;
  tree?: TreeView;
  search?: SearchView;
  comparison?: ComparisonView;
}
