// The words of a selector (Jakarta Messaging specification, "Message selector syntax").
import { RemotingFault } from "../../errors.ts";

export type Token = { at: number } & (
  | { kind: "literal"; value: string | number | boolean }
  | { kind: "name" | "symbol" | "end"; value: string }
);

/** They are not case-sensitive, and cannot name a header. */
const KEYWORDS = ["AND", "BETWEEN", "ESCAPE", "IN", "IS", "LIKE", "NOT", "NULL", "OR"];

const SPACE = /[ \t\f\r\n]*/y;
const STRING = /'(?:[^']|'')*'/y;
const NUMBER = /0x[\da-f]+l?|\d+l|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[fd]?/iy;
const WORD = /[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*/uy;
const SYMBOL = /<>|<=|>=|[=<>+\-*/(),]/y;

export function invalidSelector(problem: string, at: number): RemotingFault {
  return new RemotingFault(`The selector is not valid: ${problem} at character ${at + 1}.`);
}

/** The last token is the end. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let position = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const found = pattern.exec(text)?.[0];
    position += found?.length ?? 0;
    return found;
  };
  const takeToken = (at: number): Token => {
    const string = take(STRING);
    if (string) return { at, kind: "literal", value: string.slice(1, -1).replaceAll("''", "'") };
    const number = take(NUMBER);
    if (number) return { at, kind: "literal", value: numberOf(number) };
    const word = take(WORD);
    if (word) return wordToken(word, at);
    const symbol = take(SYMBOL);
    if (symbol) return { at, kind: "symbol", value: symbol };
    throw invalidSelector(text[at] === "'" ? "a string is not closed" : "an unknown sign stands", at);
  };
  for (take(SPACE); position < text.length; take(SPACE)) tokens.push(takeToken(position));
  return [...tokens, { at: position, kind: "end", value: "" }];
}

function wordToken(word: string, at: number): Token {
  const upper = /^[a-z]+$/i.test(word) ? word.toUpperCase() : "";
  if (upper === "TRUE" || upper === "FALSE") return { at, kind: "literal", value: upper === "TRUE" };
  return KEYWORDS.includes(upper) ? { at, kind: "symbol", value: upper } : { at, kind: "name", value: word };
}

/** Numbers are spelled as in Java: `0x1F`, `017`, `5L`, `1.5e3f`. */
function numberOf(text: string): number {
  if (/^0x/i.test(text)) return Number.parseInt(text, 16);
  return /^0[0-7]+l?$/i.test(text) ? Number.parseInt(text, 8) : Number.parseFloat(text);
}
