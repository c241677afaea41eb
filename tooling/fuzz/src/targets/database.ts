import { albumDatabase, indexedDatabase } from "@amfkit/samples/air-database";
import { SqliteBlobError } from "@amfkit/sqlite-blob";
import { decryptDatabase, encryptDatabase } from "@amfkit/sqlite-blob/encryption";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { ACCEPTED, attempt, check, checkSameBytes, IMAGE_INPUTS, type Target } from "../engine/target.ts";

const KEY = Buffer.from("a key for fuzzing").subarray(0, 16);
const PLAIN = [await albumDatabase(), await indexedDatabase()];

/** A plain file goes through the rebuild, and the result through the cipher. */
export const databaseFile: Target = {
  inputs: IMAGE_INPUTS,
  seeds: () => PLAIN,
  mutate: byteMutator({ inPlace: 0.95 }),
  run(input) {
    attempt(SqliteBlobError, () => decryptDatabase(input, KEY));
    const encrypted = attempt(SqliteBlobError, () => encryptDatabase(input, KEY));
    if (encrypted.error) return encrypted.code;
    const plain = decryptDatabase(encrypted.value, KEY);
    const again = encryptDatabase(plain, KEY);
    checkSameBytes(decryptDatabase(again, KEY), plain, "Encrypting again");
    // The input picks a byte to damage.
    const at = input.reduce((sum, byte) => (sum * 31 + byte) % again.length, 0);
    again[at] ^= 1 << (at % 8);
    check(attempt(SqliteBlobError, () => decryptDatabase(again, KEY)).error, "A flipped bit goes unnoticed");
    return ACCEPTED;
  },
};
