// Ordinary JSON to AMF values: the reverse of plain-form.ts.
import { formatPath, type PathStep, tooDeep } from "@amfkit/amf/codec";
import { fromHex } from "@amfkit/bytes/core";
import { warn } from "../terminal/messages.ts";
import { TAG_LIKE } from "./plain-form.ts";

const ISO_DATE = /^([+-]\d\d)?\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
/** A time with no zone would depend on the machine. */
const ZONED_DATE = /^([+-]\d\d)?\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/;
const SPECIAL_NUMBERS = ["NaN", "Infinity", "-Infinity", "-0"];

type Holder = Record<PathStep, unknown>;

class Reviver {
  readonly #maxDepth: number;
  readonly #steps: PathStep[] = [];
  /** The value at each step's start, which a `$cycle` can point at. */
  readonly #ancestors: unknown[] = [];
  firstDateText: string | undefined;

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  revive(json: unknown): unknown {
    if (typeof json === "string" && ISO_DATE.test(json)) this.firstDateText ??= formatPath(this.#steps);
    if (typeof json !== "object" || json === null) return json;
    // A dictionary takes three levels of JSON, and a packet's frame three more. The encoder applies the exact limit.
    if (this.#steps.length > (this.#maxDepth + 1) * 3) throw tooDeep(this.#maxDepth);
    if (Array.isArray(json)) {
      for (let index = 0; index < json.length; index++) json[index] = this.#child(json, index, json[index]);
      return json;
    }
    const keys = Object.keys(json);
    const tagLike = keys.filter((key) => TAG_LIKE.test(key));
    const tag = tagLike.find((key) => !key.startsWith("$$"));
    if (tag !== undefined && keys.length > 1) return this.#fail(`${tag} must be its object's only key`);
    if (tag !== undefined) return this.#tagged(tag, (json as Holder)[tag]);
    const nameFor = (key: string): string => (tagLike.includes(key) ? key.slice(1) : key);
    const object: Holder =
      tagLike.length === 0 ? (json as Holder) : Object.fromEntries(keys.map((key) => [nameFor(key), 0]));
    // Every key is an own property by now, so even __proto__ is assigned as data.
    for (const key of keys)
      object[tagLike.length === 0 ? key : nameFor(key)] = this.#child(object, key, (json as Holder)[key]);
    return object;
  }

  #child(parent: unknown, step: PathStep, json: unknown): unknown {
    this.#ancestors.push(parent);
    this.#steps.push(step);
    const value = this.revive(json);
    this.#steps.pop();
    this.#ancestors.pop();
    return value;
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
        return this.#ancestor(text);
      default:
        return this.#dictionary(payload);
    }
  }

  #date(text: string): Date {
    const date = new Date(ZONED_DATE.test(text) ? text : Number.NaN);
    // Date moves 30 February into March.
    const [day] = text.split("T");
    if (text === "NaN" || (date.toJSON() && new Date(day).toJSON()?.startsWith(day))) return date;
    return this.#fail('$date must be like "2012-06-30" or "2012-06-30T12:00:00Z"');
  }

  #ancestor(pointer: string): unknown {
    const [first, ...steps] = pointer.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    const leadsHere = first === "" && steps.every((step, index) => step === String(this.#steps[index]));
    return (
      (leadsHere ? this.#ancestors[steps.length] : undefined) ?? this.#fail("$cycle must point at a value around it")
    );
  }

  #dictionary(entries: unknown): Map<unknown, unknown> {
    if (!Array.isArray(entries) || entries.some((entry) => !Array.isArray(entry) || entry.length !== 2)) {
      return this.#fail("$dictionary must be a list of [key, value] pairs");
    }
    const dictionary = new Map<unknown, unknown>();
    for (const [key, value] of this.#child(dictionary, "$dictionary", entries) as [unknown, unknown][]) {
      if (dictionary.has(key)) return this.#fail("$dictionary has one key twice");
      dictionary.set(key, value);
    }
    return dictionary;
  }

  #fail(problem: string): never {
    throw new Error(`${problem}${this.#steps.length > 0 ? ` at ${formatPath(this.#steps)}` : ""}.`);
  }
}

/** Turns the tags of `decode --plain` back into values. It reuses the objects of `json`. */
export function fromPlain(json: unknown, maxDepth: number): unknown {
  const reviver = new Reviver(maxDepth);
  const value = reviver.revive(json);
  if (reviver.firstDateText !== undefined) {
    const place = reviver.firstDateText && ` (first at ${reviver.firstDateText})`;
    warn(`Text that looks like a date is written as a string${place}. For a date, write {"$date": "..."}.`);
  }
  return value;
}
