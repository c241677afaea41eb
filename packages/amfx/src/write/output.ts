import { tooLarge } from "@amfkit/amf/codec";
import { decodeUtf8, encodeUtf8 } from "@amfkit/bytes/core";

const FLUSH_FROM = 16_384;
const MOST_BYTES_PER_UNIT = 3;

/** A recorded part of the output, which can be repeated without being copied. */
export interface Passage {
  readonly byteLength: number;
  readonly parts: readonly (Uint8Array | Passage)[];
}

/**
 * Collects output up to a size limit. Long output is stored as UTF-8, because a string built from many small tags takes
 * many times their size.
 */
export class Output {
  readonly maxBytes: number;
  #pending = "";
  readonly #parts: (Uint8Array | Passage)[] = [];
  #byteLength = 0;

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  /** The size so far, with the latest characters counted as one byte each. */
  get size(): number {
    return this.#byteLength + this.#pending.length;
  }

  add(text: string): void {
    this.#pending += text;
    if (this.#pending.length >= FLUSH_FROM) this.#flush();
  }

  /**
   * Adds `text`, escaped by `spell`. Long text is escaped in pieces, because the escaped form can be many times larger.
   */
  addSpelled(text: string, spell: (piece: string) => string): void {
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = start + FLUSH_FROM;
      if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
      this.add(spell(text.slice(start, end)));
    }
  }

  /** Calls `write`, and returns the output that it added. */
  record(write: () => void): Passage {
    this.#flush();
    const [first, start] = [this.#parts.length, this.#byteLength];
    write();
    this.#flush();
    const passage = { byteLength: this.#byteLength - start, parts: this.#parts.splice(first) };
    this.#parts.push(passage);
    return passage;
  }

  /**
   * Adds a passage again. Its bytes are copied only when the output is finished, so repeats that exceed the limit
   * allocate almost nothing.
   */
  repeat(passage: Passage): void {
    this.#flush();
    this.#append(passage);
  }

  finish(): string {
    if (this.#byteLength === 0 && this.#pending.length * MOST_BYTES_PER_UNIT <= this.maxBytes) return this.#pending;
    return decodeUtf8(this.finishBytes());
  }

  finishBytes(): Uint8Array<ArrayBuffer> {
    this.#flush();
    const bytes = new Uint8Array(this.#byteLength);
    copyParts(this.#parts, bytes, 0);
    return bytes;
  }

  #flush(): void {
    if (this.#pending !== "") this.#append(encodeUtf8(this.#pending));
    this.#pending = "";
  }

  #append(part: Uint8Array | Passage): void {
    this.#byteLength += part.byteLength;
    if (this.#byteLength > this.maxBytes) throw tooLarge(this.maxBytes);
    this.#parts.push(part);
  }
}

function copyParts(parts: Passage["parts"], target: Uint8Array, start: number): void {
  let at = start;
  for (const part of parts) {
    if ("parts" in part) copyParts(part.parts, target, at);
    else target.set(part, at);
    at += part.byteLength;
  }
}
