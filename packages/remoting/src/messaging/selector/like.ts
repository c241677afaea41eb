/**
 * A LIKE pattern as an automaton that follows all readings at once (Baeza-Yates and Gonnet's shift-and). Bit n of the
 * state says that the pattern's first n characters match. It reads a text once and never goes back, whatever the pattern.
 */
export class LikePattern {
  /** For each character of the pattern, the states that it leads to. */
  readonly #byCharacter = new Map<string, bigint>();
  /** The states that `_` leads to. */
  #byAny = 0n;
  /** The states that a `%` keeps. */
  #kept = 0n;
  #last = 1n;

  /** Gives `undefined` if the pattern ends in its escape character. */
  static parse(text: string, escapeCharacter: string | undefined): LikePattern | undefined {
    const pattern = new LikePattern();
    let isEscaped = false;
    for (const character of text) {
      if (!isEscaped && character === escapeCharacter) {
        isEscaped = true;
        continue;
      }
      pattern.#add(character, isEscaped ? "" : character);
      isEscaped = false;
    }
    return isEscaped ? undefined : pattern;
  }

  matches(text: string): boolean {
    let state = 1n;
    for (const character of text) {
      const allowed = this.#byAny | (this.#byCharacter.get(character) ?? 0n);
      state = ((state << 1n) & allowed) | (state & this.#kept);
      if (state === 0n) return false;
    }
    return (state & this.#last) !== 0n;
  }

  #add(character: string, meaning: string): void {
    if (meaning === "%") {
      this.#kept |= this.#last;
      return;
    }
    this.#last <<= 1n;
    if (meaning === "_") this.#byAny |= this.#last;
    else this.#byCharacter.set(character, (this.#byCharacter.get(character) ?? 0n) | this.#last);
  }
}
