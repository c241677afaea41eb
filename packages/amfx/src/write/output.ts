import { tooLarge } from "@amfkit/amf/codec";
import { decodeUtf8, grow, utf8Length, writeUtf8 } from "@amfkit/bytes/core";

const FLUSH_FROM = 16_384;
const MOST_BYTES_PER_UNIT = 3;

/** Collects text within a limit. Long output is kept as UTF-8, since a rope of tags takes many times their size. */
export class Output {
  readonly maxBytes: number;
  #pending = "";
  #bytes: Uint8Array<ArrayBuffer> | undefined;
  #length = 0;

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  add(text: string): void {
    this.#pending += text;
    if (this.#pending.length >= FLUSH_FROM) this.#flush();
  }

  finish(): string {
    if (!this.#bytes && this.#pending.length * MOST_BYTES_PER_UNIT <= this.maxBytes) return this.#pending;
    return decodeUtf8(this.#flush(), 0, this.#length);
  }

  #flush(): Uint8Array {
    const text = this.#pending;
    let needed = this.#length + text.length * MOST_BYTES_PER_UNIT;
    if (needed > this.maxBytes) needed = this.#length + utf8Length(text);
    if (needed > this.maxBytes) throw tooLarge(this.maxBytes);
    this.#bytes ??= new Uint8Array(needed);
    if (needed > this.#bytes.length) this.#bytes = grow(this.#bytes, this.#length, needed, this.maxBytes);
    this.#length = writeUtf8(this.#bytes, this.#length, text);
    this.#pending = "";
    return this.#bytes;
  }
}
