import { closeSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { createPrivateFile } from "../../io/private-file.ts";

/** A multiple of three, so that the base64 of consecutive pieces can be joined. */
const PIECE_BYTES = 3 * 65_536;

/**
 * Collects a body as it arrives. A large body goes to a temporary file beside the HAR, so that memory does not grow
 * with the traffic. That file is unlinked at once, and so cannot be left behind.
 */
export class Spool {
  length = 0;
  readonly #beside: string;
  #chunks: Uint8Array[] = [];
  #descriptor: number | undefined;
  #failure: unknown;
  #isClosed = false;

  constructor(beside: string) {
    this.#beside = beside;
  }

  /** Appends a chunk. A full disk must not break the traffic, so a write error is thrown later, by `pieces`. */
  add(chunk: Uint8Array): void {
    this.length += chunk.length;
    if (this.#failure || this.#isClosed) return;
    this.#chunks.push(chunk);
    if (this.length <= PIECE_BYTES) return;
    try {
      if (this.#descriptor === undefined) {
        const path = `${this.#beside}.${crypto.randomUUID()}.tmp`;
        this.#descriptor = createPrivateFile(path).descriptor;
        unlinkSync(path);
      }
      writeFileSync(this.#descriptor, Buffer.concat(this.#chunks));
    } catch (error) {
      this.#failure = error;
    }
    this.#chunks = [];
  }

  *pieces(): Generator<Buffer> {
    if (this.#failure) throw this.#failure;
    if (this.#descriptor === undefined) return yield Buffer.concat(this.#chunks);
    for (let at = 0; at < this.length; at += PIECE_BYTES) {
      const piece = Buffer.allocUnsafe(PIECE_BYTES);
      yield piece.subarray(0, readSync(this.#descriptor, piece, 0, PIECE_BYTES, at));
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#isClosed = true;
  }
}
