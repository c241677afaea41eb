import { toHex, utf8Length } from "@amfkit/bytes/core";
import type { ReadOptions, SequenceOptions } from "../../options.ts";
import { formatPath, type PathStep } from "../../path.ts";
import * as Cost from "../../values/costs.ts";
import type { WireReader } from "../../wire/reader.ts";
import { encodeExactly, hasSurrogates } from "../exact-text.ts";
import { type Habits, HabitTally } from "../habits.ts";
import { addMembers, keysFor } from "../member-keys.ts";
import { type Json, type JsonObject, noted, type Text, tagOf } from "../nodes.ts";
import type { ExternalLayouts } from "./external-layouts.ts";
import type { Trace } from "./trace.ts";

/**
 * An id is normally the object's path, and is repeated at every reference. Objects get numbered ids instead if one id,
 * or all ids together, would exceed these lengths.
 */
const LONGEST_ID = 1024;
const MOST_ID_CHARACTERS = 1 << 25;
const LONGEST_UNCOUNTED_KEY = 32;
/** What one character of a copied key counts against `maxOutputBytes`: it may take two bytes, in each of two passes. */
const COPY_COST = 4;

// The following costs count against `maxMemoryBytes`.
// A value's slot in its parent's list, plus the slot for its name.
const NODE_SLOT_COST = Cost.ITEM + 16;
/** An array, or an object with a tag and a note or two. */
const NODE_COST = Cost.ARRAY + Cost.ITEM;
/** A node's row in the trace, plus the rows of its fields. */
const TRACED_NODE_COST = 256;
/** An id, with its entries in three tables. */
const ID_COST = 512;

/** What the first pass over a file learns and the second one uses. */
export interface Findings {
  habits: Habits;
  /** The offsets of the values that a reference points at. */
  shared: Set<number>;
  externals: ExternalLayouts;
  /**
   * The end offset of the first value, if more values follow. Paths in that value start with `[0]`, which pass one
   * learns only after reading it.
   */
  firstValueEnd?: number;
}

/** The state of one pass over a file, which its AMF0 and AMF3 parts share. */
export class ReadContext {
  readonly reader: WireReader;
  readonly options: ReadOptions & SequenceOptions;
  readonly habits: Habits;
  readonly externals: ExternalLayouts;
  readonly trace: Trace | undefined;
  readonly tally = new HabitTally();
  /** The path of the value being read. */
  readonly steps: PathStep[] = [];
  /**
   * Flex collections whose source is a reference. They can be validated only after the target has been read completely.
   */
  readonly uncheckedCollections: JsonObject[] = [];
  readonly findings: Findings;
  readonly #ids = new Map<number, string>();
  readonly #idCounts = new Map<string, number>();
  #idCharacters = 0;

  constructor(reader: WireReader, options: ReadOptions & SequenceOptions, findings: Findings, trace?: Trace) {
    this.reader = reader;
    this.options = options;
    this.habits = findings.habits;
    this.externals = findings.externals;
    this.findings = findings;
    this.trace = trace;
  }

  /** Starts a child. `meaning` describes the bytes of its key, if those were just read. */
  open(step: PathStep, meaning?: string): void {
    this.reader.meter.spend(this.trace ? NODE_SLOT_COST + TRACED_NODE_COST : NODE_SLOT_COST);
    this.steps.push(step);
    this.trace?.open(step);
    if (meaning) this.field(meaning);
  }

  close<Node extends Json>(node: Node): Node {
    if (typeof node === "object" && node !== null) this.reader.meter.spend(NODE_COST);
    this.steps.pop();
    this.trace?.close(node);
    return node;
  }

  /** Labels the bytes since the previous field in the trace. */
  field(meaning: string): void {
    this.trace?.field(meaning, this.reader.position);
  }

  /** Counts an encoding choice. Returns true if it matches the file's habit, and so needs no note. */
  isHabit<Name extends keyof Habits>(name: Name, choice: Habits[Name]): boolean {
    this.tally.count(name, choice);
    return this.habits[name] === choice;
  }

