// Validates documents while they are written. A document may have been edited by hand, so nothing in it is trusted.
import { fromHex } from "@amfkit/bytes/core";
import { AmfError, quote } from "../../errors.ts";
import { formatPath, type PathStep } from "../../path.ts";
import { HABIT_CHECKS, type Habits, isWhole } from "../habits.ts";
import { memberKeysOf, nameFor } from "../member-keys.ts";
import {
  holdsMembers,
  isJsonObject,
  type Json,
  type JsonObject,
  NOTES_BY_TAG,
  STRING_NOTES,
  type Tag,
  type Text,
  tagOf,
} from "../nodes.ts";

/** A named value of a node. */
export interface Member {
  key: string;
  name: Text;
}

/** Reads a document's fields, and names the JSON path of any that is wrong. */
export class Checker {
  /** The JSON path of the node being written. */
  readonly steps: PathStep[] = [];

  fail(problem: string, key?: string, advice?: string): AmfError {
    const path = formatPath(key === undefined ? this.steps : [...this.steps, key]);
    return new AmfError("INVALID_DOCUMENT", problem, { path, advice });
  }

  wrong(expected: string, found: unknown, key?: string): AmfError {
    return this.fail(`Expected ${expected} but found ${describe(found)}`, key);
  }

  /** Runs `write` with `step` appended to the path. */
  at<Result>(step: PathStep, write: () => Result): Result {
    this.steps.push(step);
    const result = write();
    this.steps.pop();
    return result;
  }

  object(value: unknown, key?: string): JsonObject {
    const prototype = isJsonObject(value) ? Object.getPrototypeOf(value) : undefined;
    if (prototype === null || (prototype && Object.getPrototypeOf(prototype) === null)) return value as JsonObject;
    throw this.wrong("a JSON object", value, key);
  }

  /** Returns a node's tag, after checking that the tag allows all of the node's keys. */
  tag(node: JsonObject): Tag {
    const tag = tagOf(node);
    const notes: readonly string[] = NOTES_BY_TAG[tag];
    for (const key in node) {
      if (key === tag && tag !== "object") continue;
      if (nameFor(key) === undefined ? notes.includes(key) : holdsMembers(tag)) continue;
      const advice = holdsMembers(tag) ? `A member of that name is spelled ${quote(`$${key}`)}.` : undefined;
      throw this.fail(
        `${tag === "object" ? "An object" : `A ${tag} node`} cannot have the key ${quote(key)}`,
        undefined,
        advice,
      );
    }
    if (node.$id !== undefined) this.string(node, "$id");
    return tag;
  }

  onlyKeys(node: JsonObject, allowed: readonly string[]): void {
    const unknown = Object.keys(node).find((key) => !allowed.includes(key));
    if (unknown !== undefined)
      throw this.fail(`Unknown key ${quote(unknown)}`, undefined, `Known are: ${allowed.join(", ")}.`);
  }

  string(node: JsonObject, key: string): string {
    const value = node[key];
    if (typeof value === "string") return value;
    throw this.wrong("a string", value, key);
  }

  /** A string or a `$string` node. */
  text(node: JsonObject, key: string): Text {
    const value = node[key];
    if (!isJsonObject(value) || !("$string" in value)) return this.string(node, key);
    return this.at(key, () => {
      this.tag(value);
      this.string(value, "$string");
      return value as Text;
    });
  }

  list(node: JsonObject, key: string): Json[] {
    const value = node[key];
    if (Array.isArray(value)) return value;
    throw this.wrong("an array", value, key);
  }

  hex(node: JsonObject, key: string): Uint8Array {
    const bytes = fromHex(this.string(node, key));
    if (bytes) return bytes;
    throw this.wrong("pairs of hex digits", node[key], key);
  }

  whole(node: JsonObject | undefined, key: string, min: number, max: number): number | undefined {
    const value = node?.[key];
    if (value === undefined || isWhole(value, min, max)) return value;
    throw this.wrong(`a whole number from ${min} to ${max}`, value, key);
  }

  flag(node: JsonObject | undefined, key: string): boolean | undefined {
    const value = node?.[key];
    if (value === undefined || typeof value === "boolean") return value;
    throw this.wrong("true or false", value, key);
  }

  /** A note that takes the same values as a habit. */
  likeHabit<Name extends keyof Habits>(
    node: JsonObject | undefined,
    key: string,
    habit: Name,
  ): Habits[Name] | undefined {
    const value = node?.[key];
    if (value === undefined || HABIT_CHECKS[habit](value)) return value as Habits[Name] | undefined;
    throw this.fail(`Cannot use ${describe(value)}`, key);
  }

  /** The members in wire order: those that `$order` lists, then any that were added since. */
  members(node: JsonObject): Member[] {
    let keys = memberKeysOf(node);
    if (node.$order !== undefined) {
      const rest = new Set(keys);
      keys = [...(this.list(node, "$order").filter((key) => rest.delete(key as string)) as string[]), ...rest];
    }
    const notes = node.$keys === undefined ? undefined : this.object(node.$keys, "$keys");
    return keys.map((key) => {
      const name = nameFor(key) as string;
      if (!notes || !Object.hasOwn(notes, key)) return { key, name };
      const nameNotes = this.at("$keys", () => this.object(notes[key], key));
      this.at("$keys", () => this.onlyKeys(nameNotes, STRING_NOTES));
      return { key, name: { ...nameNotes, $string: name } };
    });
  }
}

function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (value === undefined) return "nothing";
  if (typeof value === "bigint" || typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  if (typeof value !== "object" || value === null) return String(value);
  const type = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return type === "Array" ? "an array" : type === "Object" ? "an object" : `a ${type}`;
}
