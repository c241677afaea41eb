import { decodeUtf8, readU29, u29SizeAt, viewOf } from "@amfkit/bytes/core";
import { AmfError, tooDeep } from "../errors.ts";
import { DEFAULT_MAX_DEPTH } from "../options.ts";
import { decodeKey } from "./key-cache.ts";
import { AMF0_OBJECT_END } from "./markers.ts";

/** A cursor over AMF input. Every read is checked, and fails with an AmfError that has the offset. */
export class WireReader {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly maxDepth: number;
  position = 0;
  /** How many containers are open. */
  depth = 0;
  /** How much memory shared data has been expanded into, across every table that reads from here. */
  expandedBytes = 0;

  constructor(bytes: Uint8Array, maxDepth: number = DEFAULT_MAX_DEPTH) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.maxDepth = maxDepth;
  }

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  /** Checks a declared length or count against the bytes that remain, before anything is allocated for it. */
  need(count: number): void {
    if (count > this.bytes.length - this.position) throw this.truncated(count);
  }

  /** Moves past `count` bytes and returns where they start. */
  skip(count: number): number {
    const start = this.position;
    if (count > this.bytes.length - start) throw this.truncated(count);
    this.position = start + count;
    return start;
  }

  u8(): number {
    return this.bytes[this.skip(1)];
  }

  u16(): number {
    return this.view.getUint16(this.skip(2));
  }

  i16(): number {
    return this.view.getInt16(this.skip(2));
  }

  u32(): number {
    return this.view.getUint32(this.skip(4));
  }

  f64(): number {
    return this.view.getFloat64(this.skip(8));
  }

  u29(): number {
    const { bytes, position } = this;
    if (position < bytes.length && bytes[position] < 0x80) {
      this.position = position + 1;
      return bytes[position];
    }
    const size = u29SizeAt(bytes, position);
    return readU29(bytes, this.skip(size), size);
  }

  /** A view of the next `count` bytes. */
  raw(count: number): Uint8Array {
    return this.bytes.subarray(this.skip(count), this.position);
  }

  text(length: number): string {
    return decodeUtf8(this.bytes, this.skip(length), this.position);
  }

  /** Text that is likely to recur as a property name. */
  key(length: number): string {
    return decodeKey(this.bytes, this.skip(length), this.position);
  }

  /** Moves past the `00 00 09` that ends AMF0 members, if it is next. An empty key with a value is a real key. */
  skipObjectEnd(): boolean {
    const { bytes, position } = this;
    this.need(3);
    if (bytes[position] !== 0 || bytes[position + 1] !== 0 || bytes[position + 2] !== AMF0_OBJECT_END) return false;
    this.position = position + 3;
    return true;
  }

  enter(): void {
    if (++this.depth > this.maxDepth) throw tooDeep(this.maxDepth, this.position);
  }

  leave(): void {
    this.depth--;
  }

  truncated(count: number): AmfError {
    const problem = `The input ends early: ${count} more ${count === 1 ? "byte is" : "bytes are"} needed`;
    return new AmfError("TRUNCATED", `${problem} but ${this.remaining} remain`, { offset: this.position });
  }

  /** The error for the marker that was just read. */
  unknownMarker(version: number): AmfError {
    const offset = this.position - 1;
    const marker = this.bytes[offset].toString(16).toUpperCase().padStart(2, "0");
    return new AmfError("UNKNOWN_MARKER", `No AMF${version} value starts with the marker 0x${marker}`, { offset });
  }

  /** Entry `index` of a reference table, for the reference that was just read. */
  entry<Entry>(table: readonly Entry[], index: number, name: string): Entry {
    if (index < table.length) return table[index];
    const problem = `The ${name} reference ${index} points past a table of ${table.length}`;
    throw new AmfError("BAD_REFERENCE", problem, { offset: this.position - 1 });
  }
}
