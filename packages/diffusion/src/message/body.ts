import { DiffusionError } from "../error.ts";
import { ByteSink } from "../wire/byte-sink.ts";
import { type BodyCodecSettings, decodeBody, Encoding, encodeBody, isOpaque, isPlain } from "./encodings.ts";

/**
 * A body in its plain form, its encoded form or both. Each is made from the other only when it is needed, so a
 * message that is only passed on is never decoded, and leaves with the bytes that it came with.
 */
export class Body {
  readonly #settings: BodyCodecSettings;
  #encoding: number;
  #plain: ByteSink | undefined;
  #encoded: Uint8Array | undefined;

  /** Takes ownership of `wire`, the body as a frame with `encoding` holds it. */
  constructor(settings: BodyCodecSettings, encoding: number = Encoding.NONE, wire?: Uint8Array) {
    this.#settings = settings;
    this.#encoding = encoding;
    if (isPlain(encoding)) this.#plain = new ByteSink(wire);
    else this.#encoded = wire;
  }

  get encoding(): number {
    return this.#encoding;
  }

  get isOpaque(): boolean {
    return !this.#plain && isOpaque(this.#encoding, this.#settings);
  }

  /** A view of the plain form. */
  get plain(): Uint8Array {
    return this.#sink().bytes;
  }

  /** The body as a frame with `encoding` holds it. */
  wire(encoding: number = this.#encoding): Uint8Array {
    if (isPlain(encoding)) return this.plain;
    if (encoding !== this.#encoding) return encodeBody(this.plain, encoding, this.#settings);
    this.#encoded ??= encodeBody(this.plain, encoding, this.#settings);
    return this.#encoded;
  }

  setEncoding(encoding: number): void {
    if (encoding === this.#encoding) return;
    const wire = this.wire(encoding);
    this.#encoded = isPlain(encoding) ? undefined : wire;
    this.#encoding = encoding;
  }

  /** Frees the encoded form, which is made again if it is needed. */
  dropEncoded(): void {
    this.#sink();
    this.#encoded = undefined;
  }

  /** Adds all that `write` writes, or nothing if it throws or the body would pass `capacity`. */
  append(capacity: number, write: (sink: ByteSink) => void): void {
    const sink = this.#sink();
    const before = sink.length;
    try {
      write(sink);
      if (sink.length > capacity) throw tooFull(sink.length - before, capacity - before);
    } catch (error) {
      sink.length = before;
      throw error;
    }
    if (sink.length > before) this.#encoded = undefined;
  }

  /** Throws if the body exceeds `capacity`. A body that cannot be decoded is measured in its encoded form. */
  checkFits(capacity: number): void {
    const { length } = this.isOpaque ? this.wire() : this.plain;
    if (length > capacity) throw tooFull(length, capacity);
  }

  #sink(): ByteSink {
    this.#plain ??= new ByteSink(decodeBody(this.#encoded as Uint8Array, this.#encoding, this.#settings));
    return this.#plain;
  }
}

function tooFull(needed: number, available: number): DiffusionError {
  const message = `The data takes ${needed} bytes, but the message has room for ${Math.max(available, 0)}. Give it a larger capacity.`;
  return new DiffusionError("CAPACITY_EXCEEDED", message);
}
