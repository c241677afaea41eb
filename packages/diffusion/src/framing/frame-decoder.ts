import { type ByteSource, brand } from "@amfkit/bytes/core";
import { checkBytes } from "../arguments.ts";
import { DiffusionError } from "../error.ts";
import type { DataMessage } from "../message/data-message.ts";
import { ByteSink } from "../wire/byte-sink.ts";
import { LENGTH_BYTES, truncatedFrame } from "../wire/frame.ts";
import {
  checkHandshakeStart,
  checkLengthWidth,
  HANDSHAKE_END,
  HANDSHAKE_MAGIC,
  HANDSHAKE_TEXT_OFFSET,
  readHandshake,
} from "../wire/handshake.ts";
import { frameLengthAt, readFrame } from "./decode-frame.ts";
import { type ConnectionOptions, type ReceiveSettings, receiveSettingsOf } from "./receive.ts";

/** Stands for the length of a handshake, which is unknown until its closing zero arrives. */
const UP_TO_ZERO = Infinity;

/**
 * Cuts a connection's bytes into messages, wherever its chunks end. Memory follows the bytes that have arrived,
 * not the length that a frame declares, and doubles as it grows, so time is linear.
 */
class FrameSplitter {
  readonly #settings: ReceiveSettings;
  /** The start of a frame or handshake that an earlier chunk left unfinished. */
  #pending = new ByteSink();
  /** The whole length of what is pending, or 0 before its first four bytes are there. */
  #length = 0;
  /** The place in the input of the current frame or handshake. */
  #offset = 0;
  #mayBeHandshake: boolean;
  #chunk: Uint8Array = this.#pending.store;
  #at = 0;

  constructor(settings: ReceiveSettings) {
    this.#settings = settings;
    this.#mayBeHandshake = settings.onHandshake !== undefined;
  }

  /** Starts on `chunk`. Call {@link next} until it returns nothing; the chunk is then free to be reused. */
  feed(chunk: Uint8Array): void {
    this.#chunk = chunk;
    this.#at = 0;
  }

