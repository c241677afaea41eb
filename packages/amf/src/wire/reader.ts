import { readU29, u29SizeAt, viewOf } from "@amfkit/bytes/core";
import { decodeText, isAscii, oneCharacterEach } from "#text";
import { AmfError, tooDeep } from "../errors.ts";
import type { Limits } from "../limits.ts";
import * as Cost from "../values/costs.ts";
import { Meter } from "../values/meter.ts";
import { toSigned29 } from "./amf3-headers.ts";
import { decodeKey, type Key } from "./key-cache.ts";
import { AMF0_OBJECT_END } from "./markers.ts";

/**
 * ASCII strings are cut from a window of input that was turned into text in one call, which is faster than a call for
 * each. An engine may keep the whole window alive for such a string, so the window is limited. It starts small and
 * doubles, because many inputs are one short value at the start of a large buffer.
 */
const FIRST_WINDOW_BYTES = 512;
const MOST_WINDOW_BYTES = 8192;
const LONGEST_WINDOWED_TEXT = 1024;
const DIGIT_ZERO = 0x30;
const MOST_INDEX_DIGITS = 9;

/** A cursor over AMF input. Every read is checked, and fails with an AmfError that has the offset. */
export class WireReader {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** The input's length, which engines load faster from here than from a typed array. */
  readonly end: number = 0;
  /** Counts what is built from this input, across every table that reads from here. */
  readonly meter: Meter;
  readonly #maxDepth: number = 0;
  position = 0;
  /** How many containers are open. */
  depth = 0;
  /** Makes the value of a ByteArray from a copy of its bytes. Default: that copy is the value. */
  wrapBytes: ((bytes: Uint8Array) => object) | undefined;
  #roomLeft = 0;
  #window = "";
  #windowStart = 0;
  #windowEnd = 0;