  /**
   * Returns the initial notes for the value at `offset`: an `$id` based on its path if anything refers to it, and
   * otherwise none.
   */
  identify(offset: number): JsonObject {
    if (!this.findings.shared.has(offset)) return {};
    const name = this.#pathAsId(offset) ?? "shared";
    this.reader.meter.spend(ID_COST + name.length * 2);
    const count = (this.#idCounts.get(name) ?? 0) + 1;
    const $id = count === 1 ? name : `${name}#${count}`;
    this.#idCounts.set(name, count);
    this.#ids.set(offset, $id);
    return { $id };
  }

  #pathAsId(offset: number): string | undefined {
    const steps = offset < (this.findings.firstValueEnd ?? 0) ? [0, ...this.steps] : this.steps;
    let length = 0;
    for (const step of steps) length += String(step).length + 2;
    if (length > LONGEST_ID || this.#idCharacters > MOST_ID_CHARACTERS) return undefined;
    this.#idCharacters += length;
    return formatPath(steps) || ".";
  }

  /** Returns a `$ref` to the value at `offset`. Its id is empty in the first pass. */
  referTo(offset: number): JsonObject {
    this.findings.shared.add(offset);
    this.field("reference");
    return { $ref: this.#ids.get(offset) ?? "" };
  }

  /**
   * Returns the JSON keys of AMF3 members. An escaped key is a new string even if the file only has a reference to the
   * name, so long ones count against the limits.
   */
  keysFor(names: readonly Text[]): string[] {
    const keys = keysFor(names);
    for (const key of keys) if (key.length > LONGEST_UNCOUNTED_KEY && key[0] === "$") this.#countCopy(key);
    return keys;
  }

  #countCopy(key: string): void {
    this.reader.meter.expand(key.length * COPY_COST);
    this.reader.meter.spend(key.length * COPY_COST);
  }

  /** Adds members to `node`, and counts their memory. `keys` is their spelling in JSON. */
  addMembers(node: JsonObject, names: readonly Text[], values: readonly Json[], keys = keysFor(names)): JsonObject {
    const { meter } = this.reader;
    let shape = meter.emptyShape(tagOf(node));
    for (let index = 0; shape && index < keys.length; index++) {
      shape = meter.countMember(shape, keys[index]);
      if (typeof names[index] !== "string") meter.spend(2 * Cost.NEW_SHAPE);
    }
    return addMembers(node, names, values, keys);
  }

  /** Formats bytes as hex, and counts the memory. */
  hexOf(bytes: Uint8Array): string {
    // toHex builds the digits in a byte buffer before it makes the string, so both count.
    this.reader.meter.spend(Cost.TEXT + bytes.length * 4);
    return toHex(bytes);
  }

  /** Reads text, and notes its bytes if writing the text would not give them back. */
  readText(length: number, notes: JsonObject): string {
    const { bytes, position } = this.reader;
    const text = this.reader.text(length);
    if (!hasSurrogates(text)) {
      if (utf8Length(text) !== length) notes.$hex = this.hexOf(bytes.subarray(position, position + length));
      return text;
    }
    this.tally.count("splitSurrogates", utf8Length(text) < length);
    const written = encodeExactly(text, this.habits);
    if (written.length !== length || written.some((byte, index) => byte !== bytes[position + index])) {
      notes.$hex = this.hexOf(bytes.subarray(position, position + length));
    }
    return text;
  }

  /** Text after a 16-bit length. */
  readName(): Text {
    const notes = {};
    return noted("$string", this.readText(this.reader.u16(), notes), notes) as Text;
  }

  readBoolean(): Json {
    const byte = this.reader.u8();
    return byte > 1 ? { $boolean: true, $byte: byte } : byte === 1;
  }

  /** A double, as a string if JSON has no number for it. */
  readDouble(notes: JsonObject): number | string {
    const { bytes, position } = this.reader;
    const value = this.reader.f64();
    if (Number.isNaN(value)) {
      this.reader.meter.spend(Cost.NAME);
      const bits = toHex(bytes.subarray(position, position + 8));
      if (!this.isHabit("nan", bits)) notes.$bits = bits;
    }
    return Object.is(value, -0) ? "-0" : Number.isFinite(value) ? value : String(value);
  }

  readNumber(): Json {
    const notes = {};
    const value = this.readDouble(notes);
    this.field("double");
    return typeof value === "number" ? value : { $number: value, ...notes };
  }

  /** A time as ISO 8601 if that is exact, and otherwise as milliseconds. */
  readDate(notes: JsonObject): JsonObject {
    const time = this.readDouble(notes);
    const isExact = typeof time === "number" && new Date(time).getTime() === time;
    this.field("milliseconds since 1970");
    return { $date: isExact ? new Date(time).toISOString() : time, ...notes };
  }
}
