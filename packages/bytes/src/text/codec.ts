/** One character set. Neither direction throws. */
export interface Codec {
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
}

/** The question mark, which is written for a character that the set lacks, as Windows does. */
export const SUBSTITUTE = 0x3f;

/** The character that is read for bytes with no meaning. */
export const REPLACEMENT = 0xfffd;

/** False for `undefined`, which is what a read past the end of the input gives. */
export function isBetween(value: number, least: number, most: number): boolean {
  return value >= least && value <= most;
}
