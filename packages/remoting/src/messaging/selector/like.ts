/**
 * The unit of work is a step: one character through the automaton below. Native string comparison handles this many
 * characters in the same time.
 */
export const CHARACTERS_COMPARED_PER_STEP = 256;

export interface LikePattern {
  /** An upper bound on the work of `matches`. */
  stepsFor(text: string): number;
  matches(text: string): boolean;
}

const ANY_ONE = 1;
const ANY_RUN = 2;

/** A character that stands for itself, or a wildcard. */
type Item = string | typeof ANY_ONE | typeof ANY_RUN;

/** Returns `undefined` if the pattern ends in its escape character. */
export function parseLike(text: string, escapeCharacter: string | undefined): LikePattern | undefined {
  const items: Item[] = [];
  let isEscaped = false;
  for (const character of text) {
    if (isEscaped) items.push(character);
    else if (character !== escapeCharacter)
      items.push(character === "_" ? ANY_ONE : character === "%" ? ANY_RUN : character);
    isEscaped = !isEscaped && character === escapeCharacter;
  }
  if (isEscaped) return undefined;
  return items.includes(ANY_ONE) ? automatonFor(items) : searchFor(items);
}

/** A pattern without `_` is pieces of text to find in order, which the engine's own search does. */
function searchFor(items: Item[]): LikePattern {
  const pieces = [""];
  for (const item of items) {
    if (item === ANY_RUN) pieces.push("");
    else pieces[pieces.length - 1] += item;
  }
  const [first, middle, last] = [pieces[0], pieces.slice(1, -1), pieces[pieces.length - 1]];
  const longest = Math.max(0, ...middle.map((piece) => piece.length));
  return {
    stepsFor: (text) => (text.length * longest) / CHARACTERS_COMPARED_PER_STEP,
    matches(text) {
      if (pieces.length === 1) return text === first;
      if (!text.startsWith(first) || !text.endsWith(last)) return false;
      let position = first.length;
      for (const piece of middle) {
        const start = text.indexOf(piece, position);
        if (start < 0) return false;
        position = start + piece.length;
      }
      return position <= text.length - last.length;
    },
  };
}

/**
 * An automaton that follows all readings at once (Baeza-Yates and Gonnet's shift-and). Bit n of the state says that
 * the pattern's first n characters match. It reads a text once and never goes back, whatever the pattern.
 */
function automatonFor(items: Item[]): LikePattern {
  const statesAfter = new Map<string, bigint>();
  let statesAfterAny = 0n;
  let statesKeptByRun = 0n;
  let finalState = 1n;
  for (const item of items) {
    if (item === ANY_RUN) {
      statesKeptByRun |= finalState;
      continue;
    }
    finalState <<= 1n;
    if (item === ANY_ONE) statesAfterAny |= finalState;
    else statesAfter.set(item, (statesAfter.get(item) ?? 0n) | finalState);
  }
  return {
    stepsFor: (text) => text.length,
    matches(text) {
      let state = 1n;
      for (const character of text) {
        const allowed = statesAfterAny | (statesAfter.get(character) ?? 0n);
        state = ((state << 1n) & allowed) | (state & statesKeptByRun);
        if (state === 0n) return false;
      }
      return (state & finalState) !== 0n;
    },
  };
}
