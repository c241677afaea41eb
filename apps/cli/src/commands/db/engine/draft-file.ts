import type { FileReader } from "@amfkit/sqlite-blob/encryption";
import { ScratchFile, type ScratchSpace } from "./scratch-file.ts";
import type { StorageFile } from "./storage.ts";

// Files are read in blocks, because a system call for each of AIR's 1 KiB pages would dominate the run time. A damaged
// encrypted page therefore fails any read in the same block.
const BLOCK_BYTES = 16 << 10;
const CACHED_BLOCKS = 512;

interface Block {
  bytes: Uint8Array;
  /** The range of the block that has changed since the block was loaded. */
  changedFrom: number;
  changedTo: number;
}

/**
 * A copy-on-write view of a file: it can be changed while the original stays untouched. Changed blocks that do not fit
 * in the cache go to a scratch file.
 */
export class DraftFile implements StorageFile {
  size: number;
  readonly #original: FileReader | undefined;
  /** How much of the original has not been truncated away. */
  #originalSize: number;
  readonly #scratch: ScratchFile;
  /** The cached blocks by index, least recently used first. */
  readonly #cache = new Map<number, Block>();

  constructor(scratch: ScratchSpace, original?: FileReader) {
    this.#scratch = new ScratchFile(scratch);
    this.#original = original;
    this.#originalSize = original?.size ?? 0;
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
      for (const blocks of [this.#cache, this.#scratch.blocks]) {
        for (const index of blocks.keys()) if (index * BLOCK_BYTES > size) blocks.delete(index);
      }
      this.#originalSize = Math.min(this.#originalSize, size);
    }
    this.size = size;
  }

  close(): void {
    this.#scratch.close();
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
    if (this.#scratch.blocks.has(index)) this.#scratch.read(index, bytes);
    else {
      const length = Math.max(0, this.#originalSize - start);
      bytes.fill(0, length > 0 ? this.#original?.read(bytes.subarray(0, length), start) : 0);
    }
    return { bytes, changedFrom: BLOCK_BYTES, changedTo: 0 };
  }

  /** Frees the block that was used longest ago, and returns its memory. */
  #evict(): Uint8Array {
    const [[index, { bytes, changedFrom, changedTo }]] = this.#cache;
    if (changedTo > 0) this.#scratch.write(index, bytes, changedFrom, changedTo);
    this.#cache.delete(index);
    return bytes;
  }
}
