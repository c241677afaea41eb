import { DEFAULT_MAX_OUTPUT_BYTES, grow, u29Size, viewOf, writeU29 } from "@amfkit/bytes/core";
import { writeText } from "#text";
import { AmfError, atEdge, tooDeep, tooLarge } from "../errors.ts";
import { checkLimits, DEFAULT_MAX_DEPTH, type Limits } from "../limits.ts";
import { inlineHeader } from "./amf3-headers.ts";
import { HashIndex } from "./hash-index.ts";
import { AMF0_OBJECT_END } from "./markers.ts";

export const MAX_U16 = 0xffff;

const DIGIT_ZERO = 0x30;
const FIRST_CAPACITY = 8192;
const MOST_TAKEN_BACK = 1024;
const MOST_KEPT_SLOTS = 1 << 20;
const LARGEST_KEPT_CAPACITY = 16 * 1024 * 1024;

/** A growing buffer for AMF output. Get one from {@link writeWith}. */
export class WireWriter {
  bytes: Uint8Array<ArrayBuffer> = new Uint8Array(FIRST_CAPACITY);
  view: DataView = viewOf(this.bytes);
  /** The AMF3 string table keeps its hashes here, so that their memory is reused along with the buffer. */
  readonly hashIndex: HashIndex = new HashIndex();
  /** The buffer's length, which engines load faster from here than from a typed array. */
  capacity = FIRST_CAPACITY;
  position = 0;
  /** How many containers are open. */
  depth = 0;
  maxDepth = DEFAULT_MAX_DEPTH;
  maxBytes = DEFAULT_MAX_OUTPUT_BYTES;
  /** False if the option `references` is, so that a value which contains itself ends at `maxDepth`. */
  hasReferences = true;

  /** Makes room for `count` more bytes. This may replace `bytes` and `view`. */
  reserve(count: number): void {
    if (this.position + count > this.capacity) this.#grow(count);
  }

  /** Moves past `count` bytes that the caller fills, and returns where they start. */
  claim(count: number): number {
    const start = this.position;
    if (start + count > this.capacity) this.#grow(count);
    this.position = start + count;
    return start;
  }

  u8(value: number): void {
    if (this.position >= this.capacity) this.#grow(1);
    this.bytes[this.position++] = value;
  }

  u16(value: number): void {
    const at = this.claim(2);
    this.view.setUint16(at, value);
  }

  u32(value: number): void {
    const at = this.claim(4);
    this.view.setUint32(at, value);
  }

  f64(value: number): void {
    const at = this.claim(8);
    this.view.setFloat64(at, value);
  }

  u29(value: number): void {
    const at = this.position;
    if (value >= 0x4000 || at + 2 > this.capacity) {
      this.paddedU29(value, u29Size(value));
    } else if (value < 0x80) {
      this.bytes[at] = value;
      this.position = at + 1;
    } else {
      this.bytes[at] = 0x80 | (value >> 7);
      this.bytes[at + 1] = value & 0x7f;
      this.position = at + 2;
    }
  }

  paddedU29(value: number, size: number): void {
    const at = this.claim(size);
    writeU29(this.bytes, at, value, size);
  }

  raw(bytes: Uint8Array): void {
    const at = this.claim(bytes.length);
    this.bytes.set(bytes, at);
  }

  objectEnd(): void {
    this.u16(0);
    this.u8(AMF0_OBJECT_END);
  }

  /** Writes text after an inline AMF3 header. */
  text29(text: string): void {
    const start = this.position;
    // The header is sized for ASCII, so other text may have to move up; that beats measuring all text first.
    const guess = u29Size(text.length * 2);
    const header = inlineHeader(this.#textAfter(guess, text));
    const extra = u29Size(header) - guess;
    const end = this.claim(extra);
    if (extra > 0) this.bytes.copyWithin(start + extra, start, end);
    writeU29(this.bytes, start, header);
  }

  /** Writes text after a 16-bit length, as for an AMF0 name. */
  text16(text: string): void {
    const start = this.position;
    const length = this.#textAfter(2, text);
    if (length > MAX_U16) throw nameTooLong(length);
    this.view.setUint16(start, length);
  }

  /** Writes an array's index as an AMF0 name, without making a string of it. */
  index16(index: number): void {
    let digits = 1;
    for (let longerFrom = 10; index >= longerFrom; longerFrom *= 10) digits++;
    this.u16(digits);
    const start = this.claim(digits);
    for (let at = start + digits - 1, rest = index; at >= start; at--, rest = (rest / 10) >>> 0) {
      this.bytes[at] = DIGIT_ZERO + (rest % 10);
    }
  }

  /** Writes text after a 32-bit length. */
  text32(text: string): void {
    const start = this.position;
    const length = this.#textAfter(4, text);
    this.view.setUint32(start, length);
  }

  enter(): void {
    if (++this.depth > this.maxDepth) throw this.hasReferences ? tooDeep(this.maxDepth) : maybeCycle(this.maxDepth);
  }

  leave(): void {
    this.depth--;
  }

  /** Leaves `gap` bytes, writes `text` and returns its length in bytes. */
  #textAfter(gap: number, text: string): number {
    const start = this.position + gap;
    this.reserve(gap + text.length * 3);
    this.position = writeText(this.bytes, start, text);
    return this.position - start;
  }

  #grow(count: number): void {
    // Text reserves up to three times what it needs, and a short string may be taken back, so this test is loose.
    // `writeWith` makes the exact test at the end.
    const ceiling = this.maxBytes + MOST_TAKEN_BACK;
    if (this.position + count / 3 > ceiling) throw tooLarge(this.maxBytes);
    this.bytes = grow(this.bytes, this.position, this.position + count, ceiling);
    this.view = viewOf(this.bytes);
    this.capacity = this.bytes.length;
  }
}

function maybeCycle(maxDepth: number): AmfError {
  const advice = "If a value contains itself, leave out references: false. Otherwise raise maxDepth.";
  return new AmfError("DEPTH_EXCEEDED", `Values nest more than ${maxDepth} levels deep`, {
    option: "references",
    advice,
  });
}

export function nameTooLong(length: number): AmfError {
  return new AmfError("UNSUPPORTED_VALUE", `A name of ${length} bytes is too long for AMF0`);
}

let spare: WireWriter | undefined;

/** Lends `write` a reused writer, and returns a copy of what it wrote. A nested call gets a writer of its own. */
export function writeWith(
  options: Limits & { references?: boolean },
  write: (writer: WireWriter) => void,
): Uint8Array<ArrayBuffer> {
  const { maxDepth, maxOutputBytes } = checkLimits(options);
  const writer = spare ?? new WireWriter();
  spare = undefined;
  writer.position = 0;
  writer.depth = 0;
  writer.maxDepth = maxDepth;
  writer.maxBytes = maxOutputBytes;
  writer.hasReferences = options.references !== false;
  try {
    write(writer);
    if (writer.position > writer.maxBytes) throw tooLarge(writer.maxBytes);
    return writer.bytes.slice(0, writer.position);
  } catch (error) {
    throw atEdge(error);
  } finally {
    if (writer.capacity <= LARGEST_KEPT_CAPACITY && writer.hashIndex.slots.length <= MOST_KEPT_SLOTS) spare = writer;
  }
}
