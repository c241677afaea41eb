// Splits a damaged file into tags. `FlvDecoder` stops at damage, while `TagScanner` resumes at the next whole tag.
import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import type { OnFinding } from "../findings.ts";
import { cutHeader, headerAt, headerLengthOf, int32At, tagAt } from "./read.ts";
import {
  DATA_OFFSET_AT,
  FILE_HEADER_BYTES,
  type FlvPart,
  isKnownType,
  POINTER_BYTES,
  SIGNATURE,
  TAG_HEADER_BYTES,
  USUAL_HEADER_BYTES,
  uint24At,
} from "./tags.ts";

const STREAM_AT = 8;
/** The most that is allocated up front for an unfinished tag. */
const FIRST_ROOM = 1 << 20;
const NOTHING = /* @__PURE__ */ new Uint8Array(0);

/** What starts at a position. `more` means that it takes more bytes to tell. */
type Verdict = "tag" | "header" | "damage" | "more";

/**
 * A decoder with the same methods as `FlvDecoder`. Bytes that are not part of a tag are returned as `trailing` parts,
 * wherever they lie, and so is the header of an appended file. It buffers at most the length of the longest possible
 * tag.
 */
export class TagScanner {
  readonly #onFinding: OnFinding;
  /** The place in the file of the first byte that is not yet in a part. */
  #offset = 0;
  /** A buffer for the bytes that are not yet in a part. Bytes that were returned in a part are never overwritten. */
  #held: Uint8Array = NOTHING;
  #heldLength = 0;
  /** How many bytes must be buffered before scanning can continue. */
  #needed = 0;
  /** Where the damage starts that is being skipped, and whether it starts as a tag does. */
  #damage: { offset: number; isCutTag: boolean } | undefined;
  /**
   * The amount by which the last wrong back pointer was off. Some writers get every pointer wrong by the same amount.
   */
  #pointerError = 0;
  #hasReportedPointer = false;

  constructor(onFinding: OnFinding) {
    this.#onFinding = onFinding;
  }

