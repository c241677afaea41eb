/** Reads bits, highest first. Past the end it reads ones, which end every loop, and `isCut` tells. */
export class Bits {
  readonly #bytes: Uint8Array;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get isCut(): boolean {
    return this.#position > this.#bytes.length * 8;
  }

  read(count: number): number {
    let value = 0;
    for (const end = this.#position + count; this.#position < end; this.#position++) {
      value = value * 2 + (((this.#bytes[this.#position >> 3] ?? 0xff) >> (7 - (this.#position & 7))) & 1);
    }
    return value;
  }

  /** An unsigned Exp-Golomb number. */
  golomb(): number {
    let zeros = 0;
    while (this.read(1) === 0) zeros++;
    return 2 ** zeros - 1 + this.read(zeros);
  }
}
