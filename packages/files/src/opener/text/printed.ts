// Bytes as Node and Python print them: `<Buffer 0a 0b>`, `ArrayBuffer { [Uint8Contents]: <0a 0b>, ... }`, `b'\n\x0b'`.
import { fromHex, toHex } from "@amfkit/bytes/core";
import { spacedHex } from "../../text/spellings.ts";
import { damaged } from "../error.ts";
import { checkRoom, type ReadSpelling, SHORTENED } from "./spelling.ts";

const NODE = /^(<Buffer |ArrayBuffer \{\s*\[Uint8Contents\]: <)([^>]*)(>(?:,\s*\[?byteLength\]?: \d+\s*\})?)$/;
const PYTHON = /^(?:b(['"])(.*)\1|bytearray\(b(['"])(.*)\3\))$/s;
const PYTHON_PIECE = /\\x([\da-fA-F]{2})|\\([0-7]{1,3})|\\(\r?\n|.)|(.)/gs;
const LETTERS: Record<string, string | undefined> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const PRINTED: Record<string, string | undefined> = { "\t": "\\t", "\n": "\\n", "\r": "\\r", "\\": "\\\\" };
/** Estimated memory for one number in a growing array. */
const BYTE_COST = 24;

export const readNodeBuffer: ReadSpelling = (text) => {
  const [, before, inside, after] = NODE.exec(text) ?? [];
  if (inside === undefined) return undefined;
  if (inside.includes("...")) throw damaged(SHORTENED);
  const content = fromHex(inside.replace(/\s+/g, ""));
  const spell = (edited: Uint8Array): string =>
    before + spacedHex(toHex(edited)) + after.replace(/\d+/, String(edited.length));
  return content && { name: "Node's printed bytes", content, spell };
};

export const readPythonBytes: ReadSpelling = (text, options) => {
  const match = PYTHON.exec(text);
  const [quote, inside] = [match?.[1] ?? match?.[3], match?.[2] ?? match?.[4]];
  // A literal with no escapes is probably the output of hexlify or b64encode, so leave it to those readers.
  if (quote === undefined || !inside?.includes("\\")) return undefined;
  checkRoom(inside, PYTHON_PIECE, BYTE_COST, options);
  const bytes: number[] = [];
  for (const [, hex, octal, escaped, plain] of inside.matchAll(PYTHON_PIECE)) {
    if (hex ?? octal) bytes.push(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal, 8));
    else if (escaped !== undefined) bytes.push(...unescaped(escaped));
    else if (plain === quote || !/[ -~]/.test(plain))
      throw damaged("The Python bytes are not one literal on one line.");
    else bytes.push(plain.charCodeAt(0));
  }
  const [before, after] = match?.[1] ? [`b${quote}`, quote] : [`bytearray(b${quote}`, `${quote})`];
  const spell = (edited: Uint8Array): string =>
    before + Array.from(edited, (byte) => repr(byte, quote)).join("") + after;
  return { name: "Python's printed bytes", content: Uint8Array.from(bytes), spell };
};

function unescaped(escaped: string): number[] {
  if (escaped.endsWith("\n")) return [];
  const character = /[\\'"]/.test(escaped) ? escaped : LETTERS[escaped];
  if (character === undefined) throw damaged(`The Python bytes have an escape that Python never prints: \\${escaped}.`);
  return [character.charCodeAt(0)];
}

function repr(byte: number, quote: string): string {
  const character = String.fromCharCode(byte);
  if (character === quote) return `\\${quote}`;
  return PRINTED[character] ?? (byte >= 0x20 && byte < 0x7f ? character : `\\x${byte.toString(16).padStart(2, "0")}`);
}
