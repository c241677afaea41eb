import type { Format } from "../formats/format.ts";
import type { FileOptions, Warning } from "../options.ts";
import { Item } from "../outline/item.ts";
import { type Outline, type Problem, problemOf } from "../outline/outline.ts";
import { numberText } from "../text/spellings.ts";
import { parseDraft } from "./draft.ts";
import type { Abilities, Draft, Edit } from "./edit.ts";

/** One reading of a file's unwrapped bytes. It never changes: an edit gives new bytes, which are read afresh. */
export class Revision {
  readonly bytes: Uint8Array;
  /** Absent if nothing can be shown. */
  readonly outline: Outline | undefined;
  readonly problem: Problem | undefined;
  /** They are kept here, and not given to `onWarning`, since the next revision may not have them. */
  readonly warnings: string[] = [];
  /** What the edits that led here may have got wrong. */
  readonly editWarnings: readonly string[];
  readonly #format: Format;
  readonly #options: FileOptions;

  constructor(format: Format, bytes: Uint8Array, options: FileOptions = {}, editWarnings: readonly string[] = []) {
    this.bytes = bytes;
    this.editWarnings = editWarnings;
    this.#format = format;
    this.#options = options;
    const onWarning = ({ message }: Warning): number => this.warnings.push(message);
    try {
      this.outline = format.read(bytes, { ...options, onWarning }).outline();
      this.problem = this.outline.problem;
    } catch (error) {
      // The libraries' errors have a code. Any other is a bug, and no fault of the file.
      if (!(error instanceof Error && "code" in error)) throw error;
      this.problem = problemOf(error);
    }
  }

  /** Other bytes, read in the same way. */
  withBytes(bytes: Uint8Array, editWarnings?: readonly string[]): Revision {
    return new Revision(this.#format, bytes, this.#options, editWarnings);
  }

  abilitiesOf(item: Item): Abilities {
    if (this.problem)
      return { kinds: [], readOnlyReason: "The file cannot be read to its end, so it cannot be edited." };
    return this.outline?.editor?.abilitiesOf(item) ?? { kinds: [], readOnlyReason: "This format cannot be edited." };
  }

  /** The edited bytes are read back, and accepted only if they say what was asked. */
  edited(item: Item, edit: Edit): Revision {
    const editor = this.outline?.editor;
    const abilities = this.abilitiesOf(item);
    if (!editor || !allows(abilities, edit)) {
      throw new Error(abilities.readOnlyReason ?? "This value cannot be edited that way.");
    }
    const warnings: string[] = [];
    const bytes = editor.edit(item, edit, ({ message }) => warnings.push(message));
    const options = { ...this.#options, ...(warnings.length > 0 && editor.optionsAfter?.(item)) };
    const next = new Revision(this.#format, bytes, options, [...new Set([...this.editWarnings, ...warnings])]);
    if (next.problem || !next.outline) throw new Error(`That edit would damage the file: ${next.problem?.message}`);
    const expected = edit.action === "set" ? textAfter(edit.draft) : undefined;
    if (expected !== undefined && new Item(next.outline.root).descend(item.address).node.text !== expected) {
      throw new Error("This file cannot hold that value in this place.");
    }
    return next;
  }
}

function allows({ kinds, adds, canDuplicate, canRemove, canRename }: Abilities, edit: Edit): boolean | undefined {
  if (edit.action === "set") return kinds.includes(edit.draft.kind);
  if (edit.action === "add") return adds?.kinds.includes(edit.draft.kind);
  if (edit.action === "rename") return canRename;
  return edit.action === "duplicate" ? canDuplicate : canRemove;
}

function textAfter(draft: Draft): string | undefined {
  const parsed = parseDraft(draft);
  if (parsed.kind === "number") return numberText(parsed.value);
  return parsed.kind === "string" || parsed.kind === "boolean" ? String(parsed.value) : undefined;
}
