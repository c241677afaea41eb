import {
  describeNode,
  formatPath,
  getAt,
  type Json,
  numberingOf,
  type PathStep,
  resolvePath,
} from "@amfkit/amf/document";
import { concatBytes } from "@amfkit/bytes/core";
import type { Content, Format, Place } from "../../core/format.ts";
import { Item, walk } from "../../core/item.ts";
import { memberOn } from "../../core/members.ts";
import type { FileOptions, Warning } from "../../core/options.ts";
import { type Outline, type Problem, problemOf } from "../../core/outline.ts";
import { targetByPath } from "../../core/references.ts";
import { writePart } from "../../formats/container/parts.ts";
import type { Notice } from "../../text/notice.ts";
import { numberText } from "../../text/spellings.ts";
import { applyChange } from "../paths/change.ts";
import { atPlace } from "../paths/in-content.ts";
import { abilitiesOf } from "./abilities.ts";
import { jsonOfDraft } from "./draft.ts";
import type { Abilities, Draft, Edit } from "./edit.ts";
import { puttingBack } from "./embedded.ts";
import { operationFor } from "./operations.ts";

/** One reading of a file's unwrapped bytes. It never changes: an edit gives new bytes, which are read afresh. */
export class Revision {
  readonly bytes: Uint8Array;
  /** Absent if nothing can be shown. */
  readonly outline: Outline | undefined;
  readonly problem: Problem | undefined;
  /**
   * The warnings from reading this revision. They are stored, not passed to `onWarning`, because the next revision may
   * not have them.
   */
  readonly warnings: Notice[] = [];
  /** The warnings from all the edits that led to this revision. */
  readonly editWarnings: readonly Notice[];
  /** Notes about things that the last edit left unchanged, which the user may not expect. */
  readonly editNotes: string[] = [];
  readonly #format: Format;
  readonly #options: FileOptions;

  constructor(format: Format, bytes: Uint8Array, options: FileOptions = {}, editWarnings: readonly Notice[] = []) {
    this.bytes = bytes;
    this.editWarnings = editWarnings;
    this.#format = format;
    this.#options = options;
    const onWarning = (warning: Warning): number => this.warnings.push(warning);
    try {
      this.outline = format.read(bytes, { ...options, onWarning }).outline({ interactive: true });
      this.problem = this.outline.problem;
    } catch (error) {
      // The libraries' errors have a code. Any other is a bug, and no fault of the file.
      if (!(error instanceof Error && "code" in error)) throw error;
      this.problem = problemOf(error);
    }
  }

  /** Reads other bytes with the same format and options. */
  withBytes(bytes: Uint8Array, editWarnings?: readonly Notice[]): Revision {
    return new Revision(this.#format, bytes, this.#options, editWarnings);
  }

  abilitiesOf(item: Item): Abilities {
    if (this.outline && !this.problem) return abilitiesOf(item, this.outline);
    return { kinds: [], readOnlyReason: "The file cannot be read to its end, so it cannot be edited." };
  }

  /** True if `json()` gives a document, from which the bytes can be made again. */
  get hasDocument(): boolean {
    return (this.#format.codec ?? this.#format.fromDocument) !== undefined;
  }

  json(): Iterable<string> {
    return this.#format.read(this.bytes, this.#options).json({});
  }

  /** The node of a value in its exact document. */
  jsonOf(item: Item): Json {
    return this.#at(item.path, this.#options, (place) => getAt(place.document(), place.path));
  }

  /** The value that a reference points at. */
  targetOf(reference: Item): Item | undefined {
    // Fall back to the id, because a reference's text is not a path if the path would be very long.
    return targetByPath(reference) ?? this.#at(reference.path, this.#options, (place) => targetById(reference, place));
  }

  /**
   * Applies an edit and returns the new revision. The edited bytes are decoded again, and rejected if they do not hold
   * the requested value.
   */
  edited(item: Item, edit: Edit): Revision {
    const abilities = this.abilitiesOf(item);
    if (!allows(abilities, edit)) throw new Error(abilities.readOnlyReason ?? "This value cannot be edited that way.");
    const warnings: Warning[] = [];
    const onWarning = (warning: Warning): number => warnings.push(warning);
    const notes: string[] = [];
    let options = this.#options;
    const { path, change } = operationFor(item, edit);
    const bytes = this.#at(path, { ...options, onWarning }, (place) => {
      const part = formatPath(path.slice(0, path.length - place.path.length));
      const onNote = (note: string): number => notes.push(note);
      const warnInPart = (warning: Warning): number =>
        onWarning(part ? { ...warning, message: `${part}: ${warning.message}` } : warning);
      const pieces = [...applyChange(place, { ...options, onWarning: warnInPart, onNote }, change)];
      // The edit may have removed the evidence for ActionScript 3's numbering, so pin it. Any other unusual numbering
      // has been rewritten as the default.
      if (warnings.some(({ code }) => code === "REFERENCE_NUMBERING") && numberingOf(place.document()) === "as3") {
        const pinned = { amf0References: "as3" } as const;
        options = { ...options, ...(part ? { parts: { ...options.parts, [part]: pinned } } : pinned) };
      }
      return concatBytes(pieces);
    });
    const next = this.#next(bytes, options, warnings);
    next.editNotes.push(...notes);
    const expected = edit.action === "set" ? textAfter(edit.draft) : undefined;
    if (
      expected !== undefined &&
      new Item((next.outline as Outline).root).descend(item.address).node.text !== expected
    ) {
      throw new Error("This file cannot hold that value in this place.");
    }
    return next;
  }

