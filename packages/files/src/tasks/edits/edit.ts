// The edits that can be asked of an outline's items. They are plain data, so they can be sent to a worker.
import type { Kind } from "../../core/outline.ts";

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
  /** The kinds of value that it can be set to. */
  kinds: Kind[];
  /** Why `kinds` is empty. */
  readOnlyReason?: string;
  adds?: {
    needsName: boolean;
    kinds: Kind[];
    /** For a list: the default index of a new item. */
    end?: number;
  };
  canDuplicate?: boolean;
  canRemove?: boolean;
  canRename?: boolean;
}
