// Splits bytes into tags. Whole files and streams both go through `FlvDecoder`.
import { AmfError } from "@amfkit/amf";
import { asBytes, type ByteSource, grow } from "@amfkit/bytes/core";
import type { FlvOptions, FlvWarning } from "../options.ts";
import {
  DATA_OFFSET_AT,
  FILE_HEADER_BYTES,
  FLAGS_AT,
  type Flv,
  type FlvHeader,
  type FlvPart,
  type FlvTag,
  HAS_AUDIO,
  HAS_VIDEO,
  isKnownType,
  MAX_U24,
  POINTER_BYTES,
  SIGNATURE,
  signatureAt,
  TAG_HEADER_BYTES,
  USUAL_HEADER_BYTES,
  uint24At,
} from "./tags.ts";

const NOTHING = /* @__PURE__ */ new Uint8Array(0);
/**
 * The most that is allocated up front for an unfinished tag. Most tags are smaller, so their buffer never has to grow.
 */
const FIRST_ROOM = 1 << 20;

/**
 * Splits a file into tags. Nothing is copied: each tag's `data` is a view of `bytes`.
 * @throws AmfError `UNKNOWN_FORMAT` if the input is not an FLV, and `TRUNCATED` or `MALFORMED` if its header is cut off
 * or invalid. Any problem after the header is only a warning.
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { readFlv, TagType } from "@amfkit/flv";
 *
 * const { tags } = readFlv(readFileSync("film.flv"), { onWarning: ({ message }) => console.warn(message) });
 * console.log(tags.filter((tag) => tag.type === TagType.VIDEO).length, "video tags");
 * ```
 */
export function readFlv(bytes: ByteSource, options: Pick<FlvOptions, "onWarning"> = {}): Flv {
  const parts = new FlvDecoder(options).end(bytes);
  const { type: _, ...header } = parts.shift() as FlvHeader;
  const last = parts.at(-1);
  if (last?.type !== "trailing") return { ...header, tags: parts as FlvTag[] };
  parts.pop();
  return { ...header, tags: parts as FlvTag[], trailing: last.data };
}

/**
 * Splits a file that arrives in pieces into its header, its tags and any trailing bytes. It buffers at most one
 * unfinished tag.
 * @example
 * ```ts
 * import { FlvDecoder, TagType, writeFlv } from "@amfkit/flv";
 *
 * const tags = [{ type: TagType.AUDIO, timestamp: 0, data: Uint8Array.of(0xaf, 1, 0) }];
 * const bytes = writeFlv({ hasAudio: true, hasVideo: false, tags });
 * const decoder = new FlvDecoder();
 * const parts = [...decoder.push(bytes.subarray(0, 20)), ...decoder.push(bytes.subarray(20)), ...decoder.end()];
 * console.log(parts.map((part) => part.type).join()); // => header,8
 * ```
 */
export class FlvDecoder {
  readonly #onWarning: FlvOptions["onWarning"];
  /** The kind of part that comes next. After damage, the rest of the file is treated as trailing bytes. */
  #expects: "header" | "tags" | "trailing" = "header";
  /** The place in the file of the first byte that is not yet in a part. */
  #offset = 0;
  #held: Uint8Array = NOTHING;
  #heldLength = 0;
  #hasWarnedOfPointer = false;

  constructor(options: Pick<FlvOptions, "onWarning"> = {}) {
    this.#onWarning = options.onWarning;
  }

  /**
   * Returns the parts that `piece` completes. A part's `data` may be a view of `piece`, so use or copy it before you
   * reuse that buffer.
   * @throws AmfError as {@link readFlv} does.
   */
  push(piece: ByteSource): FlvPart[] {
    const parts: FlvPart[] = [];
    const rest = this.#split(asBytes(piece), parts);
    if (rest.length > 0) this.#hold(rest, this.#lengthOfNext(rest));
    return parts;
  }

