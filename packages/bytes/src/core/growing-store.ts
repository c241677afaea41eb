import { ByteStore } from "./byte-store.ts";
import { utf8Length, writeUtf8 } from "./utf8-encode.ts";

/**
 * One position over content that grows, as in Flash and LayaAir. The position may pass the end, and a write there
 * fills the gap with zeros.
 */
export abstract class GrowingStore extends ByteStore {
  protected cursor = 0;
  protected end: number = this.store.length;

  /** The error for reading `size` bytes when fewer remain. */
  protected abstract endOfData(size: number): Error;

  /** Throws if the content cannot be `length` bytes long. */
  protected abstract checkLength(length: number): void;

  /** How many bytes lie between the position and the end. */
  get bytesAvailable(): number {
    return Math.max(0, this.end - this.cursor);
  }

  protected liveContent(): Uint8Array {
    return this.store.subarray(0, this.end);
  }

  /** Moves past `size` bytes that are to be read, and returns where they start. */
  protected take(size: number): number {
    const at = this.cursor;
    if (at + size > this.end && size > 0) throw this.endOfData(size);
    this.cursor = at + size;
    return at;
  }

  /** Moves past `size` bytes that are to be written, and returns where they start. It may replace the store. */
  protected claim(size: number): number {
    const at = this.cursor;
    const after = at + size;
    if (after > this.end) {
      if (at > this.end || after > this.store.length) this.resize(after);
      this.end = after;
    }
    this.cursor = after;
    return at;
  }

  /** Sets the length. New bytes are zero, even where the store held others before. */
  protected resize(length: number): void {
    this.checkLength(length);
    if (length > this.store.length) this.reserve(length, this.end);
    else this.store.fill(0, this.end, length);
    this.end = length;
  }

  // Each write converts its value first, since that can throw, and claims before it reads `storeView`.

  protected putInt8(value: number): void {
    const number = value | 0;
    const at = this.claim(1);
    this.storeView.setInt8(at, number);
  }

  protected putInt16(value: number): void {
    const number = value | 0;
    const at = this.claim(2);
    this.storeView.setInt16(at, number, this.isLittle);
  }

  protected putInt32(value: number): void {
    const number = value | 0;
    const at = this.claim(4);
    this.storeView.setUint32(at, number, this.isLittle);
  }

  protected putFloat32(value: number): void {
    const number = +value;
    const at = this.claim(4);
    this.storeView.setFloat32(at, number, this.isLittle);
  }

  protected putFloat64(value: number): void {
    const number = +value;
    const at = this.claim(8);
    this.storeView.setFloat64(at, number, this.isLittle);
  }

  protected putBytes(bytes: Uint8Array): void {
    const at = this.claim(bytes.length);
    this.store.set(bytes, at);
  }

  /** Writes UTF-8 after a byte count of `prefix` bytes: 0, 2 or 4. Returns false if the count does not fit. */
  protected putUtf8(text: string, prefix: number): boolean {
    const size = utf8Length(text);
    if (prefix === 2 && size > 0xffff) return false;
    const at = this.claim(prefix + size);
    if (prefix === 2) this.storeView.setUint16(at, size, this.isLittle);
    if (prefix === 4) this.storeView.setUint32(at, size, this.isLittle);
    writeUtf8(this.store, at + prefix, text);
    return true;
  }

  /** Moves past a byte count of `prefix` bytes and what it counts, and returns where that starts. */
  protected takeCounted(prefix: 2 | 4): number {
    const { cursor, storeView, isLittle } = this;
    if (cursor + prefix > this.end) throw this.endOfData(prefix);
    const size = prefix === 2 ? storeView.getUint16(cursor, isLittle) : storeView.getUint32(cursor, isLittle);
    return this.take(prefix + size) + prefix;
  }
}
