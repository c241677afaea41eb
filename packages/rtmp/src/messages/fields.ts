// The fixed fields of a body, between its AMF values.
import { AmfError } from "@amfkit/amf";
import { concatBytes, decodeUtf8, encodeUtf8 } from "@amfkit/bytes/core";
import { checkField } from "../message.ts";

/** A cursor over a range of a body. Offsets in its errors count from the body's start. */
export class FieldReader {
  readonly bytes: Uint8Array;
  readonly end: number;
  position: number;

  constructor(bytes: Uint8Array, start = 0, end = bytes.length) {
    this.bytes = bytes;
    this.position = start;
    this.end = end;
  }

  get remaining(): number {
    return this.end - this.position;
  }

  /** A view of the next bytes. `name` says what they are, for an error. */
  raw(name: string, count = this.remaining): Uint8Array {
    if (count > this.remaining)
      throw new AmfError("TRUNCATED", `The message ends inside its ${name}`, { offset: this.position });
    this.position += count;
    return this.bytes.subarray(this.position - count, this.position);
  }

  uint(name: string, size: number): number {
    return this.raw(name, size).reduce((value, byte) => value * 256 + byte, 0);
  }

  /** Text after a 16-bit length. */
  text(name: string): string {
    return decodeUtf8(this.raw(name, this.uint(name, 2)));
  }

  /** Runs an AMF decoder over all that remains. */
  amf<Result>(decode: (bytes: Uint8Array) => Result): Result {
    const start = this.position;
    try {
      return decode(this.raw("values"));
    } catch (error) {
      if (error instanceof AmfError && error.offset !== undefined) error.locate(start + error.offset, error.path);
      throw error;
    }
  }
}

export class FieldWriter {
  readonly #parts: Uint8Array[] = [];

  raw(bytes: Uint8Array): this {
    this.#parts.push(bytes);
    return this;
  }

  uint(name: string, size: number, value: unknown): this {
    const checked = checkField(name, value, 0, 256 ** size - 1);
    return this.raw(Uint8Array.from({ length: size }, (_, index) => checked >>> (8 * (size - 1 - index))));
  }

  text(name: string, text: string): this {
    if (typeof text !== "string") throw new AmfError("UNSUPPORTED_VALUE", `The ${name} must be a string`);
    const bytes = encodeUtf8(text);
    return this.uint(`length of the ${name}`, 2, bytes.length).raw(bytes);
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    return concatBytes(this.#parts);
  }
}
