// Text from a file must not drive the terminal, nor reorder or break the line that it stands in.

/** C0, DEL, C1, the bidirectional controls, the line and paragraph separators, and halves of surrogate pairs. */
const UNSAFE = /[^ -~\xa0-\u{10ffff}]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;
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
