/** One character set. Neither direction throws. */
export interface Codec {
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
}

/** What is written for a character that the set lacks, as Windows does. */
export const SUBSTITUTE = "?";
