// The words of command lines, as browsers quote them for bash and for cmd. Nothing is expanded, and nothing is run.
import { damaged } from "../error.ts";

export interface Word {
  text: string;
  /** The word's range in the source text. */
  start: number;
  end: number;
  /** True if the shell would substitute a variable or a command's output into the word. */
  isExpanded: boolean;
}

export type Command = Word[];

/** Takes the piece of a word that starts at `at`, and gives its text and its end. */
type ReadPiece = (source: string, at: number, word: Word) => [text: string, end: number];

const BASH = { space: /[ \t]+|\\\r?\n/y, ending: /[;&|\r\n]/y };
const CMD = { space: /[ \t]+|\^\r?\n/y, ending: /[&|\r\n]/y };
const ANSI_ESCAPE = /\\(?:x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|([0-7]{1,3})|(.))/gs;
const LETTERS: Record<string, string | undefined> = {
  ...{ a: "\x07", b: "\b", e: "\x1b", E: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" },
  ...{ "\\": "\\", "'": "'", '"': '"', "?": "?" },
};

export function bashCommands(source: string): Command[] {
  return commandsIn(source, BASH, bashPiece);
}

export function cmdCommands(source: string): Command[] {
  return commandsIn(source, CMD, cmdPiece);
}

function commandsIn(source: string, { space, ending }: typeof BASH, readPiece: ReadPiece): Command[] {
  const commands: Command[] = [[]];
  let word: Word | undefined;
  for (let at = 0; at < source.length; ) {
    const isEnding = matchAt(ending, source, at) !== undefined;
    const gap = isEnding ? source[at] : matchAt(space, source, at);
    if (gap !== undefined) {
      if (isEnding) commands.push([]);
      word = undefined;
      at += gap.length;
      continue;
    }
    if (!word) {
      word = { text: "", start: at, end: at, isExpanded: false };
      commands[commands.length - 1].push(word);
    }
    const [text, end] = readPiece(source, at, word);
    word.text += text;
    word.end = end;
    at = end;
  }
  return commands.filter((command) => command.length > 0);
}

function bashPiece(source: string, at: number, word: Word): [string, number] {
  if (source[at] === "'") {
    const end = closingQuote(source, at + 1, "'", "");
    return [source.slice(at + 1, end), end + 1];
  }
  if (source.startsWith("$'", at)) {
    const end = closingQuote(source, at + 2, "'", "\\");
    return [source.slice(at + 2, end).replace(ANSI_ESCAPE, ansiCharacter), end + 1];
  }
  if (source[at] === '"') {
    const end = closingQuote(source, at + 1, '"', "\\");
    const inside = source.slice(at + 1, end);
    word.isExpanded ||= /[$`]/.test(inside.replace(/\\./gs, ""));
    return [inside.replace(/\\(?:\n|([\\"$`]))/g, "$1"), end + 1];
  }
  word.isExpanded ||= /[$`]/.test(source[at]);
  return source[at] === "\\" ? [source[at + 1] ?? "", at + 2] : [source[at], at + 1];
}

function ansiCharacter(whole: string, hex?: string, unit?: string, octal?: string, letter?: string): string {
  if (letter !== undefined) return LETTERS[letter] ?? whole;
  return String.fromCharCode(octal === undefined ? Number.parseInt(hex ?? unit ?? "", 16) : Number.parseInt(octal, 8));
}

/**
 * Reverses the browser's quoting for cmd, which differs from how cmd would parse it. Browsers double every backslash,
 * and some put carets inside plain quotes. They write a line break as a caret and two line breaks. Old versions double
 * a quote.
 */
function cmdPiece(source: string, start: number): [string, number] {
  const opening = matchAt(/\^?"/y, source, start);
  if (!opening) return source[start] === "^" ? [source[start + 1] ?? "", start + 2] : [source[start], start + 1];
  const piece = /\^\r?\n\r?\n|\^?\\\^?([\\"$`])|"(")|(\^?")|\^?(.)/sy;
  let text = "";
  piece.lastIndex = start + opening.length;
  for (let match = piece.exec(source); match; match = piece.exec(source)) {
    const [, escaped, doubled, closing, plain] = match;
    if (closing) return [text, piece.lastIndex];
    text += escaped ?? doubled ?? plain ?? "\n";
  }
  throw unclosed();
}

function closingQuote(source: string, start: number, quote: string, escaping: string): number {
  for (let at = start; at < source.length; at += source[at] === escaping ? 2 : 1) if (source[at] === quote) return at;
  throw unclosed();
}

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

function unclosed(): Error {
  return damaged("The curl command is cut off inside quotes. A clipboard may end the text at its first zero byte.");
}
