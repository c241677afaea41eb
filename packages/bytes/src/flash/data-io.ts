import type { ByteSource } from "../core/byte-source.ts";
import type { ByteOrder } from "../core/byte-store.ts";
import type { ByteArray } from "./byte-array.ts";

/** Flash's `IDataInput`, without AMF. A read past the end throws an `EOFError` and moves nothing. */
export interface IDataInput {
  /** How many bytes can still be read. */
  readonly bytesAvailable: number;
  /** The byte order of numbers, and of the length before a `readUTF` string. Default `"bigEndian"`. */
  endian: ByteOrder;
  /** Reads one byte; anything but 0 is true. */
  readBoolean(): boolean;
  /** Reads a signed byte. */
  readByte(): number;
  /** Reads an unsigned byte. */
  readUnsignedByte(): number;
  /** Reads a signed 16-bit integer. */
  readShort(): number;
  /** Reads an unsigned 16-bit integer. */
  readUnsignedShort(): number;
  /** Reads a signed 32-bit integer. */
  readInt(): number;
  /** Reads an unsigned 32-bit integer. */
  readUnsignedInt(): number;
  /** Reads a 32-bit float. */
  readFloat(): number;
  /** Reads a 64-bit float. */
  readDouble(): number;
  /** Copies `length` bytes (0: all that remain) to `offset` in `bytes`, which grows but keeps its position. */
  readBytes(bytes: ByteArray, offset?: number, length?: number): void;
  /** Reads an unsigned 16-bit length, then that many bytes as `readUTFBytes` does. */
  readUTF(): string;
  /** Reads `length` bytes of UTF-8. As in Flash, a leading BOM is dropped and the text ends at the first NUL. */
  readUTFBytes(length: number): string;
  /** Like `readUTFBytes`, in the character set `charSet`. An unknown label means UTF-8. */
  readMultiByte(length: number, charSet: string): string;
}

/** Flash's `IDataOutput`, without AMF. Integers wrap to their width. */
export interface IDataOutput {
  /** The byte order of numbers, and of the length before a `writeUTF` string. Default `"bigEndian"`. */
  endian: ByteOrder;
  /** Writes one byte, 1 or 0. */
  writeBoolean(value: boolean): void;
  /** Writes the low 8 bits. */
  writeByte(value: number): void;
  /** Writes the low 16 bits. */
  writeShort(value: number): void;
  /** Writes a signed 32-bit integer. */
  writeInt(value: number): void;
  /** Writes an unsigned 32-bit integer. */
  writeUnsignedInt(value: number): void;
  /** Writes a 32-bit float. */
  writeFloat(value: number): void;
  /** Writes a 64-bit float. */
  writeDouble(value: number): void;
  /** Writes `length` bytes (0: the rest) from `offset` in `bytes`. A range outside `bytes` is clamped. */
  writeBytes(bytes: ByteSource, offset?: number, length?: number): void;
  /**
   * Writes an unsigned 16-bit length, then UTF-8.
   * @throws RangeError 2006 if the text takes more than 65,535 bytes.
   */
  writeUTF(value: string): void;
  /** Writes UTF-8, with no length. */
  writeUTFBytes(value: string): void;
  /** Writes text in `charSet`. An unknown label means UTF-8, and a character that the set lacks becomes `?`. */
  writeMultiByte(value: string, charSet: string): void;
}
