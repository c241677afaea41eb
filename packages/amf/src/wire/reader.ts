import { decodeUtf8, readU29, u29SizeAt, viewOf } from "@amfkit/bytes/core";
import { AmfError, tooDeep } from "../errors.ts";
import { DEFAULT_MAX_DEPTH, type ReadOptions } from "../options.ts";
import * as Cost from "../values/costs.ts";
import { Meter } from "../values/meter.ts";
import type { Key } from "../values/property-key.ts";
import { decodeKey } from "./key-cache.ts";
import { nativeLatin1 } from "./latin1.ts";
import { AMF0_OBJECT_END } from "./markers.ts";

/**
 * Short ASCII strings are cut from a window of input that was turned into text in one call. An engine may keep the
 * window alive for such a string, so it is small.
 */
const WINDOW_BYTES = 512;
const LONGEST_WINDOWED_TEXT = 64;
const HIGH_BITS = 0x80808080 | 0;
const DIGIT_ZERO = 0x30;
const MOST_INDEX_DIGITS = 9;

type Limits = Pick<ReadOptions, "maxDepth" | "maxObjects" | "maxOutputBytes" | "maxMemoryBytes">;

/** A cursor over AMF input. Every read is checked, and fails with an AmfError that has the offset. */
export class WireReader {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** The input's length, which engines load faster from here than from a typed array. */
  readonly end: number;
  /** Counts what is built from this input, across every table that reads from here. */
  readonly meter: Meter;
  readonly #maxDepth: number;
  position = 0;
  /** How many containers are open. */
  depth = 0;
  /** Makes the value of a ByteArray from a copy of its bytes. Default: that copy is the value. */
  wrapBytes: ((bytes: Uint8Array) => object) | undefined;
  #window = "";
  #windowStart = 0;

  constructor(bytes: Uint8Array, limits: Limits = {}, meter?: Meter) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.end = bytes.length;
    this.#maxDepth = limits.maxDepth ?? DEFAULT_MAX_DEPTH;
    this.meter = meter ?? new Meter(limits, this);
  }

  get remaining(): number {
    return this.end - this.position;
  }

  /** Checks a declared length or count against the bytes that remain, before anything is allocated for it. */
  need(count: number): void {
    if (count > this.end - this.position) throw this.truncated(count);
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
    const first = this.u8();
    return first < 0x80 ? first : this.#longU29();
  }

  #longU29(): number {
    const size = u29SizeAt(this.bytes, --this.position);
    return readU29(this.bytes, this.skip(size), size);
  }

  /** A view of the next `count` bytes. */
  raw(count: number): Uint8Array {
    return this.bytes.subarray(this.skip(count), this.position);
  }

  text(length: number): string {
    const start = this.skip(length);
    const end = start + length;
    this.meter.spend(Cost.TEXT + length);
    // A high bit means that the text is not short ASCII. The last word may take in bytes from before the text.
    let bits = length > LONGEST_WINDOWED_TEXT || end < 4 ? HIGH_BITS : this.view.getInt32(end - 4, true);
    for (let at = start; at < end - 4 && !(bits & HIGH_BITS); at += 4) bits = this.view.getInt32(at, true);
    if (!(bits & HIGH_BITS)) {
      if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
        this.#window = nativeLatin1(this.bytes, start, Math.min(start + WINDOW_BYTES, this.end));
        this.#windowStart = start;
        this.meter.spend(this.#window.length);
      }
      if (this.#window.length > 0) return this.#window.substring(start - this.#windowStart, end - this.#windowStart);
    }
    const text = decodeUtf8(this.bytes, start, end);
    // One wide character makes every character take two bytes.
    if (text.length < length && text.length * 2 > length) this.meter.spend(text.length * 2 - length);
    return text;
  }

  /** Text that is likely to recur as a property name. */
  key(length: number): Key {
    return decodeKey(this.bytes, this.skip(length), length);
  }

  /** An array's key: a number if it spells a small index, which saves making a string for each item. */
  indexOrName(length: number): number | string {
    const start = this.skip(length);
    let index = length > 0 && length <= MOST_INDEX_DIGITS ? 0 : -1;
    for (let at = 0; index >= 0 && at < length; at++) {
      const digit = this.bytes[start + at] - DIGIT_ZERO;
      index = digit >>> 0 < 10 && (at === 0 || index > 0) ? index * 10 + digit : -1;
    }
    return index < 0 ? decodeKey(this.bytes, start, length).name : index;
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
    const problem = `The ${name} reference ${index} points at nothing`;
    throw new AmfError("BAD_REFERENCE", problem, { offset: this.position - 1 });
  }
}
