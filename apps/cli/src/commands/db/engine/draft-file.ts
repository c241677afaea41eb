import { closeSync, fstatSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { join } from "node:path";
import { cannot } from "../../../failure.ts";
import type { StorageFile } from "./storage.ts";

// AIR's pages are 1 KiB, and a system call for each would take longer than everything else together.
const BLOCK_BYTES = 16 << 10;
const CACHED_BLOCKS = 512;

interface Block {
  bytes: Uint8Array;
  /** The range that was written to since it was loaded. */
  changedFrom: number;
  changedTo: number;
}

/**
 * A file that can be read and changed while the original, opened read-only, stays as it is. Changes that outgrow a
 * small cache go to a scratch file that has no name, so even a killed process leaves nothing behind.
 */
export class DraftFile implements StorageFile {
  size: number;
  readonly #original: number | undefined;
  /** How much of the original has not been truncated away. */
  #originalSize: number;
  readonly #scratchFolder: string;
  #scratch: number | undefined;
  readonly #inScratch = new Set<number>();
  /** Least recently used first. */
  readonly #cache = new Map<number, Block>();

  constructor(scratchFolder: string, original?: string) {
    this.#scratchFolder = scratchFolder;
    this.#original = original === undefined ? undefined : openSync(original, "r");
    this.#originalSize = this.#original === undefined ? 0 : fstatSync(this.#original).size;
    this.size = this.#originalSize;
  }

  read(target: Uint8Array, position: number): number {
    const length = Math.max(0, Math.min(target.length, this.size - position));
    for (let done = 0; done < length; ) {
      const start = (position + done) % BLOCK_BYTES;
      const piece = this.#blockAt(position + done).bytes.subarray(start, start + length - done);
      target.set(piece, done);
      done += piece.length;
    }
    return length;
  }

  write(source: Uint8Array, position: number): number {
    for (let done = 0; done < source.length; ) {
      const start = (position + done) % BLOCK_BYTES;
      const piece = source.subarray(done, done + BLOCK_BYTES - start);
      const block = this.#blockAt(position + done);
      block.bytes.set(piece, start);
      block.changedFrom = Math.min(block.changedFrom, start);
      block.changedTo = Math.max(block.changedTo, start + piece.length);
      done += piece.length;
    }
    this.size = Math.max(this.size, position + source.length);
    return source.length;
  }

  truncate(size: number): void {
    if (size < this.size) {
      this.write(new Uint8Array(BLOCK_BYTES - (size % BLOCK_BYTES)), size);
      for (const blocks of [this.#cache, this.#inScratch]) {
        for (const index of blocks.keys()) if (index * BLOCK_BYTES > size) blocks.delete(index);
      }
      this.#originalSize = Math.min(this.#originalSize, size);
    }
    this.size = size;
  }

  /** A copy of up to `length` bytes. */
  slice(position: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    return bytes.subarray(0, this.read(bytes, position));
  }

  close(): void {
    for (const descriptor of [this.#original, this.#scratch]) if (descriptor !== undefined) closeSync(descriptor);
  }

  #blockAt(position: number): Block {
    const index = Math.floor(position / BLOCK_BYTES);
    const block = this.#cache.get(index) ?? this.#load(index);
    this.#cache.delete(index);
    this.#cache.set(index, block);
    return block;
  }

  #load(index: number): Block {
    const bytes = this.#cache.size < CACHED_BLOCKS ? new Uint8Array(BLOCK_BYTES) : this.#evict();
    const start = index * BLOCK_BYTES;
    const isDraft = this.#inScratch.has(index);
    const descriptor = (isDraft ? this.#scratch : this.#original) as number;
    const length = isDraft ? BLOCK_BYTES : Math.min(BLOCK_BYTES, this.#originalSize - start);
    let done = 0;
    while (done < length) {
      const count = readSync(descriptor, bytes, done, length - done, start + done);
      if (count === 0) break;
      done += count;
    }
    return { bytes: bytes.fill(0, done), changedFrom: BLOCK_BYTES, changedTo: 0 };
  }

  /** Frees the block that was used longest ago, and returns its memory. */
  #evict(): Uint8Array {
    const [[index, { bytes, changedFrom, changedTo }]] = this.#cache;
    if (changedTo > 0) {
      // Updating an index touches single pages all over the file, again and again.
      const [from, to] = this.#inScratch.has(index) ? [changedFrom, changedTo] : [0, BLOCK_BYTES];
      try {
        this.#scratch ??= openNameless(this.#scratchFolder);
        for (let done = from; done < to; ) {
          done += writeSync(this.#scratch, bytes, done, to - done, index * BLOCK_BYTES + done);
        }
      } catch (error) {
        throw cannot(`write a scratch file in ${this.#scratchFolder}`, error);
      }
      this.#inScratch.add(index);
    }
    this.#cache.delete(index);
    return bytes;
  }
}

function openNameless(folder: string): number {
  const path = join(folder, `.amfkit-${crypto.randomUUID()}.tmp`);
  const descriptor = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return descriptor;
}
