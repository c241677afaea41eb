// AES-128 on whole blocks, from the runtime where it has node:crypto and from @noble/ciphers elsewhere. Web Crypto
// has no ECB and no CBC without padding, and is asynchronous, which SQLite's reads are not.
import { cbc, ecb } from "@noble/ciphers/aes.js";

export interface Aes {
  /** Encrypts each block by itself (ECB). */
  encryptEach(blocks: Uint8Array): Uint8Array;
  /** Encrypts each block XORed with the result before it, the first with `start` (CBC). */
  encryptChained(start: Uint8Array, blocks: Uint8Array): Uint8Array;
}

interface NodeCrypto {
  createCipheriv(name: string, key: Uint8Array, iv: Uint8Array | null): { update(input: Uint8Array): Uint8Array };
}

interface Host {
  process?: { getBuiltinModule?(name: string): NodeCrypto | undefined };
}

export function aesWith(key: Uint8Array): Aes {
  const native = (globalThis as Host).process?.getBuiltinModule?.("node:crypto");
  return native ? nativeAes(native, key) : portableAes(key);
}

function nativeAes({ createCipheriv }: NodeCrypto, key: Uint8Array): Aes {
  // When encrypting, update() holds no whole block back, and only final() would pad.
  const each = createCipheriv("aes-128-ecb", key, null);
  return {
    encryptEach: (blocks) => each.update(blocks),
    encryptChained: (start, blocks) => createCipheriv("aes-128-cbc", key, start).update(blocks),
  };
}

function portableAes(key: Uint8Array): Aes {
  return {
    encryptEach: (blocks) => ecb(key, { disablePadding: true }).encrypt(blocks),
    encryptChained: (start, blocks) => cbc(key, start, { disablePadding: true }).encrypt(blocks),
  };
}
