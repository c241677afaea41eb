// `[10, 11]`, `10 11`, Java's signed `[10, -127]`, `Uint8Array(2) [ 10, 11 ]`, `new byte[] {10, 11}`, and what
// JSON.stringify makes of a Buffer and of a Uint8Array.
import { damaged } from "../error.ts";
import type { PeelOptions } from "../peel.ts";
import { readHex } from "./hex.ts";
import { checkRoom, PIECE_COST, type ReadSpelling, SHORTENED } from "./spelling.ts";

const TYPE_NAME =
  /^(?:(?:new )?(?:Uint8Array|Int8Array|Buffer(?:\.from)?|Array|bytes|bytearray|s?byte ?\[\d*\]|\[\]byte) ?)?/;
const OPENING = new RegExp(`${TYPE_NAME.source}(?:\\(\\d+\\) ?)?\\(?[[{]?\\s*`);
const BUFFER_JSON = /^\{\s*"?type"?:\s*["']Buffer["'],\s*"?data"?:\s*\[\s*/;
const INDEXED_JSON = /^\{\s*"0"\s*:/;
/** Matches the end of the list. Chrome prints the array's own properties after the numbers. */
const CLOSING = /^,\s*buffer: |^,?[\]})\s;]*$/;
const LEFT_OUT = /^,?\s*(…|\.\.\.)/;
/** A shorter list that is no AMF is more likely ordinary JSON. */
const SHORTEST_UNKNOWN = 8;
/** Estimated memory for one member's text and its regular expression match. */
const MEMBER_COST = 256;

export const readDecimal: ReadSpelling = (text, options) => {
  const { isKnown, warn } = options;
  if (INDEXED_JSON.test(text)) return readIndexed(text, options);
  const before = (BUFFER_JSON.exec(text) ?? OPENING.exec(text))?.[0] ?? "";
  const rest = text.slice(before.length);
  const end = rest.search(/[^\d\s,-]|$/);
  checkRoom(rest.slice(0, end), /[^\s,]+/g, PIECE_COST, options);
  const words = rest.slice(0, end).match(/[^\s,]+/g) ?? [];
  const content = bytesOf(words);
  if (!content) return undefined;
  const inside = rest.slice(0, rest.lastIndexOf(words[words.length - 1], end - 1) + words[words.length - 1].length);
  const after = rest.slice(inside.length);
  const statedLength = Number(/\((\d+)\)/.exec(before)?.[1] ?? content.length);
  if (LEFT_OUT.test(after) || statedLength > content.length) throw damaged(SHORTENED);
  if (!CLOSING.test(after)) return undefined;

  const isNamed = /[A-Za-z]/.test(before);
  if (!isNamed && content.length < SHORTEST_UNKNOWN && !isKnown(content)) return undefined;
  if (!isNamed) warn({ code: "GUESSED", message: "The numbers were taken for bytes in decimal." });
  const isSigned = inside.includes("-") || before.includes("Int8");
  const separator = /[\s,]+/.exec(inside)?.[0].replace(/ +/, " ") ?? ", ";
  const spell = (edited: Uint8Array): string => {
    const numbers = Array.from(edited, (byte) => (isSigned && byte > 127 ? byte - 256 : byte));
    const closing = after.includes("buffer:") ? "]" : after;
    const list = before.replace(/(?<=[([])\d+(?=[)\]])/, String(edited.length)) + numbers.join(separator) + closing;
    // A bare list such as `10 11` could be read back as hex. In brackets it cannot.
    return readHex(list, options) ? `[${numbers.join(", ")}]` : list;
  };
  return { name: "decimal text", content, spell };
};

/** `{"0":10,"1":11}` */
function readIndexed(text: string, options: PeelOptions): ReturnType<ReadSpelling> {
  checkRoom(text, /,/g, MEMBER_COST, options);
  const members = text
    .slice(1, -1)
    .split(",")
    .map((member) => /^\s*"(\d+)"\s*:\s*(-?\d+)\s*$/.exec(member));
  if (!text.endsWith("}") || members.some((member, index) => member?.[1] !== String(index))) return undefined;
  const content = bytesOf(members.map((member) => member?.[2] ?? ""));
  return content && { name: "decimal text", content, spell: (edited) => JSON.stringify({ ...edited }) };
}

/** Parses the numbers as all signed or all unsigned bytes. It rejects a leading zero, which suggests hex. */
function bytesOf(words: string[]): Uint8Array | undefined {
  if (words.length < 2 || !words.every((word) => /^(0|-?[1-9]\d{0,2})$/.test(word))) return undefined;
  const numbers = words.map(Number);
  const [least, most] = numbers.some((number) => number < 0) ? [-128, 127] : [0, 255];
  return numbers.every((number) => number >= least && number <= most) ? Uint8Array.from(numbers) : undefined;
}