  /**
   * Ends the input, after a last `piece` if there is one, and returns the remaining parts.
   * @throws AmfError as {@link readFlv} does.
   */
  end(piece: ByteSource = NOTHING): FlvPart[] {
    const parts: FlvPart[] = [];
    const unread = this.#split(asBytes(piece), parts);
    const rest = this.#heldLength > 0 ? this.#release() : unread;
    if (this.#expects === "header") throw cutHeader(rest.length);
    if (rest.length > 0) this.#readCutTag(rest, parts);
    return parts;
  }

  /** Adds the parts that `bytes` completes. Returns the bytes that are left over and have not been buffered yet. */
  #split(bytes: Uint8Array, parts: FlvPart[]): Uint8Array {
    let at = 0;
    while (this.#heldLength > 0) {
      const length = this.#lengthOfNext(this.#held, this.#heldLength);
      if (this.#heldLength === length) {
        this.#readWholeParts(this.#release(), 0, parts);
      } else {
        if (at === bytes.length) return NOTHING;
        const more = bytes.subarray(at, at + length - this.#heldLength);
        this.#hold(more, length);
        at += more.length;
      }
    }
    return bytes.subarray(this.#readWholeParts(bytes, at, parts));
  }

  /**
   * Returns the length of the part at the start of `bytes`. If too few bytes have arrived to know it, returns how many
   * are needed.
   */
  #lengthOfNext(bytes: Uint8Array, arrived = bytes.length): number {
    if (this.#expects === "header") return headerLengthOf(bytes.subarray(0, arrived));
    return TAG_HEADER_BYTES + (arrived < TAG_HEADER_BYTES ? 0 : uint24At(bytes, 1) + POINTER_BYTES);
  }

  #hold(bytes: Uint8Array, partLength: number): void {
    const needed = this.#heldLength + bytes.length;
    if (needed > this.#held.length) {
      const room = Math.max(needed, Math.min(partLength, FIRST_ROOM));
      this.#held = grow(this.#held, this.#heldLength, room, partLength);
    }
    this.#held.set(bytes, this.#heldLength);
    this.#heldLength = needed;
  }

  #release(): Uint8Array {
    const bytes = this.#held.subarray(0, this.#heldLength);
    this.#held = NOTHING;
    this.#heldLength = 0;
    return bytes;
  }

  /** Adds every complete part in `bytes` from `start` on, and returns the position of the first incomplete part. */
  #readWholeParts(bytes: Uint8Array, start: number, parts: FlvPart[]): number {
    let at = start;
    if (this.#expects === "header") {
      const length = headerLengthOf(bytes);
      if (length > bytes.length) return 0;
      parts.push(headerAt(bytes.subarray(0, length)));
      this.#expects = "tags";
      this.#offset = at = length;
    }
    if (this.#expects === "tags") at = this.#readTags(bytes, at, parts);
    if (this.#expects === "tags" || at === bytes.length) return at;
    this.#addTrailing(bytes.subarray(at), parts);
    return bytes.length;
  }

  #readTags(bytes: Uint8Array, start: number, parts: FlvPart[]): number {
    // Reading `buffer` and `byteOffset` is slow, and subarray() would read them again for every tag.
    const { buffer, byteOffset } = bytes;
    const base = this.#offset - start;
    let at = start;
    while (at + TAG_HEADER_BYTES <= bytes.length) {
      const length = TAG_HEADER_BYTES + uint24At(bytes, at + 1);
      if (at + length + POINTER_BYTES > bytes.length) break;
      const data = new Uint8Array(buffer, byteOffset + at + TAG_HEADER_BYTES, length - TAG_HEADER_BYTES);
      const tag = tagAt(bytes, at, base + at, data);
      const pointer = int32At(bytes, at + length);
      if (pointer !== length && !this.#acceptPointer(tag, pointer >>> 0)) break;
      parts.push(tag);
      at += length + POINTER_BYTES;
    }
    this.#offset = base + at;
    return at;
  }

  /**
   * Decides whether a tag with a wrong back pointer is still a tag. A wrong pointer alone is a common mistake, and an
   * unknown type alone may be an extension. Both together mean that no tag starts here.
   */
  #acceptPointer(tag: FlvTag, pointer: number): boolean {
    if (!isKnownType(tag.type)) {
      this.#stopAtDamage(tag.offset);
      return false;
    }
    tag.backPointer = pointer;
    if (!this.#hasWarnedOfPointer) {
      const found = `is ${pointer}, not ${TAG_HEADER_BYTES + tag.data.length}`;
      this.#warn(
        "BACK_POINTER",
        `The back pointer of the tag at byte ${tag.offset} ${found}. Later ones may be wrong too.`,
      );
    }
    this.#hasWarnedOfPointer = true;
    return true;
  }

  #stopAtDamage(offset: number): void {
    this.#expects = "trailing";
    this.#warn("DAMAGED_TAG", `No tag starts at byte ${offset}. The rest of the file is kept, but not read.`);
  }

  #readCutTag(bytes: Uint8Array, parts: FlvPart[]): void {
    const offset = this.#offset;
    const bodyEnd = this.#lengthOfNext(bytes) - POINTER_BYTES;
    let rest = bytes;
    if (!isKnownType(bytes[0])) {
      this.#stopAtDamage(offset);
    } else if (bytes.length < Math.max(bodyEnd, TAG_HEADER_BYTES)) {
      this.#warn("CUT_TAG", `The file ends inside the tag at byte ${offset}.`);
    } else {
      this.#warn("BACK_POINTER", `The last tag, at byte ${offset}, lacks its back pointer.`);
      parts.push({ ...tagAt(bytes, 0, offset, bytes.subarray(TAG_HEADER_BYTES, bodyEnd)), backPointer: null });
      this.#offset += bodyEnd;
      rest = bytes.subarray(bodyEnd);
    }
    if (rest.length > 0) this.#addTrailing(rest, parts);
  }

  #addTrailing(data: Uint8Array, parts: FlvPart[]): void {
    parts.push({ type: "trailing", offset: this.#offset, data });
    this.#offset += data.length;
  }

  #warn(code: FlvWarning["code"], message: string): void {
    this.#onWarning?.({ code, message });
  }
}

