// Limits the size of plain JSON. AMF refers to a shared value in two bytes, but JSON repeats it in full, so 40 nested
// arrays can expand to a terabyte.
import { DEFAULT_MAX_OUTPUT_BYTES, utf8Length } from "@amfkit/bytes/core";
import { MemoryCount } from "../core/memory.ts";
import { plainForm } from "./plain-form.ts";
import { DEEPEST_INDENT, type Frame, frameFor, nextEntry, primitiveText, stringPieces } from "./write-json.ts";

/** Shorter strings are not tracked: repeating one multiplies the input by no more than indentation can. */
const LONG_STRING = 64;
const CYCLE_TAG_SIZE = '{"$cycle": ""}'.length;
/** A `Visit` or a long string's size, with its entry in a growing map. */
const ENTRY_COST = 144;

export interface ExpansionLimits {
  /** The most text to spend on printing shared values again. Default 256 MiB. */
  maxOutputBytes?: number;
  /** The most memory to spend on measuring the expansion. Default: no limit. */
  maxMemoryBytes?: number;
}

/** The input is sound, but its ordinary JSON would be too large. */
class ExpansionError extends Error {
  readonly code = "JSON_TOO_LARGE";
  readonly option = "maxOutputBytes";
}

/** What is known of an object that has been met. */
interface Visit {
  /** The object's depth while it is being visited, and otherwise -1. */
  depth: number;
  /** The length of the object's JSON Pointer, while it is being visited. */
  pointerLength: number;
  /**
   * The size of the object's JSON without indentation, or -1 if a cycle makes the size depend on where it is printed.
   */
  size: number;
  lines: number;
}

interface Level {
  frame: Frame;
  visit: Visit | undefined;
  pointerLength: number;
  /** True if this value or one of its ancestors was printed before. */
  isRepeat: boolean;
  sizeBefore: number;
  linesBefore: number;
  cyclesBefore: number;
}

class Survey {
  readonly #limit: number;
  readonly #memory: MemoryCount;
  readonly #visits = new Map<object, Visit>();
  readonly #longStrings = new Map<string, number>();
  readonly #levels: Level[] = [];
  #size = 0;
  #lines = 0;
  #cycles = 0;
  #repeated = 0;

  constructor(limits: ExpansionLimits) {
    this.#limit = limits.maxOutputBytes ?? DEFAULT_MAX_OUTPUT_BYTES;
    this.#memory = new MemoryCount("Printing it as ordinary JSON", limits);
  }

  run(root: unknown): void {
    this.#enter(root, 0, false);
    for (let level = this.#levels.at(-1); level; level = this.#levels.at(-1)) {
      const { frame, isRepeat } = level;
      if (frame.next === frame.length) {
        this.#leave(level);
        continue;
      }
      const key = frame.keys?.[frame.next];
      if (key !== undefined) this.#addString(key, isRepeat);
      this.#add(key === undefined ? 2 : 4, 1, isRepeat);
      this.#enter(nextEntry(frame), level.pointerLength + 1 + (key?.length ?? 1), isRepeat);
    }
  }

  #enter(value: unknown, pointerLength: number, inRepeat: boolean): void {
    const isObject = typeof value === "object" && value !== null;
    const known = isObject ? this.#visits.get(value) : undefined;
    if (known && known.depth >= 0) {
      this.#cycles++;
      this.#add(CYCLE_TAG_SIZE + known.pointerLength, 2, true);
    } else if (known && known.size >= 0) this.#add(known.size, known.lines, true);
    else {
      // Bytes are spelled as one string of hex digits.
      if (isObject && !known) this.#memory.spend(ENTRY_COST + (value instanceof Uint8Array ? value.length * 2 : 0));
      const shown = plainForm(value);
      const isRepeat = inRepeat || known !== undefined;
      if (typeof shown === "string") this.#addString(shown, isRepeat);
      else if (typeof shown !== "object" || shown === null) this.#add(primitiveText(shown).length, 0, isRepeat);
      else {
        const visit = isObject ? (known ?? { depth: 0, pointerLength, size: -1, lines: 0 }) : undefined;
        if (visit && !known) this.#visits.set(value as object, visit);
        this.#open(frameFor(value, shown), visit, pointerLength, isRepeat);
      }
    }
  }

  #open(frame: Frame, visit: Visit | undefined, pointerLength: number, isRepeat: boolean): void {
    if (visit) {
      visit.depth = this.#levels.length;
      visit.pointerLength = pointerLength;
    }
    const [sizeBefore, linesBefore, cyclesBefore] = [this.#size, this.#lines, this.#cycles];
    this.#levels.push({ frame, visit, pointerLength, isRepeat, sizeBefore, linesBefore, cyclesBefore });
  }

  #leave({ visit, isRepeat, sizeBefore, linesBefore, cyclesBefore }: Level): void {
    this.#levels.pop();
    this.#add(2, 1, isRepeat);
    if (!visit) return;
    visit.depth = -1;
    visit.size = this.#cycles === cyclesBefore ? this.#size - sizeBefore : -1;
    visit.lines = this.#lines - linesBefore;
  }

  #addString(text: string, isRepeat: boolean): void {
    const known = text.length < LONG_STRING ? text.length + 2 : this.#longStrings.get(text);
    const size = known ?? this.#measure(text);
    this.#add(size, 0, isRepeat || (known !== undefined && text.length >= LONG_STRING));
  }

  #measure(text: string): number {
    this.#memory.spend(ENTRY_COST);
    let size = 0;
    for (const piece of stringPieces(text)) size += utf8Length(piece);
    this.#longStrings.set(text, size);
    return size;
  }

  #add(size: number, lines: number, isRepeat: boolean): void {
    this.#size += size;
    this.#lines += lines;
    if (!isRepeat) return;
    this.#repeated += size + lines * 2 * Math.min(this.#levels.length, DEEPEST_INDENT);
    if (this.#repeated <= this.#limit) return;
    const problem = `As ordinary JSON, shared references would expand past the limit of ${this.#limit} bytes.`;
    throw new ExpansionError(`${problem} Raise maxOutputBytes if the data is trusted.`);
  }
}

/** Throws if printing the shared values of `root` at each place that refers to them would pass a limit. */
export function checkExpansion(root: unknown, limits: ExpansionLimits = {}): void {
  new Survey(limits).run(root);
}
