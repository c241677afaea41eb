// `0a0b01`, `0A 0B 01`, `0a:0b:01`, `0A-0B-01`, `\x0a\x0b`, `[0x0a, 0x0b]`, SQL's `X'0A0B'` and `0x0A0B`,
// and an array in C, as `xxd -i` prints it.
import { fromHex, toHex } from "@amfkit/bytes/core";
import { damaged } from "../error.ts";
import { startsLikeDump } from "./hex-dump.ts";
import { checkRoom, lineEndOf, PIECE_COST, piecesOf, type ReadSpelling, unquote } from "./spelling.ts";

const OPENING = /^([xXb]?["']|[[{])/;
const PREFIX = /\b0x|\\x/gi;
const NOT_DIGITS = /[\s,:-]+/;
const C_ARRAY = /^(\w[\w ]{0,300}\[\d*\] ?= ?\{\s*)(0x[^{}]*)(\};?(?:\s*\w[\w ]{0,300}= ?(\d+);)?)$/i;

export const readCArray: ReadSpelling = (text, options) => {
  const [, before, inside, after, statedLength] = C_ARRAY.exec(text) ?? [];
  const hex = inside === undefined ? undefined : readHex(inside.trimEnd(), options);
  if (!hex) return undefined;
  const { content } = hex;
  if (statedLength !== undefined && Number(statedLength) !== content.length) {
    throw damaged(`The C array has ${content.length} bytes, but its length is given as ${statedLength}.`);
  }
  const indent = /(?<![ \t])[ \t]*$/.exec(before)?.[0] ?? "";
  const spell = (edited: Uint8Array): string =>
    before.replace(/(?<=\[)\d+/, String(edited.length)) +
    hex.spell(edited).replaceAll("\n", `\n${indent}`) +
    inside.slice(inside.trimEnd().length) +
    after.replace(/\d+(?=;$)/, String(edited.length));
  return { name: "a C array", content, spell };
};

export const readHex: ReadSpelling = (text, options) => {
  const [before, inside, after] = unquote(text, OPENING);
  const prefix = /^\s*(0x|\\x)/i.exec(inside)?.[1] ?? "";
  // Without prefixes, a list in brackets is more likely decimal.
  if (/[[{]/.test(before) && prefix === "") return undefined;
  if (/[^\da-fx\\\s,:-]/i.test(inside)) return undefined;
  checkRoom(inside, /[\da-f]+/gi, PIECE_COST, options);
  const bare = prefix === "" ? inside : inside.replace(PREFIX, " ");
  if (/[^\da-f\s,:-]/i.test(bare)) return undefined;
  // A line may break inside a byte, but no other separator may.
  const isRun = !/[ \t,:-]/.test(bare.trim());
  const groups = bare.split(NOT_DIGITS).filter((group) => group !== "");
  const whole = groups.map((group) => (prefix !== "" && group.length === 1 ? `0${group}` : group));
  if (!isRun && whole.some((group) => group.length % 2 !== 0)) return undefined;
  const content = fromHex(whole.join(""));
  if (!content?.length) return undefined;
  const spell = (edited: Uint8Array): string => {
    const grouped = before + spellLike(inside.trim(), prefix, edited) + after;
    // In text such as `0a0b 01`, the first group would be read back as a dump's offset.
    return startsLikeDump(grouped) ? prefix + toHex(edited).toLowerCase() : grouped;
  };
  return { name: "hex text", content, spell };
};

/** Follows the case, the grouping and the line length of `model`. */
function spellLike(model: string, prefix: string, bytes: Uint8Array): string {
  const digits = /[A-F]/.test(model) ? toHex(bytes) : toHex(bytes).toLowerCase();
  const [firstLine, secondLine] = model.split(/[\r\n]+/, 2);
  const groups = firstLine.replace(PREFIX, " ").match(/[\da-f]+/gi) ?? [];
  const evenLength = (group = ""): number => Math.max(2, group.length + (group.length % 2));
  const lineLength = secondLine === undefined ? digits.length : groups.reduce((sum, each) => sum + evenLength(each), 0);
  const groupLength = groups.length > 1 ? evenLength(groups[0]) : digits.length;
  const separator = NOT_DIGITS.exec(firstLine)?.[0] ?? "";
  const spellLine = (line: string): string => prefix + piecesOf(line, groupLength).join(separator + prefix);
  return piecesOf(digits, Math.max(lineLength, 2))
    .map(spellLine)
    .join(separator.trim() + lineEndOf(model));
}
