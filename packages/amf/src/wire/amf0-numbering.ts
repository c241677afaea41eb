// Writers disagree on which AMF0 values take a slot in the reference table.
import { AmfError } from "../errors.ts";

/**
 * A way to number AMF0 references.
 * - `spec`: objects and arrays, from 0. BlazeDS, and the default for bare values and replies.
 * - `xml-counted`: XML too. Flash's remoting calls, and the default for requests.
 * - `sol-root-is-0`: XML too, and the save's `data` object is 0. Flash's saves, and the default for them.
 * - `arguments-not-counted`: as `spec`, but a call's argument array has no number.
 * - `dates-counted`: XML and dates too. PyAMF.
 * - `every-value`: every value, primitives included. Some versions of Ruffle.
 */
export type Amf0References =
  | "spec"
  | "xml-counted"
  | "sol-root-is-0"
  | "arguments-not-counted"
  | "dates-counted"
  | "every-value";

export const AMF0_REFERENCES: readonly Amf0References[] = [
  "spec",
  "xml-counted",
  "sol-root-is-0",
  "arguments-not-counted",
  "dates-counted",
  "every-value",
];

/** What one reference table spans: a bare value or reply, the arguments of a call, or all of a save's entries. */
export type Amf0Scope = "value" | "request" | "sol";

/** What a value is, as far as numbering goes. `root` is a save's `data` object; `arguments` a call's array. */
export type SlotKind = "root" | "arguments" | "container" | "xml" | "date" | "other";

export function defaultNumbering(scope: Amf0Scope): Amf0References {
  return scope === "sol" ? "sol-root-is-0" : scope === "request" ? "xml-counted" : "spec";
}

export function checkNumbering(numbering: Amf0References): Amf0References {
  if (AMF0_REFERENCES.includes(numbering)) return numbering;
  throw new TypeError(`amf0References must be one of ${AMF0_REFERENCES.join(", ")}.`);
}

export function takesSlot(numbering: Amf0References, kind: SlotKind): boolean {
  switch (kind) {
    case "container":
      return true;
    case "root":
      return numbering === "sol-root-is-0";
    case "arguments":
      return numbering !== "arguments-not-counted";
    case "xml":
      return numbering !== "spec" && numbering !== "arguments-not-counted";
    case "date":
      return numbering === "dates-counted" || numbering === "every-value";
    default:
      return numbering === "every-value";
  }
}

/** The reference table of a writer. */
export class Amf0Slots {
  readonly #numbering: Amf0References;
  #indexes: Map<object, number> | undefined;
  #next = 0;

  constructor(numbering: Amf0References) {
    this.#numbering = numbering;
  }

  /** Counts a value that is being written, and remembers `identity` if the numbering gives it a slot. */
  take(kind: SlotKind, identity?: object): void {
    if (!takesSlot(this.#numbering, kind)) return;
    if (identity) {
      this.#indexes ??= new Map();
      this.#indexes.set(identity, this.#next);
    }
    this.#next++;
  }

  /** The index of a value that was written before. */
  indexOf(identity: object): number | undefined {
    const index = this.#indexes?.get(identity);
    if (index === undefined || index <= 0xffff) return index;
    const problem = "AMF0 cannot refer back to an object after the first 65,536";
    throw new AmfError("LIMIT_EXCEEDED", problem, { advice: "Write AMF3, or do not share the object." });
  }
}
