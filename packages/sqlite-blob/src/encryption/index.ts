/**
 * Decrypts and encrypts AIR's databases, given their 16-byte key.
 * @module
 */
export { decryptDatabase, decryptingReader, isEncryptedDatabase } from "./decrypt.ts";
export { encryptDatabase, encryptFile } from "./encrypt.ts";
export type { FileReader } from "./file.ts";
