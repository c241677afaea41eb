import { MAX_LENGTH } from "../core/arguments.ts";
import { ANY, CallChecks, SCRIPT_NUMBER } from "../core/call-checks.ts";
import { MemoryError, numbered } from "./errors.ts";
import { GrowingCursor } from "./growing-cursor.ts";

export const check = /* @__PURE__ */ new CallChecks(SCRIPT_NUMBER, {
  write: {
    bytes: "Write a Uint8Array or a ByteArray with writeBytes().",
    string: "Write text with writeUTFBytes() or writeUTF().",
    number: "Write one byte with writeByte().",
  },
  fill: "Use readBytes().",
  index: () => "For an index, set position first, or use getByteAt() or setByteAt().",
});

/** The state of a `ByteArray`, with Flash's rules for its length and for `array[i]`. */
export class FlashCursor extends GrowingCursor {
  constructor(store: Uint8Array) {
    super(store, "bigEndian");
    this.checkLength(this.end);
  }

  checkLength(length: number): void {
    if (length > MAX_LENGTH) throw new MemoryError(`A ByteArray holds up to ${MAX_LENGTH} bytes, not ${length}.`);
  }

  setLength(length: number): void {
    this.resize(length >>> 0);
    this.cursor = Math.min(this.cursor, this.end);
  }

  replaceContent(content: Uint8Array, position: number): void {
    this.useStore(content);
    this.end = content.length;
    this.cursor = position;
  }

  override getByteAt(index: number): number | undefined {
    return index < this.end ? this.store[index] : undefined;
  }

  override setByteAt(index: number, value: number): void {
    if (typeof value !== "number") check.call("setByteAt", [index, value], ANY, SCRIPT_NUMBER);
    const byte = value | 0;
    if (index >>> 0 !== index) throw numbered(RangeError, 2006, `${String(index)} is not an index.`);
    if (index >= this.end) this.resize(index + 1);
    this.checkMemory(index + 1);
    this.store[index] = byte;
  }
}
