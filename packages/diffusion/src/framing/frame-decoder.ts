import type { ByteSource } from "@amfkit/bytes/core";
import { checkBytes } from "../arguments.ts";
import type { DataMessage } from "../message/data-message.ts";
import { FrameSplitter } from "./frame-splitter.ts";
import { type ConnectionOptions, receiveSettingsOf } from "./receive.ts";

/**
 * The messages of a capture: binary frames one after another.
 * @throws DiffusionError on reaching a fault, after giving every message before it.
 */
export function* decodeFrames(bytes: ByteSource, options: ConnectionOptions = {}): Generator<DataMessage, void> {
  const splitter = new FrameSplitter(receiveSettingsOf(options));
  splitter.feed(checkBytes("A capture", bytes));
  for (let message = splitter.next(); message; message = splitter.next()) yield message;
  splitter.end();
}

/** Decodes chunks that are split anywhere, synchronously: for a socket's `data` event. */
export class FrameDecoder {
  readonly #splitter: FrameSplitter;
  readonly #onMessage: (message: DataMessage) => void;
  #failure: { error: unknown } | undefined;

  /** `onMessage` is given each message as soon as its last byte is pushed. */
  constructor(onMessage: (message: DataMessage) => void, options: ConnectionOptions = {}) {
    this.#splitter = new FrameSplitter(receiveSettingsOf(options));
    this.#onMessage = onMessage;
  }

  /**
   * Takes the next chunk, which the caller may reuse afterwards.
   * @throws DiffusionError at a fault, after delivering every message before it. Frames have no marker to find the
   * next one by, so after any throw, one from a callback too, every later call throws the same error.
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
   * Says that the input is over.
   * @throws DiffusionError if it ended inside a frame.
   */
  end(): void {
    if (this.#failure) throw this.#failure.error;
    this.#splitter.end();
  }
}
