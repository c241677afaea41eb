/** A place in a text, counted from 1. */
export interface Position {
  line: number;
  column: number;
}

export const BOM = "\uFEFF";

/** Computes the line and column of `index`. It is called on demand, so that decoding does not have to count lines. */
export function positionOf(text: string, index: number): Position {
  let line = 1;
  let lineStart = text.startsWith(BOM) ? 1 : 0;
  for (let at = 0; at < index; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x0a || (code === 0x0d && text.charCodeAt(at + 1) !== 0x0a)) {
      line++;
      lineStart = at + 1;
    }
  }
  return { line, column: Math.max(index - lineStart, 0) + 1 };
}

export function describePosition({ line, column }: Position): string {
  return `line ${line}, column ${column}`;
}
