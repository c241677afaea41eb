// Bytes to tags. A whole file and a stream go through the one decoder.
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
/** An unfinished tag gets this much room at once, or all that it needs if that is less, so most never have to grow. */
const FIRST_ROOM = 1 << 20;

/**
 * Splits a file into tags. Nothing is copied: each `data` is a view of `bytes`.
 * @throws AmfError `UNKNOWN_FORMAT` if it is no FLV, and `TRUNCATED` or `MALFORMED` if its header is. Anything wrong
 * after the header is a warning.
 */
export function readFlv(bytes: ByteSource, options: Pick<FlvOptions, "onWarning"> = {}): Flv {
  const parts = new FlvDecoder(options).end(bytes);
  const { type: _, ...header } = parts.shift() as FlvHeader;
  const last = parts.at(-1);
  if (last?.type !== "trailing") return { ...header, tags: parts as FlvTag[] };
  parts.pop();
  return { ...header, tags: parts as FlvTag[], trailing: last.data };
}

/** Splits a file that arrives in pieces. It holds one unfinished tag at most. */
export class FlvDecoder {
  readonly #onWarning: FlvOptions["onWarning"];
  /** What comes next. After damage, no tag can be trusted to start anywhere. */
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
   * The parts that `piece` completes. The `data` of one that lies wholly in `piece` is a view of it.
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

  /** Adds the parts that `bytes` completes, and returns the start of one that it leaves unfinished and is not held. */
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

  /** The length of the part that `bytes` starts; or, if too little has arrived to tell, how much it takes to tell. */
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

  /** Returns where the first part starts that `bytes` does not hold whole. */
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
    // Engines fetch these two slowly, and subarray() fetches them for every tag.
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

  /** Writers get the pointer wrong, and new types may come. Both at once mean that no tag starts here. */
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

/** Where the first tag starts; or, if `bytes` is too short to tell, how much it takes to tell. */
export function headerLengthOf(bytes: Uint8Array): number {
  const start = signatureAt(bytes);
  // The upper bounds are a tag's, so that the header cannot make a stream hold much more than a tag can.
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

/** `bytes` are all that stands before the first tag. */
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
