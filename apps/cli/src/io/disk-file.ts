// A file that is read in parts, so that its size does not matter.
import { closeSync, openSync, readSync, statSync } from "node:fs";
import type { ByteFile } from "@amfkit/files/formats";
import { cannot, Failure } from "../failure.ts";
import { showProgress } from "../terminal/messages.ts";

/** Short reads come from one window, so that a hex view does not cost a system call for each line. */
const WINDOW_BYTES = 1 << 16;
const SLOW_FROM_BYTES = 8 << 20;
const MEGABYTE = 1e6;

export class DiskFile implements ByteFile {
  readonly length: number;
  readonly #name: string;
  readonly #descriptor: number;
  #window: Uint8Array = new Uint8Array(0);
  #windowStart = 0;

  /** `undefined` for standard input, a pipe, and anything that cannot be opened, which reading it whole will explain. */
  static open(name: string): DiskFile | undefined {
    if (name === "-" || name === "/dev/stdin") return undefined;
    try {
      // Merely opening a named pipe would disturb its writer.
      const stats = statSync(name);
      return stats.isFile() ? new DiskFile(name, openSync(name, "r"), stats.size) : undefined;
    } catch {
      return undefined;
    }
  }

  private constructor(name: string, descriptor: number, length: number) {
    this.#name = name;
    this.#descriptor = descriptor;
    this.length = length;
  }

  /** Up to `count` of the first bytes, however few the file really has. */
  peek(count: number): Uint8Array {
    const bytes = new Uint8Array(count);
    return bytes.subarray(0, this.#readInto(bytes, 0));
  }

  subarray(start: number, wantedEnd: number): Uint8Array {
    const end = Math.min(wantedEnd, this.length);
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
      const bytes = new Uint8Array(Math.min(Math.max(end - start, WINDOW_BYTES), this.length - start));
      if (this.#readInto(bytes, start) < bytes.length) throw new Failure(`${this.#name} shrank while it was read.`);
      this.#window = bytes;
      this.#windowStart = start;
      if (this.length >= SLOW_FROM_BYTES)
        showProgress(`Reading ${this.#name}, MB`, Math.round(end / MEGABYTE), Math.round(this.length / MEGABYTE));
    }
    return this.#window.subarray(start - this.#windowStart, end - this.#windowStart);
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  #readInto(bytes: Uint8Array, position: number): number {
    let filled = 0;
    try {
      for (let count = 1; count > 0 && filled < bytes.length; filled += count) {
        count = readSync(this.#descriptor, bytes, filled, Math.min(bytes.length - filled, 1 << 30), position + filled);
      }
    } catch (error) {
      throw cannot(`read ${this.#name}`, error);
    }
    return filled;
  }
}
