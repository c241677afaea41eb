const LONGEST_HASHED = 16_383;

/**
 * For a string that references may repeat. V8 hashes a long string by its length alone, so each lookup in an encoder's
 * table would read all others of that length. Strings that have been property names are told apart by identity.
 */
export function shareable(text: string): string {
  return text.length > LONGEST_HASHED ? Object.keys({ [text]: 0 })[0] : text;
}
