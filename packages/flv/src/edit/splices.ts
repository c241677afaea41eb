// An edit, once it is planned, is a few ranges of the file to replace. All else is copied.
import { AmfError } from "@amfkit/amf";
import { type FlvTag, lengthOf, type NewTag, POINTER_BYTES } from "../container/tags.ts";
import { encodeTag } from "../container/write.ts";
import type { Slot } from "./survey.ts";

/** Bytes in place of a range of the original. The range is empty for an insertion. */
export interface Splice {
  start: number;
  end: number;
  bytes: Uint8Array;
}

export interface Plan {
  splices: Splice[];
  /** The length of the original file. */
  length: number;
}

/** A tag that goes in before the byte `at` of the original. */
export interface Insertion {
  at: number;
  tag: NewTag;
}

export function isChanged({ tag, data }: Slot): boolean {
  return data !== tag.data && (data?.length !== tag.data.length || data.some((byte, at) => byte !== tag.data[at]));
}

/**
 * Returns the splices in file order. Insertions at the same offset keep their order, and go before the tag at that
 * offset.
 */
export function splicesOf(slots: readonly Slot[], insertions: readonly Insertion[], unfinished?: FlvTag): Splice[] {
  const splices = insertions.map(({ at, tag }): Splice => ({ start: at, end: at, bytes: encodeTag(tag) }));
  const changed = slots.filter(isChanged);
  // A last tag that lacks its back pointer needs one if a tag is to follow it.
  const end = unfinished && unfinished.offset + lengthOf(unfinished);
  const isFollowed = insertions.some(({ at }) => at === end);
  if (unfinished && isFollowed && !changed.some(({ tag }) => tag.offset === unfinished.offset))
    changed.push({ tag: unfinished, data: unfinished.data });

  for (const { tag, data } of changed) {
    const backPointer = data?.length === tag.data.length ? tag.backPointer : undefined;
    const bytes = data ? encodeTag({ ...tag, data, backPointer }) : new Uint8Array(0);
    const staysCut = tag.backPointer === null && !isFollowed;
    const range = { start: tag.offset, end: tag.offset + lengthOf(tag) };
    splices.push({ ...range, bytes: staysCut ? bytes.subarray(0, -POINTER_BYTES) : bytes });
  }
  return splices.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Maps offsets in the original file to offsets in the edited file. */
export class Shifts {
  readonly #splices: readonly Splice[];
  /** `#growth[n]` is the number of bytes that the first `n` splices add to the file. */
  readonly #growth: number[] = [0];

  constructor(splices: readonly Splice[]) {
    this.#splices = splices;
    for (const { start, end, bytes } of splices) this.#growth.push(this.total + bytes.length - (end - start));
  }

  get total(): number {
    return this.#growth[this.#growth.length - 1];
  }

  /**
   * Returns the new offset. An insertion at exactly `offset` moves it, but a change to the tag that starts there does
   * not.
   */
  move(offset: number): number {
    let low = 0;
    for (let high = this.#splices.length; low < high; ) {
      const middle = (low + high) >>> 1;
      const { start, end } = this.#splices[middle];
      if (start < offset || end === offset) low = middle + 1;
      else high = middle;
    }
    return offset + this.#growth[low];
  }
}

/** Applies splices to a file that comes in pieces. */
export class Splicer {
  readonly #splices: readonly Splice[];
  readonly #length: number;
  /** How many bytes of the original have come. */
  #position = 0;
  #next = 0;
  #copyFrom = 0;

  constructor({ splices, length }: Plan) {
    this.#length = length;
    this.#splices = splices;
  }

  /** Returns the output for `piece`: views of its unchanged ranges, and the bytes of new or changed tags. */
  push(piece: Uint8Array): Uint8Array[] {
    const start = this.#position;
    this.#position += piece.length;
    const output: Uint8Array[] = [];
    const copyUpTo = (end: number): void => {
      output.push(piece.subarray(Math.max(this.#copyFrom - start, 0), end - start));
    };
    for (; this.#splices[this.#next]?.start <= this.#position; this.#next++) {
      const splice = this.#splices[this.#next];
      copyUpTo(splice.start);
      output.push(splice.bytes);
      this.#copyFrom = splice.end;
    }
    copyUpTo(this.#position);
    return output.filter((bytes) => bytes.length > 0);
  }

  end(): void {
    if (this.#position === this.#length) return;
    throw new AmfError("MALFORMED", `The file had ${this.#length} bytes, and ${this.#position} when it was read again`);
  }
}
