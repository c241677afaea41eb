// The edits that can be asked of an outline's items. They are plain data, so they can be sent to a worker.
import type { FileOptions } from "../options.ts";
import type { Item } from "../outline/item.ts";

export type Kind = "string" | "number" | "boolean" | "null" | "undefined" | "date" | "bytes" | "XML" | "JSON";

/** A value as it is typed. */
export interface Draft {
  kind: Kind;
  text: string;
  /** The text is a JSON string, because it has characters that a text box would alter or hide. */
  isEscaped?: boolean;
}

export type Edit =
  | { action: "set"; draft: Draft }
  | { action: "add"; name: string; draft: Draft }
  | { action: "rename"; name: string }
  | { action: "duplicate" }
  | { action: "remove" };

/** What can be done to a value. */
export interface Abilities {
  /** What it can be set to. */
  kinds: Kind[];
  /** Why `kinds` is empty. */
  readOnlyReason?: string;
  adds?: { needsName: boolean; kinds: Kind[] };
  canDuplicate?: boolean;
  canRemove?: boolean;
  canRename?: boolean;
}

/** Edits the items of one outline. */
export interface Editor {
  abilitiesOf(item: Item): Abilities;
  /** The whole content, with one change. `onWarning` is told of what the change may get wrong. */
  edit(item: Item, edit: Edit, onWarning?: FileOptions["onWarning"]): Uint8Array;
  /** What to read the file with after an edit of `item`, which may have removed the evidence for its numbering. */
  optionsAfter?(item: Item): FileOptions;
  /** The value that a reference points at. */
  targetOf(reference: Item): Item | undefined;
  /** The exact JSON of one value, or of the whole file. */
  jsonOf?(item?: Item): unknown;
}
