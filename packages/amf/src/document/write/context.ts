import { decodeUtf8, fromHex } from "@amfkit/bytes/core";
import { quote } from "../../errors.ts";
import type { ReadOptions } from "../../options.ts";
import type { WireWriter } from "../../wire/writer.ts";
import { MAX_U16, nameTooLong } from "../../wire/writer.ts";
import { encodeExactly, hasSurrogates } from "../exact-text.ts";
import type { Habits } from "../habits.ts";
import { isJsonObject, type Json, type JsonObject, type Text, textOf } from "../nodes.ts";
import { parseDate } from "../parse-date.ts";
import type { SharedNodes } from "../shared-nodes.ts";
import type { Checker } from "./checker.ts";

const SPECIAL_NUMBERS = ["NaN", "Infinity", "-Infinity", "-0"];

/** The `$ref` nodes that matter to an edit. */
export interface EditedReferences {
  references: ReadonlySet<JsonObject>;
  /**
   * True if the edit's path goes through these references. False if they only point to an object that the edit changes.
   */
  isOnTheWay: boolean;
}

/**
 * The state that the AMF0 and AMF3 writers of one document share. Its methods ignore any note that contradicts the
 * node's value.
 */
export class WriteContext {
  readonly writer: WireWriter;
  readonly options: ReadOptions;
  readonly habits: Habits;
  readonly check: Checker;
  readonly shared: SharedNodes;
  /** Set only when the document is encoded to check an edit for ambiguous references. */
  edited: EditedReferences | undefined;

  constructor(writer: WireWriter, options: ReadOptions, habits: Habits, check: Checker, shared: SharedNodes) {
    this.writer = writer;
    this.options = options;
    this.habits = habits;
    this.check = check;
    this.shared = shared;
  }

  /** The node that a `$ref` points at. */
  targetOf(reference: JsonObject): JsonObject {
    return this.shared.get(this.check.string(reference, "$ref"));
  }

  /** Returns the bytes for `text` if it needs a special encoding, or undefined if plain UTF-8 will do. */
  unusualBytes(text: string, notes: JsonObject | undefined): Uint8Array | undefined {
    if (notes?.$hex !== undefined) {
      const bytes = this.check.hex(notes, "$hex");
      if (decodeUtf8(bytes) === text) return bytes;
    }
    return hasSurrogates(text) ? encodeExactly(text, this.habits) : undefined;
  }

  /** Text after a 16-bit length. */
  writeName(name: Text): void {
    const bytes = this.unusualBytes(textOf(name), typeof name === "string" ? undefined : name);
    if (!bytes) {
      this.writer.text16(textOf(name));
      return;
    }
    if (bytes.length > MAX_U16) throw nameTooLong(bytes.length);
    this.writer.u16(bytes.length);
    this.writer.raw(bytes);
  }

  /** The byte of a boolean or a `$boolean` node. */
  booleanByte(node: Json): number {
    if (typeof node === "boolean") return Number(node);
    if (!isJsonObject(node) || typeof node.$boolean !== "boolean") throw this.check.wrong("true or false", node);
    return node.$boolean ? (this.check.whole(node, "$byte", 1, 0xff) ?? 1) : 0;
  }

  /** The value of a `$number` node. */
  numberIn(node: JsonObject): number {
    const value = node.$number;
    if (typeof value === "number" || SPECIAL_NUMBERS.includes(value as string)) return Number(value);
    throw this.check.wrong(`a number or one of ${SPECIAL_NUMBERS.map(quote).join(", ")}`, value, "$number");
  }

  /** The milliseconds of a `$date` node. */
  timeIn(node: JsonObject): number {
    const value = node.$date;
    if (typeof value === "number" || SPECIAL_NUMBERS.includes(value as string)) return Number(value);
    const time = typeof value === "string" ? parseDate(value) : undefined;
    if (time !== undefined) return time;
    throw this.check.wrong('a time such as "2010-06-30T12:00:00Z", or milliseconds', value, "$date");
  }

  writeDouble(value: number, notes?: JsonObject): void {
    if (!Number.isNaN(value)) this.writer.f64(value);
    else this.writer.raw(fromHex(this.check.likeHabit(notes, "$bits", "nan") ?? this.habits.nan) as Uint8Array);
  }
}
