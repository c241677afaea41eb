import { u29Size } from "@amfkit/bytes/core";
import * as Cost from "../../values/costs.ts";
import { shareable } from "../../wire/long-strings.ts";
import { INLINE } from "../../wire/markers.ts";
import type { WireReader } from "../../wire/reader.ts";
import { type JsonObject, noted, type Text } from "../nodes.ts";
import type { ReadContext } from "./context.ts";

/** Reads a U29, and notes its width if it was padded. */
export function readHeader(reader: WireReader, notes: JsonObject): number {
  const start = reader.position;
  const value = reader.u29();
  if (reader.position - start > u29Size(value)) notes.$width = reader.position - start;
  return value;
}

/** A reference table that knows, for each entry, how many equal ones came before it. */
export class CopyTable<Entry> {
  readonly #entries: Entry[] = [];
  readonly #copyNumbers: number[] = [];
  readonly #counts = new Map<string, number>();

  /** Returns whether an equal entry was there already. */
  add(entry: Entry, identity: string): boolean {
    const copy = (this.#counts.get(identity) ?? 0) + 1;
    this.#counts.set(identity, copy);
    this.#entries.push(entry);
    this.#copyNumbers.push(copy);
    return copy > 1;
  }

  get(reader: WireReader, index: number, name: string): Entry {
    return reader.entry(this.#entries, index, name);
  }

  /** The entry's number among equal entries, counting from 1. */
  copyNumber(index: number): number {
    return this.#copyNumbers[index];
  }

  copiesOf(identity: string): number {
    return this.#counts.get(identity) ?? 0;
  }
}

/** Reads AMF3 strings, and notes each departure from the writer's habit of sharing them. */
export class StringReader {
  readonly #context: ReadContext;
  readonly #table = new CopyTable<string>();

  constructor(context: ReadContext) {
    this.#context = context;
  }

  read(habit: "sharedStrings" | "sharedNames" = "sharedNames"): Text {
    const context = this.#context;
    const notes: JsonObject = {};
    const header = readHeader(context.reader, notes);
    let text: string;
    if (header & INLINE) {
      if (header !== INLINE) context.reader.meter.spend(Cost.NAME);
      text = shareable(context.readText(header >> 1, notes));
      if (text !== "" && this.#table.add(text, text) && !context.isHabit(habit, false)) notes.$shared = false;
    } else {
      text = this.#table.get(context.reader, header >> 1, "string");
      context.reader.meter.expand(text.length);
      if (!context.isHabit(habit, true)) notes.$shared = true;
      if (this.#table.copyNumber(header >> 1) > 1) notes.$copy = this.#table.copyNumber(header >> 1);
    }
    return noted("$string", text, notes) as Text;
  }
}
