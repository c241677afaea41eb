// Escapes text from a file, so that it cannot control a terminal, hide characters, or reorder or break a line.

/**
 * C0, DEL, C1, the bidirectional controls, the line and paragraph separators, the zero-width space, the byte-order
 * mark, and halves of surrogate pairs.
 */
const UNSAFE = /[^ -~\xa0-\u{10ffff}]|[\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufeff]/gu;
const NEEDS_ESCAPES = /[^ !#-[\]-~]/;
const SHORT_ESCAPES: Record<string, string | undefined> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escaped(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** `text` on one line, with every control character spelled as in JSON. */
export function safeText(text: string): string {
  return text.replace(UNSAFE, escaped);
}

/** A JSON string that is safe to print. It parses to `text`. */
export function jsonString(text: string): string {
  return NEEDS_ESCAPES.test(text) ? safeText(JSON.stringify(text)) : `"${text}"`;
}

/** Whether a text box would alter or hide some of `text`: it turns every CR into LF, for one. */
export function needsEscapes(text: string): boolean {
  return text.replace(/[\n\t]/g, "").search(UNSAFE) >= 0;
}

/** `text` made safe by `spell`. Past `longest` characters it is cut, never inside a surrogate pair, and ends in `…`. */
export function shortened(text: string, longest: number, spell: (text: string) => string = safeText): string {
  return text.length <= longest ? spell(text) : `${spell(text.slice(0, longest).replace(/[\ud800-\udbff]$/, ""))}…`;
}
