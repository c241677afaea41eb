// AES-128 on whole blocks, from the runtime where it has node:crypto and from @noble/ciphers elsewhere. Web Crypto
// has no ECB and no CBC without padding, and is asynchronous, which SQLite's reads are not.
import { cbc, ecb } from "@noble/ciphers/aes.js";

export const BLOCK = 16;
/** The smallest result that is freed early. Smaller ones may be part of a shared pool. */
const WORTH_FREEING = 1 << 14;

/** AES-128 under one key. A method's result is valid only until the next call of that method. */
export interface Aes {
  /** Encrypts each block by itself (ECB). */
  encryptEach(blocks: Uint8Array): Uint8Array;
  /** Encrypts each block XORed with the result before it, the first with `start` (CBC). */
  encryptChained(start: Uint8Array, blocks: Uint8Array): Uint8Array;
}

interface NodeCipher {
  update(input: Uint8Array): Uint8Array;
}

interface NodeCrypto {
  createCipheriv(name: string, key: Uint8Array, iv: Uint8Array | null): NodeCipher;
}

interface Host {
  process?: { getBuiltinModule?(name: string): NodeCrypto | undefined };
}

export function aesWith(key: Uint8Array): Aes {
  const native = (globalThis as Host).process?.getBuiltinModule?.("node:crypto");
  return native ? nativeAes(native, key) : portableAes(key);
}

function nativeAes({ createCipheriv }: NodeCrypto, key: Uint8Array): Aes {
  const encryptEach = updaterOf(createCipheriv("aes-128-ecb", key, null));
  // Creating a cipher costs as much as encrypting 30 KiB. So one CBC cipher is reused, and its leftover state is XORed
  // into the first block of each chain to cancel it.
  const state = new Uint8Array(BLOCK);
  const chain = updaterOf(createCipheriv("aes-128-cbc", key, new Uint8Array(BLOCK)));
  return {
    encryptEach,
    encryptChained(start, blocks) {
      const toggleFirstBlock = (): void => {
        for (let at = 0; at < BLOCK; at++) blocks[at] ^= start[at] ^ state[at];
      };
      toggleFirstBlock();
      const result = chain(blocks);
      toggleFirstBlock();
      state.set(result.subarray(-BLOCK));
      return result;
    },
  };
}

/**
 * Wraps `cipher.update`, which returns every whole block at once when encrypting, so `final()` is never needed. Each
 * result is newly allocated, and garbage collection comes too late for the memory to be reused from the processor's
 * cache. So the previous result is freed here, where the runtime has `ArrayBuffer.transfer`.
 */
function updaterOf(cipher: NodeCipher): NodeCipher["update"] {
  let last: { transfer?(length: number): unknown } | undefined;
  return (blocks) => {
    last?.transfer?.(0);
    const result = cipher.update(blocks);
    const ownsMuchMemory = result.length >= WORTH_FREEING && result.length === result.buffer.byteLength;
    last = ownsMuchMemory ? (result.buffer as typeof last) : undefined;
    return result;
  };
}

function portableAes(key: Uint8Array): Aes {
  return {
    encryptEach: (blocks) => ecb(key, { disablePadding: true }).encrypt(blocks),
    encryptChained: (start, blocks) => cbc(key, start, { disablePadding: true }).encrypt(blocks),
  };
}
