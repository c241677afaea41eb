// Ordinary JSON to AMF values: the reverse of plain-form.ts.

import { DEFAULT_MAX_DEPTH, formatPath, type PathStep, tooDeep } from "@amfkit/amf/codec";
import { parseDate } from "@amfkit/amf/document";
import { fromHex } from "@amfkit/bytes/core";
import type { FileOptions } from "../core/options.ts";
import { TAG_LIKE } from "./plain-form.ts";
import { type Frame, frameFor, nextEntry } from "./write-json.ts";

const ISO_DATE = /^([+-]\d\d)?\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const SPECIAL_NUMBERS = ["NaN", "Infinity", "-Infinity", "-0"];

type Holder = Record<PathStep, unknown>;

/**
 * Converts JSON to values without recursion. In each Frame, `shown` is the JSON and `source` is the value being built.
 */
class Reviver {
  readonly #frames: Frame[] = [];
  firstDateText: string | undefined;

  run(json: unknown, maxDepth: number): unknown {
    const root = this.#revive(json);
    for (let frame = this.#frames.at(-1); frame; frame = this.#frames.at(-1)) {
      // A dictionary takes three levels of JSON, and so does a packet's frame. The encoder applies the exact limit.
      if (this.#frames.length > (maxDepth + 1) * 3) throw tooDeep(maxDepth);
      const { source, shown } = frame;
      if (frame.next === frame.length) {
        this.#frames.pop();
        if (source instanceof Map) this.#fill(source, (shown as Holder).$dictionary as [unknown, unknown][]);
        continue;
      }
      const value = this.#revive(nextEntry(frame));
      const step = stepOf(frame);
      // Every key is an own property by now, so even __proto__ is assigned as data.
      if (!(source instanceof Map)) (source as Holder)[source === shown ? step : nameFor(step as string)] = value;
    }
    return root;
  }

  /** Returns the value for `json`. A container is returned unfinished, and `run` fills it. */
  #revive(json: unknown): unknown {
    if (typeof json === "string" && ISO_DATE.test(json)) this.firstDateText ??= this.#path();
    if (typeof json !== "object" || json === null) return json;
    const frame = frameFor(json, json);
    const { keys = [] } = frame;
    const tagLike = keys.filter((key) => TAG_LIKE.test(key));
    const tag = tagLike.find((key) => !key.startsWith("$$"));
    if (tag !== undefined) {
      if (keys.length > 1) this.#fail(`${tag} must be its object's only key`);
      frame.source = this.#tagged(tag, (json as Holder)[tag]);
      if (tag !== "$dictionary") return frame.source;
    } else if (tagLike.length > 0) frame.source = Object.fromEntries(keys.map((key) => [nameFor(key), null]));
    this.#frames.push(frame);
    return frame.source;
  }

  #tagged(tag: string, payload: unknown): unknown {
    const text = typeof payload === "string" ? payload : "?";
    switch (tag) {
      case "$undefined":
        return undefined;
      case "$number":
        if (SPECIAL_NUMBERS.includes(text)) return Number(text);
        return this.#fail(`$number must be one of the strings ${SPECIAL_NUMBERS.join(", ")}`);
      case "$date":
        return this.#date(text);
      case "$bytes":
        return fromHex(text) ?? this.#fail("$bytes must be pairs of hex digits");
      case "$cycle":
        return this.#ancestor(text) ?? this.#fail("$cycle must point at a value around it");
      default:
        if (Array.isArray(payload) && payload.every((pair) => Array.isArray(pair) && pair.length === 2))
          return new Map();
        return this.#fail("$dictionary must be a list of [key, value] pairs");
    }
  }

  #date(text: string): Date {
    const time = text === "NaN" ? Number.NaN : parseDate(text);
    if (time !== undefined) return new Date(time);
    return this.#fail('$date must be like "2012-06-30" or "2012-06-30T12:00:00Z"');
  }

  #ancestor(pointer: string): unknown {
    const [first, ...steps] = pointer.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    const ancestor = first === "" ? this.#frames.at(steps.length) : undefined;
    return ancestor && steps.every((step, at) => step === String(stepOf(this.#frames[at])))
      ? ancestor.source
      : undefined;
  }

  #fill(dictionary: Map<unknown, unknown>, pairs: [unknown, unknown][]): void {
    for (const [key, value] of pairs) dictionary.set(key, value);
    if (dictionary.size < pairs.length) this.#fail("$dictionary has one key twice");
  }

  #path(): string {
    return formatPath(this.#frames.map(stepOf));
  }

  #fail(problem: string): never {
    throw new Error(`${problem}${this.#frames.length > 0 ? ` at ${this.#path()}` : ""}.`);
  }
}

function stepOf({ keys, next }: Frame): PathStep {
  return keys ? keys[next - 1] : next - 1;
}

function nameFor(key: string): string {
  return TAG_LIKE.test(key) ? key.slice(1) : key;
}

/** Turns the tags of `decode --plain` back into values. It reuses the objects of `json`. */
export function fromPlain(json: unknown, { maxDepth = DEFAULT_MAX_DEPTH, onWarning }: FileOptions = {}): unknown {
  const reviver = new Reviver();
  const value = reviver.run(json, maxDepth);
  if (reviver.firstDateText !== undefined) {
    const place = reviver.firstDateText && ` (first at ${reviver.firstDateText})`;
    const message = `Text that looks like a date is written as a string${place}. For a date, write {"$date": "..."}.`;
    onWarning?.({ code: "DATE_AS_TEXT", message });
  }
  return value;
}
