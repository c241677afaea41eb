// AIR's page format. Adobe calls it AES-CCM. It has CCM's two halves, but not the block formats of RFC 3610:
//
//   page       ciphertext, MAC (16 bytes), nonce (16 bytes)
//   counter i  the nonce, with i added to its bytes 4 to 7 as a little-endian integer
//   data       block i is XORed with AES(counter i)
//   MAC        the CBC-MAC of the nonce and the plain data, XORed with AES(the counter after the data's last)
//
// A call into the runtime's AES costs as much as a page of 1 KiB does, so pages are handled in batches.
import { asBytes, type ByteSource, viewOf } from "@amfkit/bytes/core";
import { SqliteBlobError } from "../error.ts";
import { type Aes, aesWith, BLOCK } from "./aes.ts";

const BLOCK_WORDS = BLOCK / 4;
/** The bytes at the end of each page that SQLite must leave alone. */
export const RESERVE = 2 * BLOCK;
/** Small enough to stay in the processor's cache between passes, and a multiple of every page size. */
export const BATCH_BYTES = 1 << 16;
/** These bytes of page 1 are stored in the clear, because they give the page size. */
const [CLEAR_FROM, CLEAR_TO] = [16, 24];

/** Checks the caller's key and returns AES under it. Error messages never include the key. */
export function aesForKey(key: ByteSource): Aes {
  const bytes = typeof key === "string" ? undefined : asBytes(key);
  if (bytes?.length === BLOCK) return aesWith(bytes.slice());
  const found = bytes ? `this one has ${bytes.length}` : "this is a string";
  throw new SqliteBlobError("INVALID_KEY", `A key is exactly 16 bytes, but ${found}. A password is not a key.`);
}

/**
 * Encrypts and decrypts pages in place. Each call takes up to {@link BATCH_BYTES} of whole pages, whose offset in their
 * buffer must be a multiple of 4.
 */
export class PageCipher {
  readonly #aes: Aes;
  readonly #pageSize: number;
  /** Where a page's MAC and nonce start. */
  readonly #macAt: number;
  readonly #nonceAt: number;
  readonly #counters = new Uint8Array(BATCH_BYTES);
  readonly #encryptedZeros: Int32Array;
  /** Random bytes that are not used yet. Asking for them page by page would take longer than encrypting. */
  #random = new Uint8Array(0);

  constructor(aes: Aes, pageSize: number) {
    this.#aes = aes;
    this.#pageSize = pageSize;
    this.#macAt = pageSize - RESERVE;
    this.#nonceAt = pageSize - BLOCK;
    this.#encryptedZeros = wordsOf(aes.encryptEach(new Uint8Array(BLOCK))).slice();
  }

  /** Encrypts the pages, each with a new random nonce. `startsFile` is true if the first of them is page 1. */
  encrypt(pages: Uint8Array, startsFile: boolean): void {
    for (let page = 0; page < pages.length; page += this.#pageSize) {
      if (this.#random.length === 0) this.#random = crypto.getRandomValues(new Uint8Array(256 * BLOCK));
      pages.set(this.#random.subarray(0, BLOCK), page + this.#nonceAt);
      this.#random = this.#random.subarray(BLOCK);
    }
    const keystream = this.#keystreamOf(pages, startsFile);
    for (let page = 0; page < pages.length; page += this.#pageSize) {
      // A page's chain starts from AES(nonce), which is the first block of its keystream.
      const start = keystream.subarray(page, page + BLOCK);
      const chain = this.#aes.encryptChained(start, pages.subarray(page, page + this.#macAt));
      pages.set(chain.subarray(-BLOCK), page + this.#macAt);
    }
    this.#apply(keystream, pages);
  }

  /**
   * Decrypts the pages, and returns how many are authentic before the first bad one. The authentic pages hold plain
   * data, with zeros in their reserved bytes. The content of the remaining pages must not be trusted.
   */
  decrypt(pages: Uint8Array, startsFile: boolean): number {
    const keystream = this.#keystreamOf(pages, startsFile);
    this.#apply(keystream, pages);
    // One CBC pass computes every MAC. After a page's data the chain's state is its MAC, so the stored MAC that follows
    // cancels it, and the state becomes AES(0). The block after that is set to cancel this too, and to start the next
    // page's chain with its nonce. Only pages after a bad one get a wrong start.
    const words = wordsOf(pages);
    const pageWords = this.#pageSize / 4;
    for (let nonce = this.#nonceAt / 4; nonce + pageWords < words.length; nonce += pageWords) {
      for (let at = 0; at < BLOCK_WORDS; at++)
        words[nonce + at] = words[nonce + pageWords + at] ^ this.#encryptedZeros[at];
    }
    const chain = wordsOf(this.#aes.encryptChained(keystream.subarray(0, BLOCK), pages));
    let authentic = 0;
    for (let mac = this.#macAt / 4; mac < words.length; mac += pageWords) {
      let difference = 0;
      for (let at = mac; at < mac + BLOCK_WORDS; at++) {
        difference |= words[at] ^ chain[at - BLOCK_WORDS];
        words[at] = 0;
        words[at + BLOCK_WORDS] = 0;
      }
      if (difference !== 0) break;
      authentic++;
    }
    return authentic;
  }

  #keystreamOf(pages: Uint8Array, startsFile: boolean): Uint8Array {
    const counters = this.#counters.subarray(0, pages.length);
    const [source, target] = [viewOf(pages), viewOf(counters)];
    for (let page = 0; page < pages.length; page += this.#pageSize) {
      writeCounters(target, page, source, page + this.#nonceAt);
    }
    const keystream = this.#aes.encryptEach(counters);
    return startsFile ? keystream.fill(0, CLEAR_FROM, CLEAR_TO) : keystream;
  }

  /** XORs the data and the MAC of each page with its keystream. */
  #apply(keystream: Uint8Array, pages: Uint8Array): void {
    const [words, mask] = [wordsOf(pages), wordsOf(keystream)];
    for (let page = 0; page < pages.length; page += this.#pageSize) {
      xorBlocks(words, mask, page / 4, (page + this.#nonceAt) / 4);
    }
  }
}

/** A view of the same memory, or a copy if that is not aligned. */
function wordsOf(bytes: Uint8Array): Int32Array {
  if (bytes.byteOffset % 4 !== 0) return new Int32Array(new Uint8Array(bytes).buffer);
  return new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
}

/** Writes a counter for each block from `start` up to the nonce. */
function writeCounters(counters: DataView, start: number, pages: DataView, nonceAt: number): void {
  const first = pages.getInt32(nonceAt, true);
  const third = pages.getInt32(nonceAt + 8, true);
  const fourth = pages.getInt32(nonceAt + 12, true);
  let count = pages.getInt32(nonceAt + 4, true);
  for (let at = start; at < nonceAt; at += BLOCK) {
    counters.setInt32(at, first, true);
    counters.setInt32(at + 4, count, true);
    counters.setInt32(at + 8, third, true);
    counters.setInt32(at + 12, fourth, true);
    count = (count + 1) | 0;
  }
}

function xorBlocks(words: Int32Array, mask: Int32Array, start: number, end: number): void {
  for (let at = start; at < end; at += 4) {
    words[at] ^= mask[at];
    words[at + 1] ^= mask[at + 1];
    words[at + 2] ^= mask[at + 2];
    words[at + 3] ^= mask[at + 3];
  }
}
