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

// What a value is, as far as numbering goes.
export const CONTAINER_SLOT = 1;
/** A call's argument array. */
export const ARGUMENTS_SLOT = 2;
export const XML_SLOT = 4;
export const DATE_SLOT = 8;
/** A save's `data` object. */
export const ROOT_SLOT = 16;
export const OTHER_SLOT = 32;

/** The kinds of value that each numbering counts. */
export const SLOT_KINDS: Readonly<Record<Amf0References, number>> = {
  spec: CONTAINER_SLOT | ARGUMENTS_SLOT,
  "xml-counted": CONTAINER_SLOT | ARGUMENTS_SLOT | XML_SLOT,
  "sol-root-is-0": CONTAINER_SLOT | ARGUMENTS_SLOT | XML_SLOT | ROOT_SLOT,
  "arguments-not-counted": CONTAINER_SLOT,
  "dates-counted": CONTAINER_SLOT | ARGUMENTS_SLOT | XML_SLOT | DATE_SLOT,
  "every-value": CONTAINER_SLOT | ARGUMENTS_SLOT | XML_SLOT | DATE_SLOT | OTHER_SLOT,
};

export function slotKindsOf(numbering: Amf0References): number {
  const kinds = SLOT_KINDS[numbering];
  if (kinds > 0) return kinds;
  throw new TypeError(`amf0References must be one of ${Object.keys(SLOT_KINDS)}.`);
}

/** The reference table of a writer. */
export class Amf0Slots {
  readonly #kinds: number;
  #indexes: Map<object, number> | undefined;
  #next = 0;

  constructor(numbering: Amf0References) {
    this.#kinds = slotKindsOf(numbering);
  }

  /** Counts a value that is being written, and remembers `identity` if the numbering gives it a slot. */
  take(kind: number, identity?: object): void {
    if (!(kind & this.#kinds)) return;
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
    throw new AmfError("LIMIT_EXCEEDED", "AMF0 references reach only 65536 objects");
  }
}
