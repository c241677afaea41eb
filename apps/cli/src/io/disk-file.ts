// The random-access file: a video or a database that is read in parts, so that its size does not matter.
import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import type { ByteFile } from "@amfkit/files/formats";
import type { FileReader } from "@amfkit/sqlite-blob/encryption";
import { cannot, Failure } from "../failure.ts";
import { showProgress } from "../terminal/messages.ts";
import { recordInput } from "./input-files.ts";

/** Short reads come from one window, so that a hex view does not cost a system call for each line. */
const WINDOW_BYTES = 1 << 16;
const LONGEST_READ = 1 << 30;
const SLOW_FROM_BYTES = 8 << 20;
const MEGABYTE = 1e6;

/** `read` copies into the caller's memory, as SQLite needs. `subarray` makes the file look like a `Uint8Array`. */
export class DiskFile implements ByteFile, FileReader {
  readonly size: number;
  readonly #name: string;
  readonly #descriptor: number;
  #isOpen = true;
  #window: Uint8Array = new Uint8Array(0);
  #windowStart = 0;

  /**
   * Returns `undefined` for standard input, a pipe, or a file that cannot be opened. The caller then reads the input
   * whole, which reports any error.
   */
  static open(name: string): DiskFile | undefined {
    if (name === "-" || name === "/dev/stdin") return undefined;
    try {
      // Merely opening a named pipe would disturb its writer.
      return statSync(name).isFile() ? new DiskFile(name) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Opens an ordinary file. It stays open until it is closed or replaced, or the command ends. */
  constructor(name: string) {
    const record = recordInput(name);
    this.#name = name;
    this.#descriptor = openSync(name, "r");
    this.size = fstatSync(this.#descriptor).size;
    record.close = () => this.close();
  }

  get length(): number {
    return this.size;
  }

  read(target: Uint8Array, position: number): number {
    try {
      return readFully(this.#descriptor, target, position);
    } catch (error) {
      throw cannot(`read ${this.#name}`, error);
    }
  }

  subarray(start: number, wantedEnd: number): Uint8Array {
    const end = Math.min(wantedEnd, this.size);
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
      const length = Math.min(Math.max(end - start, WINDOW_BYTES), this.size - start);
      const bytes = bytesAt(this, start, length);
      if (bytes.length < length) throw new Failure(`${this.#name} shrank while it was read.`);
      this.#window = bytes;
      this.#windowStart = start;
      if (this.size >= SLOW_FROM_BYTES)
        showProgress(`Reading ${this.#name}, MB`, Math.round(end / MEGABYTE), Math.round(this.size / MEGABYTE));
    }
    return this.#window.subarray(start - this.#windowStart, end - this.#windowStart);
  }

  close(): void {
    if (this.#isOpen) closeSync(this.#descriptor);
    this.#isOpen = false;
  }
}

/** Fills `target` unless the file ends first, and returns how much was read. */
export function readFully(descriptor: number, target: Uint8Array, position: number): number {
  let done = 0;
  while (done < target.length) {
    const count = readSync(descriptor, target, done, Math.min(target.length - done, LONGEST_READ), position + done);
    if (count === 0) break;
    done += count;
  }
  return done;
}

/** Reads `length` bytes into a new array. The result is shorter if the file ends first. */
export function bytesAt(file: FileReader, position: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  return bytes.subarray(0, file.read(bytes, position));
}