  /** A reader that is given a `meter` has the limits of that meter. */
  constructor(bytes: Uint8Array, limits: Limits = {}, meter?: Meter) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.end = bytes.length;
    this.#roomLeft = bytes.length;
    this.meter = meter ?? new Meter(limits, this);
    this.#maxDepth = this.meter.limits.maxDepth;
  }

  get remaining(): number {
    return this.end - this.position;
  }

  /** Checks a declared length or count against the bytes that remain, before anything is allocated for it. */
  need(count: number): void {
    if (count > this.end - this.position) throw this.truncated(count);
  }

  /**
   * The length to allocate for an array that declares `count` items, or 0 if it has to grow as they arrive. Nested arrays
   * could each claim all the bytes that remain, but honest arrays have fewer items in total than the input has bytes.
   */
  roomFor(count: number): number {
    if (count > this.#roomLeft) return 0;
    this.#roomLeft -= count;
    return count;
  }

  /** Moves past `count` bytes and returns where they start. */
  skip(count: number): number {
    const start = this.position;
    if (count > this.end - start) throw this.truncated(count);
    this.position = start + count;
    return start;
  }

  u8(): number {
    if (this.position >= this.end) throw this.truncated(1);
    return this.bytes[this.position++];
  }

  /** Moves past the next byte if it is `byte`. */
  skipByte(byte: number): boolean {
    const isNext = this.position < this.end && this.bytes[this.position] === byte;
    if (isNext) this.position++;
    return isNext;
  }

  u16(): number {
    return this.view.getUint16(this.skip(2));
  }

  u32(): number {
    return this.view.getUint32(this.skip(4));
  }

  f64(): number {
    return this.view.getFloat64(this.skip(8));
  }

  u29(): number {
    const { bytes, position } = this;
    const first = bytes[position];
    if (!(first < 0x80)) return this.#longU29();
    this.position = position + 1;
    return first;
  }

  /** A U29 as the signed integer that it stands for. */
  i29(): number {
    return toSigned29(this.u29());
  }

  /** Reads four bytes as one word, except at the end of the input. Reading byte by byte is slow on data full of ids. */
  #longU29(): number {
    const { bytes, position } = this;
    if (position + 4 > this.end) {
      const size = u29SizeAt(bytes, position);
      return readU29(bytes, this.skip(size), size);
    }
    const word = this.view.getInt32(position);
    const ofTwo = ((word >> 17) & 0x3f80) | ((word >> 16) & 0x7f);
    const ofThree = (ofTwo << 7) | ((word >> 8) & 0x7f);
    const size = !(word & 0x800000) ? 2 : !(word & 0x8000) ? 3 : 4;
    this.position = position + size;
    return size === 2 ? ofTwo : size === 3 ? ofThree : (ofThree << 8) | (word & 0xff);
  }

  /** A view of the next `count` bytes. */
  raw(count: number): Uint8Array {
    return this.bytes.subarray(this.skip(count), this.position);
  }

  text(length: number): string {
    const start = this.skip(length);
    const end = start + length;
    this.meter.spend(Cost.TEXT + length);
    if (length > LONGEST_WINDOWED_TEXT || !isAscii(this.view, start, end)) return this.#decode(start, end);
    if (start < this.#windowStart || end > this.#windowEnd) return this.#fromNewWindow(start, end);
    return this.#window.substring(start - this.#windowStart, end - this.#windowStart);
  }

  #fromNewWindow(start: number, end: number): string {
    const size = Math.min(Math.max(FIRST_WINDOW_BYTES, this.#window.length * 2, end - start), MOST_WINDOW_BYTES);
    this.#window = oneCharacterEach(this.bytes, start, Math.min(start + size, this.end));
    this.#windowStart = start;
    this.#windowEnd = start + this.#window.length;
    this.meter.spend(this.#window.length);
    return this.#window ? this.#window.substring(0, end - start) : this.#decode(start, end);
  }

  #decode(start: number, end: number): string {
    const length = end - start;
    const text = decodeText(this.bytes, this.view, start, end);
    // One wide character makes every character take two bytes.
    if (text.length < length && text.length * 2 > length) this.meter.spend(text.length * 2 - length);
    return text;
  }

  /** Reads text that is likely to recur as a property name. */
  key(length: number): Key {
    return decodeKey(this.bytes, this.view, this.skip(length), length);
  }

  /** The key of the next AMF0 member, if there is a whole one with a name. Reads nothing. */
  peekKey16(): Key | undefined {
    const length = this.remaining > 2 ? this.view.getUint16(this.position) : 0;
    if (length === 0 || length + 2 > this.remaining) return undefined;
    return decodeKey(this.bytes, this.view, this.position + 2, length);
  }

  /** Reads an array's key. The result is a number if it spells a small index, which saves making a string for each item. */
  indexOrName(length: number): number | string {
    const start = this.skip(length);
    const isPlain = length === 1 || (length > 1 && length <= MOST_INDEX_DIGITS && this.bytes[start] !== DIGIT_ZERO);
    const index = isPlain ? this.numberAt(start, length) : -1;
    return index < 0 ? decodeKey(this.bytes, this.view, start, length).name : index;
  }

  /** The number that these bytes spell in decimal digits, or -1. */
  numberAt(start: number, length: number): number {
    const { bytes } = this;
    let number = 0;
    for (let at = start; at < start + length; at++) {
      const digit = bytes[at] - DIGIT_ZERO;
      if (digit >>> 0 > 9) return -1;
      number = number * 10 + digit;
    }
    return number;
  }

  /** Moves past the `00 00 09` that ends AMF0 members, if it is next. An empty key with a value is a real key. */
  skipObjectEnd(): boolean {
    this.need(3);
    const isEnd = this.view.getUint16(this.position) === 0 && this.bytes[this.position + 2] === AMF0_OBJECT_END;
    if (isEnd) this.position += 3;
    return isEnd;
  }

  enter(): void {
    if (++this.depth > this.#maxDepth) throw tooDeep(this.#maxDepth, this.position);
  }

  leave(): void {
    this.depth--;
  }

  truncated(count: number): AmfError {
    const problem = `The input ends early (bytes needed: ${count}, left: ${this.remaining})`;
    return new AmfError("TRUNCATED", problem, { offset: this.position });
  }

  /** The error for the marker that was just read. */
  unknownMarker(version: number): AmfError {
    const offset = this.position - 1;
    const marker = this.bytes[offset].toString(16).toUpperCase().padStart(2, "0");
    return new AmfError("UNKNOWN_MARKER", `No AMF${version} value starts with the marker 0x${marker}`, { offset });
  }

  /** Entry `index` of a reference table, for the reference that was just read. */
  entry<Entry>(table: { length: number; at(index: number): Entry | undefined }, index: number, name: string): Entry {
    if (index < table.length) return table.at(index) as Entry;
    throw this.badReference(index, name);
  }

  badReference(index: number, name: string): AmfError {
    const problem = `The ${name} reference ${index} points at nothing`;
    return new AmfError("BAD_REFERENCE", problem, { offset: this.position - 1 });
  }
}
