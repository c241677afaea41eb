const PIECES_PER_RUN = 4096;

/** Joins pieces in runs. With `+=`, millions of tiny pieces would each keep a node many times their size. */
export class TextBuilder {
  #text = "";
  #pieces: string[] = [];

  add(piece: string): void {
    if (this.#pieces.push(piece) >= PIECES_PER_RUN) this.finish();
  }

  finish(): string {
    this.#text += this.#pieces.join("");
    this.#pieces = [];
    return this.#text;
  }
}
