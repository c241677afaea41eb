// The targets that measure memory take a small pattern as their input, and repeat it into a flood.

export const REPEATS = 4096;
export const LONGEST_PATTERN = 400;
/** Compiled code and caches come and go. */
export const NOISE_BYTES = 200_000;
/** In a pattern, these bytes become letters and digits that differ from one repeat to the next. */
const [FAST_LETTER, SLOW_LETTER, DIGIT] = [0xf5, 0xf6, 0xf7];
/** None of them needs an escape in JSON or XML. */
const LETTERS = Buffer.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%()*+,-./");

/** Hex, with text in single quotes. */
export function bytesOf(spelled: string): Buffer {
  const digits = spelled.replace(/'([^']*)'/g, (_, text: string) => Buffer.from(text).toString("hex"));
  return Buffer.from(digits.replaceAll(" ", ""), "hex");
}

export function repeatsOf(pattern: Uint8Array): Uint8Array[] {
  return Array.from({ length: REPEATS }, (_, index) => {
    const varying: Record<number, number> = {
      [FAST_LETTER]: LETTERS[index % 64],
      [SLOW_LETTER]: LETTERS[index >> 6],
      [DIGIT]: 0x30 + (index % 10),
    };
    return pattern.map((byte) => varying[byte] ?? byte);
  });
}
