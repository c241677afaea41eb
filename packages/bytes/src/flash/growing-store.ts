import { ByteStore, CURSOR } from "../core/byte-store.ts";
import type { GrowingCursor } from "./growing-cursor.ts";

/** What `ByteArray` and `Byte` share: one position, which may pass the end, over content that grows. */
export abstract class GrowingStore extends ByteStore {
  /** @internal */
  declare readonly [CURSOR]: GrowingCursor;

  declare protected cursor: number;
  declare protected end: number;

  /** How many bytes lie between the position and the end. */
  get bytesAvailable(): number {
    return this[CURSOR].bytesAvailable;
  }

  /** The error for reading `size` bytes when fewer remain. */
  protected endOfData(size: number): Error {
    return this[CURSOR].endOfData(size);
  }

  /** Throws if the content cannot be `length` bytes long. */
  protected checkLength(length: number): void {
    this[CURSOR].checkLength(length);
  }

  /** Moves past `size` bytes that are to be read, and returns where they start. */
  protected take(size: number): number {
    return this[CURSOR].take(size);
  }

  /** Moves past a length prefix of `prefix` bytes and the data after it, and returns where the data starts. */
  protected takeCounted(prefix: 2 | 4): number {
    return this[CURSOR].takeCounted(prefix);
  }

  /** Moves past `size` bytes that are to be written, and returns where they start. It may replace the store. */
  protected claim(size: number): number {
    return this[CURSOR].claim(size);
  }

  protected resize(length: number): void {
    this[CURSOR].resize(length);
  }

  protected putInt8(value: number): void {
    this[CURSOR].putInt8(value);
  }

  protected putInt16(value: number): void {
    this[CURSOR].putInt16(value);
  }

  protected putInt32(value: number): void {
    this[CURSOR].putInt32(value);
  }

  protected putFloat32(value: number): void {
    this[CURSOR].putFloat32(value);
  }

  protected putFloat64(value: number): void {
    this[CURSOR].putFloat64(value);
  }

  protected putBytes(bytes: Uint8Array): void {
    this[CURSOR].putBytes(bytes);
  }

  /** Writes UTF-8 after a byte count of `prefix` bytes: 0, 2 or 4. Returns false if the count does not fit. */
  protected putUtf8(text: string, prefix: number): boolean {
    return this[CURSOR].putUtf8(text, prefix);
  }
}