  push(piece: ByteSource): FlvPart[] {
    const parts: FlvPart[] = [];
    const bytes = asBytes(piece);
    let taken = 0;
    while (this.#heldLength > 0) {
      const more = bytes.subarray(taken, taken + this.#needed - this.#heldLength);
      this.#hold(more);
      taken += more.length;
      if (this.#heldLength < this.#needed) return parts;
      const used = this.#scan(this.#held.subarray(0, this.#heldLength), parts, false);
      this.#held = this.#held.subarray(used);
      this.#heldLength -= used;
      if (this.#heldLength > taken) continue;
      // All that is left came from this piece, where it can be read without copying.
      taken -= this.#heldLength;
      this.#heldLength = 0;
    }
    const rest = bytes.subarray(taken);
    this.#hold(rest.subarray(this.#scan(rest, parts, false)));
    return parts;
  }

  end(): FlvPart[] {
    const parts: FlvPart[] = [];
    this.#scan(this.#held.subarray(0, this.#heldLength), parts, true);
    if (this.#offset === 0) throw cutHeader(this.#heldLength);
    this.#endDamage(this.#offset, true);
    return parts;
  }

  #hold(bytes: Uint8Array): void {
    const length = this.#heldLength + bytes.length;
    if (length > this.#held.length) {
      // In damaged bytes, one false start after another can ask for a little more. Doubling keeps that linear.
      const room = this.#heldLength > 0 ? 2 * length : Math.max(length, Math.min(this.#needed, FIRST_ROOM));
      const larger = new Uint8Array(room);
      larger.set(this.#held.subarray(0, this.#heldLength));
      this.#held = larger;
    }
    this.#held.set(bytes, this.#heldLength);
    this.#heldLength = length;
  }

  /** Adds the parts that `bytes` holds whole, and returns where they end. */
  #scan(bytes: Uint8Array, parts: FlvPart[], isLast: boolean): number {
    const base = this.#offset;
    let at = 0;
    if (base === 0) {
      this.#needed = headerLengthOf(bytes);
      if (this.#needed > bytes.length) return 0;
      at = this.#needed;
      parts.push(headerAt(bytes.subarray(0, at)));
    }
    let skippedFrom = at;
    const addSkipped = (): void => {
      if (at > skippedFrom)
        parts.push({ type: "trailing", offset: base + skippedFrom, data: bytes.subarray(skippedFrom, at) });
    };
    while (at < bytes.length) {
      const verdict = this.#judge(bytes, at, isLast);
      if (verdict === "more") break;
      if (verdict === "damage") {
        this.#damage ??= { offset: base + at, isCutTag: isKnownType(bytes[at]) };
        at = nextCandidate(bytes, at + 1);
        continue;
      }
      addSkipped();
      this.#endDamage(base + at, false);
      at = verdict === "tag" ? this.#addTag(bytes, at, base, parts) : this.#addHeader(bytes, at, base, parts);
      skippedFrom = at;
    }
    addSkipped();
    this.#offset = base + at;
    return at;
  }

  /**
   * Decides what starts at `at`. A tag is accepted if its back pointer is right, or if a plausible tag or header
   * follows it. Right after damage, the tag must also have a known type and a stream id of 0.
   */
  #judge(bytes: Uint8Array, at: number, isLast: boolean): Verdict {
    const left = bytes.length - at;
    this.#needed = USUAL_HEADER_BYTES;
    if (left < this.#needed && !isLast) return "more";
    if (isHeaderAt(bytes, at)) return "header";
    if (left < TAG_HEADER_BYTES || (this.#damage && !looksLikeTagAt(bytes, at))) return "damage";

    const length = TAG_HEADER_BYTES + uint24At(bytes, at + 1);
    this.#needed = length + POINTER_BYTES;
    if (left < this.#needed) {
      if (!isLast) return "more";
      return left >= length && !this.#damage && isKnownType(bytes[at]) ? "tag" : "damage";
    }
    const pointer = int32At(bytes, at + length);
    if (pointer === length) return "tag";
    if (!isKnownType(bytes[at])) return "damage";
    if (pointer === length + this.#pointerError) return "tag";

    // A recording that was cut off and then appended to has a tag whose length reaches into the new part.
    const next = at + this.#needed;
    this.#needed += USUAL_HEADER_BYTES;
    if (left < this.#needed && !isLast) return "more";
    if (isHeaderAt(bytes, at + length)) return "tag";
    if (this.#damage && !this.#hasReportedPointer) return "damage";
    const isFollowed = looksLikeTagAt(bytes, next) || isHeaderAt(bytes, next);
    return isFollowed || (left < this.#needed && !this.#damage) ? "tag" : "damage";
  }

  #addTag(bytes: Uint8Array, at: number, base: number, parts: FlvPart[]): number {
    const length = TAG_HEADER_BYTES + uint24At(bytes, at + 1);
    const tag = tagAt(bytes, at, base + at, bytes.subarray(at + TAG_HEADER_BYTES, at + length));
    parts.push(tag);
    const hasPointer = at + length + POINTER_BYTES <= bytes.length && !isHeaderAt(bytes, at + length);
    const pointer = hasPointer ? int32At(bytes, at + length) >>> 0 : null;
    if (pointer !== length) {
      tag.backPointer = pointer;
      this.#pointerError = (pointer ?? length) - length;
      const found = `The back pointer of the tag at byte ${tag.offset} is ${pointer ?? "missing"}, not ${length}.`;
      const mended = "It is mended, and so is any later one.";
      if (!this.#hasReportedPointer) this.#onFinding({ code: "BACK_POINTER", offset: tag.offset, found, mended });
      this.#hasReportedPointer = true;
    }
    return at + length + (pointer === null ? 0 : POINTER_BYTES);
  }

  #addHeader(bytes: Uint8Array, at: number, base: number, parts: FlvPart[]): number {
    const offset = base + at;
    parts.push({ type: "trailing", offset, data: bytes.subarray(at, at + USUAL_HEADER_BYTES) });
    const found = `Another FLV was appended at byte ${offset}.`;
    this.#onFinding({
      code: "APPENDED_FILE",
      offset,
      found,
      mended: "Its header is dropped, and its tags are joined on.",
    });
    return at + USUAL_HEADER_BYTES;
  }

  #endDamage(end: number, isLast: boolean): void {
    if (!this.#damage) return;
    const { offset, isCutTag } = this.#damage;
    this.#damage = undefined;
    const code = isCutTag && isLast ? "CUT_TAG" : "DAMAGED_TAG";
    const found = `The bytes from ${offset} up to ${isLast ? `the end at ${end}` : end} are no whole tag.`;
    this.#onFinding({ code, offset, found, mended: "They are dropped." });
  }
}

/** The next position whose byte could start a tag or a file, or the end. */
function nextCandidate(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] !== SIGNATURE[0] && !isKnownType(bytes[at])) at++;
  return at;
}

function looksLikeTagAt(bytes: Uint8Array, at: number): boolean {
  return at + TAG_HEADER_BYTES <= bytes.length && isKnownType(bytes[at]) && uint24At(bytes, at + STREAM_AT) === 0;
}

function isHeaderAt(bytes: Uint8Array, at: number): boolean {
  if (bytes[at] !== SIGNATURE[0] || at + USUAL_HEADER_BYTES > bytes.length) return false;
  const isSigned = SIGNATURE.every((byte, index) => bytes[at + index] === byte);
  return isSigned && int32At(bytes, at + DATA_OFFSET_AT) === FILE_HEADER_BYTES;
}
