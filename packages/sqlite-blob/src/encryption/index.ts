/**
 * AIR's encrypted databases, for those who have the key.
 * @module
 */
export { decryptDatabase, decryptingReader, isEncryptedDatabase } from "./decrypt.ts";
export { encryptDatabase, encryptFile } from "./encrypt.ts";
export type { FileReader } from "./file.ts";