/** Returns the position of the first tag. If `bytes` is too short to know it, returns how many bytes are needed. */
export function headerLengthOf(bytes: Uint8Array): number {
  const start = signatureAt(bytes);
  // The header's lengths are limited to a tag's maximum, so a header cannot make a stream buffer much more than a tag.
  if (start > MAX_U24 || SIGNATURE.some((byte, index) => start + index < bytes.length && bytes[start + index] !== byte))
    throw new AmfError("UNKNOWN_FORMAT", 'The input does not start with "FLV" and version 1', { offset: 0 });
  if (bytes.length < start + FILE_HEADER_BYTES) return start + FILE_HEADER_BYTES;
  const offset = start + DATA_OFFSET_AT;
  const dataOffset = int32At(bytes, offset) >>> 0;
  if (dataOffset >= FILE_HEADER_BYTES && dataOffset <= MAX_U24) return start + dataOffset + POINTER_BYTES;
  throw new AmfError("MALFORMED", `The FLV header gives its own length as ${dataOffset}`, { offset });
}

export function cutHeader(length: number): AmfError {
  return new AmfError("TRUNCATED", "The input ends inside the FLV header", { offset: length });
}

/** Parses the header. `bytes` must be exactly the bytes before the first tag. */
export function headerAt(bytes: Uint8Array): FlvHeader {
  const flags = bytes[signatureAt(bytes) + FLAGS_AT];
  const isUsual =
    bytes.length === USUAL_HEADER_BYTES &&
    int32At(bytes, FILE_HEADER_BYTES) === 0 &&
    (flags & ~(HAS_AUDIO | HAS_VIDEO)) === 0;
  return {
    type: "header",
    hasAudio: (flags & HAS_AUDIO) !== 0,
    hasVideo: (flags & HAS_VIDEO) !== 0,
    ...(!isUsual && { header: bytes }),
  };
}

export function tagAt(bytes: Uint8Array, at: number, offset: number, data: Uint8Array): FlvTag {
  // The time's highest byte comes last.
  const timestamp = (bytes[at + 7] << 24) | uint24At(bytes, at + 4);
  const tag: FlvTag = { offset, type: bytes[at], timestamp, data };
  const stream = uint24At(bytes, at + 8);
  if (stream !== 0) tag.stream = stream;
  return tag;
}

export function int32At(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 24) | uint24At(bytes, at + 1);
}