  /** The next message that the current chunk completes. */
  next(): DataMessage | undefined {
    while (this.#at < this.#chunk.length) {
      if (this.#length === 0 && !this.#readLength()) break;
      if (this.#length !== UP_TO_ZERO) return this.#continueFrame();
      this.#continueHandshake();
    }
    return undefined;
  }

  /** Throws unless the input ended between two frames. */
  end(): void {
    const { bytes } = this.#pending;
    if (bytes.length === 0) return;
    if (this.#mayBeHandshake && bytes[0] === HANDSHAKE_MAGIC) readHandshake(bytes, this.#offset);
    throw truncatedFrame(this.#offset, bytes.length, this.#length || undefined);
  }

  /** Returns false if the first four bytes are still incomplete. */
  #readLength(): boolean {
    let bytes = this.#chunk;
    let at = this.#at;
    if (this.#pending.length > 0 || bytes.length - at < LENGTH_BYTES) {
      if (!this.#fillTo(LENGTH_BYTES)) return false;
      bytes = this.#pending.bytes;
      at = 0;
    }
    this.#mayBeHandshake &&= bytes[at] === HANDSHAKE_MAGIC;
    if (this.#mayBeHandshake) checkHandshakeStart(bytes.subarray(at), this.#offset);
    this.#length = this.#mayBeHandshake ? UP_TO_ZERO : frameLengthAt(bytes, at, this.#offset, this.#settings);
    return true;
  }

  #continueFrame(): DataMessage | undefined {
    const offset = this.#offset;
    const frame = this.#take(this.#length);
    return frame && readFrame(frame, offset, this.#settings);
  }

  #continueHandshake(): void {
    const offset = this.#offset;
    const { maxFrameBytes, onHandshake } = this.#settings;
    const held = this.#pending.length;
    const zero = this.#chunk.indexOf(HANDSHAKE_END, this.#at + Math.max(HANDSHAKE_TEXT_OFFSET - held, 0));
    // Without a zero, the handshake has at least one byte more than has arrived.
    const length = held + (zero < 0 ? this.#chunk.length : zero) + 1 - this.#at;
    if (length > maxFrameBytes) {
      const message = `The handshake at byte ${offset} is longer than maxFrameBytes (${maxFrameBytes}).`;
      throw new DiffusionError("FRAME_TOO_LARGE", message, { offset });
    }
    const bytes = this.#take(length);
    if (!bytes) return;
    const handshake = readHandshake(bytes, offset);
    checkLengthWidth(handshake, offset);
    onHandshake?.(handshake, length);
  }

  /** A copy of the current frame or handshake, if this chunk brings it to `length` bytes. */
  #take(length: number): Uint8Array | undefined {
    let bytes: Uint8Array;
    if (this.#pending.length === 0 && this.#chunk.length - this.#at >= length) {
      bytes = this.#chunk.slice(this.#at, this.#at + length);
      this.#at += length;
    } else if (this.#fillTo(length)) {
      bytes = this.#pending.bytes;
      this.#pending = new ByteSink();
    } else {
      return undefined;
    }
    this.#offset += length;
    this.#length = 0;
    return bytes;
  }

  /** Moves bytes from the chunk until `length` are pending. Returns false if the chunk ends first. */
  #fillTo(length: number): boolean {
    const chunk = this.#chunk;
    const count = Math.min(length - this.#pending.length, chunk.length - this.#at);
    const part = count === chunk.length ? chunk : chunk.subarray(this.#at, this.#at + count);
    this.#pending.append(part, this.#length || undefined);
    this.#at += count;
    return this.#pending.length === length;
  }
}

/**
 * Iterates over the messages of a capture, which is binary frames one after another.
 * @throws DiffusionError at the first bad frame, after yielding every message before it.
 *
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { decodeFrames, TopicAliasTable } from "@amfkit/diffusion";
 *
 * const options = { aliases: new TopicAliasTable(), onHandshake: console.log };
 * for (const message of decodeFrames(readFileSync("feed.bin"), options)) console.log(message.typeName, message.topic);
 * ```
 */
export function* decodeFrames(bytes: ByteSource, options: ConnectionOptions = {}): Generator<DataMessage, void> {
  const splitter = new FrameSplitter(receiveSettingsOf(options));
  splitter.feed(checkBytes("A capture", bytes));
  for (let message = splitter.next(); message; message = splitter.next()) yield message;
  splitter.end();
}

/**
 * Decodes a connection synchronously, as from a socket's `data` events. The input may be split anywhere.
 *
 * @example
 * ```ts
 * import type { Socket } from "node:net";
 * import { FrameDecoder } from "@amfkit/diffusion";
 *
 * declare const socket: Socket;
 * const decoder = new FrameDecoder((message) => console.log(message.topic), { onHandshake: console.log });
 * socket.on("data", (chunk: Uint8Array) => decoder.push(chunk));
 * socket.on("end", () => decoder.end());
 * ```
 */
export class FrameDecoder {
  /** @internal */
  static [Symbol.hasInstance] = /* @__PURE__ */ brand(FrameDecoder, "FrameDecoder");

  readonly #splitter: FrameSplitter;
  readonly #onMessage: (message: DataMessage) => void;
  #failure: { error: unknown } | undefined;

  /** `onMessage` is given each message as soon as its last byte is pushed. */
  constructor(onMessage: (message: DataMessage) => void, options: ConnectionOptions = {}) {
    this.#splitter = new FrameSplitter(receiveSettingsOf(options));
    this.#onMessage = onMessage;
  }

  /**
   * Decodes the next chunk, which the caller may reuse afterwards.
   * @throws DiffusionError at the first bad frame, after delivering every message before it. Frames have no marker to
   * resynchronise on. So after any error, even one from a callback, every later call throws that error again.
   */
  push(chunk: ByteSource): void {
    if (this.#failure) throw this.#failure.error;
    const splitter = this.#splitter;
    splitter.feed(checkBytes("A chunk", chunk));
    try {
      for (let message = splitter.next(); message; message = splitter.next()) this.#onMessage(message);
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }

  /**
   * Ends the input.
   * @throws DiffusionError if it ended inside a frame.
   */
  end(): void {
    if (this.#failure) throw this.#failure.error;
    this.#splitter.end();
  }
}
