import type { OutlineNode } from "@amfkit/amf/document";
import type { FileFormat } from "@amfkit/opener";
import type { Abilities, Edit, Problem, TextureView } from "../views.ts";
import type { SourceText } from "./amfx/source-text.ts";
import type { Item } from "./tree/item.ts";

/** One reading of a file's unwrapped bytes. It never changes: an edit gives new bytes, which are read afresh. */
export interface Content {
  readonly format: FileFormat | undefined;
  readonly bytes: Uint8Array;
  readonly problem?: Problem;
  readonly warnings?: string[];
  readonly values?: Values;
  readonly texture?: TextureView;
}

/** The values of a file. */
export interface Values {
  readonly root: OutlineNode;
  /** If there is one, the ranges of nodes count its characters and not bytes. */
  readonly source?: SourceText;
  abilitiesOf(item: Item): Abilities;
  /** The whole content, with one change. */
  edit(item: Item, edit: Edit): Uint8Array;
  /** The value that a reference points at. */
  targetOf(reference: Item): Item | undefined;
  /** The exact JSON of one value, or of the whole file. */
  jsonOf?(item?: Item): unknown;
}
