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
  /**
   * The title of every format. The worker supplies them, because importing the table would bundle all formats' code
   * into the page.
   */
  formatTitles: Record<string, string>;
  isFormatChosen: boolean;
  isFormatGuessed: boolean;
  /** The numbering of AMF0 references, if the user has chosen one. */
  numbering: Amf0References | undefined;
  wrappers: string;
  bytes: Uint8Array;
  text: string | undefined;
  texture: TextureView | undefined;
  calls: CallsView | undefined;
  problem: Problem | undefined;
  isEdited: boolean;
  canUndo: boolean;
  canRedo: boolean;
  exports: ExportKind[];
}

/** The part of a container that the selection lies in. Its bytes are shown in place of the container's. */
export interface PartView extends Pick<FileView, "name" | "bytes" | "text" | "problem"> {
  path: string;
}

export interface Note {
  text: string;
  /** The number of notes with this cause. `others` has the first few of the remaining ones. */
  count: number;
  others: string[];
}

/** `part` is the selected part of a container, or else the file on show without those around it. */
export type ExportKind = "file" | "part" | "unwrapped" | "json" | "value" | "png" | "dds" | "ktx";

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
  /** The row's position among its siblings, counting from 1. */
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
  /** Whether this value, or something inside it, differs from the compared file. */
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
  /** The value's key, for renaming. */
  name: string;
  /** The index of the first difference at this value, or -1. */
  differenceIndex: number | undefined;
  /** Why a part cannot be read. */
  problem: string | undefined;
  canEnter: boolean;
  canCompareParts: boolean;
}

export interface TreeView {
  rowCount: number;
  /** True while only the arguments and the reply of one call are shown. */
  isPartial: boolean;
  selection: Selection;
}

/** A line of a list that leads to a value. */
export interface Entry {
  path: string;
  values: string[];
  isFault?: boolean;
}

export interface CallsView {
  count: number;
  /** The first calls, each with its operations, and its status and URL. */
  entries: Entry[];
}

export interface ComparedSide {
  /** The name of the file or part. It always differs from the other side's name. */
  name: string;
  fileName: string;
  /** The parts that can be chosen, and the index of the chosen one. */
  parts: string[];
  part: number | undefined;
}

export interface ComparisonView {
  own: ComparedSide;
  other: ComparedSide;
  count: number;
  /** The first differences, each with this file's value and the other's. */
  entries: Entry[];
}

export interface SearchView {
  query: string;
  /** The best matches. */
  entries: Entry[];
  count: number;
  isCapped: boolean;
  /** The position of the current match, counting from 1. */
  position: number;
}

export type Move = "left" | "right" | "first" | "last" | "toggle" | "openAll" | "closeAll" | "whole" | number;

/** The parts of the page's state that a command changed. */
export interface Update {
  file?: FileView;
  part?: PartView;
  tree?: TreeView;
  notes?: Note[];
  /** A message about what the last edit removed, and what other places still share. */
  outcome?: string;
  /** True if there are edits that have not been downloaded. */
  isUnsaved?: boolean;
  search?: SearchView;
  comparison?: ComparisonView;
}
