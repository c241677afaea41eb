const PIECES_PER_RUN = 4096;
const UNITS_PER_RUN = 65_536;

/**
 * Joins pieces of text in batches. With `+=`, the engine would keep a rope node for each piece, which is many times the
 * size of a tiny piece.
 */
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

/**
 * Replaces the white space that `space` matches. It splits and joins, because `replace` would keep a rope node for each
 * match in a long text.
 */
export function replaceSpace(text: string, space: RegExp, replacement: string): string {
  if (text.search(space) < 0) return text;
  let result = "";
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + UNITS_PER_RUN;
    if (text.startsWith("\r\n", end - 1)) end++;
    result += text.slice(start, end).split(space).join(replacement);
  }
  return result;
}
