// Lines of an offset, bytes in hex and perhaps the same bytes as text: xxd, hexdump, od, Wireshark, browsers' panels.
import { concatBytes, fromHex, toHex } from "@amfkit/bytes/core";
import { damaged, tooLarge } from "../error.ts";
import { checkRoom, lineEndOf, piecesOf, type ReadSpelling } from "./spelling.ts";

const FIRST_LINE = /^(?:0x)?([\da-f]{4,16})(:?)[ \t]+([\da-f]+)\b/i;
const LINE = /^(?:0x)?([\da-f]{4,16}):?(?:[ \t]+(.*))?$/is;
const LONGEST_LINE = 1024;
const BYTES_PER_LINE = 16;
/** Estimated memory for one line: its text, its `Row` and two views of its bytes. */
const ROW_COST = 512;
/** Only od counts in octal or decimal, and with this many digits. */
const OD_OFFSET_DIGITS = 7;

interface Row {
  line: number;
  offset: string;
  bytes: Uint8Array;
  /** A line with an asterisk follows: the row repeats up to the next offset. */
  repeats: boolean;
}

/** True if `text` starts with an offset, which either has a colon or is longer than the group of digits after it. */
export function startsLikeDump(text: string): boolean {
  const [, offset, colon, group] = FIRST_LINE.exec(text) ?? [];
  return offset !== undefined && (colon !== "" || offset.length > group.length);
}

export const readHexDump: ReadSpelling = (text, options) => {
  if (!startsLikeDump(text)) return undefined;
  const [, offset, colon, group] = FIRST_LINE.exec(text) as RegExpExecArray;
  checkRoom(text, /\r\n?|\n/g, ROW_COST, options);
  const rows = rowsOf(text);
  // Without options, hexdump and od -x print 16-bit words with the low byte last, and end with the length.
  const hasSwappedWords = colon === "" && group.length === 4 && rows.at(-1)?.bytes.length === 0;
  if (hasSwappedWords) for (const { bytes } of rows) swapPairs(bytes);
  const radixes = offset.length === OD_OFFSET_DIGITS ? [16, 8, 10] : [16];
  const gaps = radixes.map((radix) => firstGap(rows, radix, hasSwappedWords));
  if (!gaps.includes(0)) throw damaged(`The hex dump has bytes missing or added before line ${Math.max(...gaps)}.`);
  const content = join(rows, radixes[gaps.indexOf(0)], options.maxOutputBytes);
  const caveat = "The hex dump is written in the layout of xxd.";
  return { name: "a hex dump", content, caveat, spell: (edited) => dump(edited).join(lineEndOf(text)) };
};

function rowsOf(text: string): Row[] {
  const rows: Row[] = [];
  for (const [index, untrimmed] of text.split(/\r\n?|\n/).entries()) {
    const line = untrimmed.trim();
    const match = line.length <= LONGEST_LINE ? LINE.exec(line) : null;
    if (match) rows.push({ line: index + 1, offset: match[1], bytes: bytesOf(match[2] ?? ""), repeats: false });
    else if (line === "*") rows[rows.length - 1].repeats = true;
    else if (line !== "") throw damaged(`Line ${index + 1} of the hex dump is not an offset followed by bytes.`);
  }
  return rows;
}

function bytesOf(line: string): Uint8Array {
  const words = line.split(/\s+/);
  const bytes: number[] = [];
  let rest = words.join("");
  for (const word of words) {
    const group = fromHex(word);
    if (!group || isTextColumn(rest, bytes)) break;
    bytes.push(...group);
    rest = rest.slice(word.length);
  }
  return Uint8Array.from(bytes);
}

/**
 * True if `rest` is the text column for `bytes`. That column can look like hex, so it is compared with the bytes.
 * `rest` has no spaces.
 */
function isTextColumn(rest: string, bytes: number[]): boolean {
  if (rest.length > bytes.length) return false;
  const shown = bytes.filter((byte) => byte !== 0x20);
  const fits = (byte: number, at: number): boolean =>
    byte > 0x20 && byte < 0x7f ? rest.charCodeAt(at) === byte : !/\w/.test(rest[at]);
  return shown.length === rest.length && shown.every(fits);
}

function swapPairs(bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += 2) bytes.subarray(at, at + 2).reverse();
}

/** How many bytes the offsets give to a row. */
function spanOf(rows: Row[], index: number, radix: number): number {
  const [row, next] = [rows[index], rows[index + 1]];
  return next ? Number.parseInt(next.offset, radix) - Number.parseInt(row.offset, radix) : row.bytes.length;
}

/** The number of the first line whose offset does not follow from the line before, or 0. */
function firstGap(rows: Row[], radix: number, isPadded: boolean): number {
  const index = rows.findIndex(({ bytes: { length }, repeats }, index) => {
    const span = spanOf(rows, index, radix);
    if (repeats) return !(span >= length && span % length === 0);
    return span !== length && !(isPadded && index === rows.length - 2 && span === length - 1);
  });
  return index < 0 ? 0 : (rows[index + 1] ?? rows[index]).line;
}

function join(rows: Row[], radix: number, limit: number): Uint8Array {
  const spans = rows.map((_, index) => spanOf(rows, index, radix));
  const repeated = spans.reduce((sum, span, index) => sum + (rows[index].repeats ? span : 0), 0);
  if (repeated > limit) throw tooLarge("hex dump", limit);
  return concatBytes(rows.map(({ bytes }, index) => filledWith(bytes, spans[index])));
}

function filledWith(pattern: Uint8Array, length: number): Uint8Array {
  if (length <= pattern.length) return pattern.subarray(0, length);
  const filled = new Uint8Array(length);
  filled.set(pattern);
  for (let done = pattern.length; done < length; done *= 2) filled.copyWithin(done, 0, done);
  return filled;
}

function dump(bytes: Uint8Array): string[] {
  return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, index) => {
    const offset = index * BYTES_PER_LINE;
    const row = bytes.subarray(offset, offset + BYTES_PER_LINE);
    const digits = piecesOf(toHex(row).toLowerCase(), 4).join(" ");
    const text = String.fromCharCode(...row).replace(/[^ -~]/g, ".");
    return `${offset.toString(16).padStart(8, "0")}: ${digits.padEnd(39)}  ${text}`;
  });
}
