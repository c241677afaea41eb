import { encodeUtf8, u29Size, utf8Length } from "@amfkit/bytes/core";
import { inlineHeader } from "../../wire/amf3-headers.ts";
import { type JsonObject, type Text, textOf } from "../nodes.ts";
import type { WriteContext } from "./context.ts";

/** Writes a U29, padded if `notes` asks for that. */
export function writeHeader(context: WriteContext, value: number, notes: JsonObject | undefined, key = "$width"): void {
  context.writer.paddedU29(value, Math.max(u29Size(value), context.check.whole(notes, key, 1, 4) ?? 1));
}

/** Writes text after its inline header. */
export function writeInlineText(context: WriteContext, text: string, notes: JsonObject | undefined): void {
  const bytes = context.unusualBytes(text, notes);
  if (!bytes && notes?.$width === undefined) {
    context.writer.text29(text);
    return;
  }
  writeHeader(context, inlineHeader(bytes?.length ?? utf8Length(text)), notes);
  context.writer.raw(bytes ?? encodeUtf8(text));
}

/** A reference table that can hold several equal entries. */
export class CopyIndex {
  readonly #indexes = new Map<string, number | number[]>();
  #size = 0;

  add(identity: string): void {
    const known = this.#indexes.get(identity);
    if (Array.isArray(known)) known.push(this.#size);
    else this.#indexes.set(identity, known === undefined ? this.#size : [known, this.#size]);
    this.#size++;
  }

  /**
   * Returns the table index of the entry's nth copy, counting from 1. If an edit has removed that copy, returns the
   * last one.
   */
  indexOf(identity: string, copy = 1): number | undefined {
    const known = this.#indexes.get(identity);
    return Array.isArray(known) ? known[Math.min(copy, known.length) - 1] : known;
  }
}

export class StringWriter {
  readonly #context: WriteContext;
  readonly #table = new CopyIndex();

  constructor(context: WriteContext) {
    this.#context = context;
  }

  write(node: Text, habit: "sharedStrings" | "sharedNames" = "sharedNames"): void {
    const context = this.#context;
    const text = textOf(node);
    const notes = typeof node === "string" ? undefined : node;
    const shares = context.check.flag(notes, "$shared") ?? context.habits[habit];
    const index = shares ? this.#table.indexOf(text, context.check.whole(notes, "$copy", 1, 2 ** 28)) : undefined;
    if (index !== undefined) {
      writeHeader(context, index << 1, notes);
      return;
    }
    if (text !== "") this.#table.add(text);
    writeInlineText(context, text, notes);
  }
}
