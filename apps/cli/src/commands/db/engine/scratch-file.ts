import { createCipheriv, randomBytes } from "node:crypto";
import { closeSync, openSync, unlinkSync, writeSync } from "node:fs";
import { join } from "node:path";
import { cannot } from "../../../failure.ts";
import { readFully } from "../../../io/disk-file.ts";

/** Where scratch files go, and whether they are encrypted. */
export interface ScratchSpace {
  folder: string;
  /** True to encrypt scratch files, under a random key that exists only in this process's memory. */
  isSealed?: boolean;
}

/** Stores numbered blocks of one size. The file is unlinked at once, so even a killed process leaves nothing behind. */
export class ScratchFile {
  /** Maps each stored block's index to the number of its last write. Deleting an entry drops the block. */
  readonly blocks = new Map<number, number>();
  readonly #folder: string;
  readonly #key: Uint8Array | undefined;
  #descriptor: number | undefined;
  #writes = 0;

  constructor({ folder, isSealed }: ScratchSpace) {
    this.#folder = folder;
    this.#key = isSealed ? randomBytes(16) : undefined;
  }

  read(index: number, block: Uint8Array): void {
    readFully(this.#descriptor as number, block, index * block.length);
    if (this.#key) block.set(masked(block, this.#key, this.blocks.get(index) as number));
  }

  /** Stores a block that has changed from `changedFrom` up to `changedTo`. */
  write(index: number, block: Uint8Array, changedFrom: number, changedTo: number): void {
    // Rewrite only the changed range where possible, because an index update touches scattered pages many times.
    const [from, to] = this.blocks.has(index) && !this.#key ? [changedFrom, changedTo] : [0, block.length];
    this.blocks.set(index, ++this.#writes);
    const bytes = this.#key ? masked(block, this.#key, this.#writes) : block;
    try {
      this.#descriptor ??= openNameless(this.#folder);
      for (let done = from; done < to; ) {
        done += writeSync(this.#descriptor, bytes, done, to - done, index * block.length + done);
      }
    } catch (error) {
      throw cannot(`write a scratch file in ${this.#folder}`, error);
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }
}

/** AES-CTR, which is its own inverse. The number of the write is the nonce, so none is used twice. */
function masked(block: Uint8Array, key: Uint8Array, write: number): Uint8Array {
  const counter = Buffer.alloc(16);
  counter.writeUIntBE(write, 0, 6);
  return createCipheriv("aes-128-ctr", key, counter).update(block);
}

function openNameless(folder: string): number {
  const path = join(folder, `.amfkit-${crypto.randomUUID()}.tmp`);
  const descriptor = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return descriptor;
}