  /** Returns a revision in which `item`, a part, ByteArray or string, holds `bytes`. */
  holding(item: Item, bytes: Uint8Array): Revision {
    if (this.outline?.partAt?.(item.path)?.path.length !== item.depth)
      return this.edited(item, puttingBack(item.node, bytes));
    const { member } = memberOn((this.#format.read(this.bytes, this.#options) as Required<Content>).parts(), item.path);
    if (member.kind !== "part")
      throw new Error("This part could not be read in its file, so it cannot be put back there.");
    const warnings: Warning[] = [];
    return this.#next(
      writePart(member, bytes, { onWarning: (warning) => warnings.push(warning) }),
      this.#options,
      warnings,
    );
  }

  #next(bytes: Uint8Array, options: FileOptions, warnings: Warning[]): Revision {
    // Drop REPLACED, which the page reports in its own way. Also drop known warnings, which recur because the edit
    // reread the file.
    const known = new Set([...this.warnings, ...this.editWarnings].map(({ message }) => message));
    const distinct = new Map(warnings.map((warning) => [warning.message, warning]));
    const fresh = [...distinct.values()].filter(({ code, message }) => code !== "REPLACED" && !known.has(message));
    const next = new Revision(this.#format, bytes, options, [...this.editWarnings, ...fresh]);
    if (next.problem || !next.outline) throw new Error(`That edit would damage the file: ${next.problem?.message}`);
    return next;
  }

  #at<Result>(path: readonly PathStep[], options: FileOptions, work: (place: Place) => Result): Result {
    return atPlace(this.#format.read(this.bytes, options), path, work, "change");
  }
}

function targetById(reference: Item, place: Place): Item | undefined {
  const document = place.document();
  const { node: target } = describeNode(getAt(document, place.path), document);
  const top = reference.lineage[reference.depth - place.path.length - 1] ?? reference.root;
  const address = walk(top.node, (node, _, path) => {
    if (node.type === "reference") return false;
    const found = resolvePath(document, path);
    return found.rest.length === 0 && describeNode(found.node ?? null).node === target;
  });
  return address && top.descend(address);
}

function allows({ kinds, adds, canDuplicate, canRemove, canRename }: Abilities, edit: Edit): boolean | undefined {
  if (edit.action === "set") return kinds.includes(edit.draft.kind);
  if (edit.action === "add") return adds?.kinds.includes(edit.draft.kind);
  if (edit.action === "rename") return canRename;
  return edit.action === "duplicate" ? canDuplicate : canRemove;
}

function textAfter(draft: Draft): string | undefined {
  if (draft.kind !== "string" && draft.kind !== "number" && draft.kind !== "boolean") return undefined;
  const { value } = describeNode(jsonOfDraft(draft));
  return typeof value === "number" ? numberText(value) : String(value);
}
