const LONGEST_HASHED = 16_383;

/**
 * Prepares a string that references may repeat for being encoded again. V8 hashes a long string by its length alone, so
 * each lookup in an encoder's table would compare it with all others of that length. Using the string as a property
 * name interns it, and interned strings are compared by identity.
 */
export function shareable(text: string): string {
  return text.length > LONGEST_HASHED ? Object.keys({ [text]: 0 })[0] : text;
}
