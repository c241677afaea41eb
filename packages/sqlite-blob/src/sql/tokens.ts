// SQLite's tokens, so that a change to a statement never reaches into a literal, a quoted name or a comment.

export interface Token {
  kind: "word" | "quoted" | "parameter" | "symbol";
  text: string;
  /** The lower-cased word or the symbol. It is empty for parameters and quoted text, so they never match a keyword. */
  key: string;
  start: number;
  end: number;
}

/** Replaces the part of a statement from `start` to `end` with `text`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

const CLOSERS: Record<string, string> = { "'": "'", '"': '"', "`": "`", "[": "]", "--": "\n", "/*": "*/" };
const LETTER = String.raw`[\w$\u0080-\uffff]`;
/** As in Tcl, a name may have `::` in it and an index after it. */
const PARAMETER = String.raw`\?\d*|[:@$](?:::)*${LETTER}+(?:::${LETTER}*)*(?:\([^\s()]*\))?`;
/** What opens a comment or a quote, a parameter, a word or number, or any other character but white space. */
const TOKEN_START = String.raw`(--|/\*|['"\`[])|(${PARAMETER})|((?!\ufeff)${LETTER}+)|[^ \t-\r\ufeff]`;

/** The tokens without the comments. A quote or comment that is not closed runs to the end. */
export function tokensOf(sql: string): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN_START, "g");
  for (let match = pattern.exec(sql); match; match = pattern.exec(sql)) {
    const [, opener, parameter, word] = match;
    if (opener) pattern.lastIndex = endOfSpan(sql, opener, pattern.lastIndex);
    if (opener === "--" || opener === "/*") continue;
    const text = sql.slice(match.index, pattern.lastIndex);
    const kind = opener ? "quoted" : parameter ? "parameter" : word ? "word" : "symbol";
    tokens.push({ kind, text, key: opener || parameter ? "" : fold(text), start: match.index, end: pattern.lastIndex });
  }
  return tokens;
}

function endOfSpan(sql: string, opener: string, from: number): number {
  const closer = CLOSERS[opener];
  let at = sql.indexOf(closer, from);
  // A doubled quote stands for itself.
  while (at >= 0 && closer === opener && sql[at + 1] === closer) at = sql.indexOf(closer, at + 2);
  return at < 0 ? sql.length : at + closer.length;
}

/** The name that a token spells. */
export function nameIn({ kind, text }: Token): string {
  if (kind !== "quoted") return text;
  const inside = text.slice(1, -1);
  return text[0] === "[" ? inside : inside.replaceAll(text[0] + text[0], text[0]);
}

/** The type that some tokens spell, without quotes. */
export function typeIn(tokens: Token[]): string {
  return tokens.map(nameIn).join(" ");
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Lower-cases a name for comparison. SQLite ignores the case of ASCII letters only. */
export function fold(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** The statement with these edits, which must not overlap. */
export function edited(sql: string, edits: Edit[]): string {
  let result = "";
  let done = 0;
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start)) {
    result += sql.slice(done, start) + text;
    done = end;
  }
  return result + sql.slice(done);
}
