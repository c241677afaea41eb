// Hex that was typed or copied with a mistake in it. Without this it would be called plain text, or read as base64.

/** After any quote, bracket or prefix: an AMF marker, or the first byte of gzip, zlib or LZMA. */
const OPENING = /^\s*(?:(?:[xb]?["']|[[{]|\w[\w ]{0,300}\[\d*\] ?= ?\{)\s*)?(?=(0x|\\x)?(?:0\w|1[01f]|78|5d))/i;
const CLOSING = /["'\]}](?:;[^"'\]}]{0,400})?\s*$/;
/** A prefix, a group of digits, or a character that is neither those nor a separator. */
const TOKEN = /\b0x|\\x|([\da-f]+)|([^\s,:-])/giu;
const FEWEST_DIGITS = 8;
/** Text with more than one other character for this many digits is no hex. */
const DIGITS_PER_STRAY = 16;

/** What is wrong with `text` and where, if it is nearly hex. */
export function mistakeInHex(text: string): string | undefined {
  const opening = OPENING.exec(text);
  if (!opening) return undefined;
  const [{ length: start }, prefix] = opening;
  const inside = text.slice(start).replace(CLOSING, "");
  let [digits, groups, strays, oddGroups] = [0, 0, 0, 0];
  let stray: RegExpExecArray | undefined;
  let odd: RegExpExecArray | undefined;
  for (const token of inside.matchAll(TOKEN)) {
    const [, group, other] = token;
    if (other !== undefined && strays++ === 0) stray = token;
    if (group === undefined) continue;
    digits += group.length;
    groups++;
    // With a prefix, one digit is a byte.
    if (group.length % 2 === 1 && !(prefix && group.length === 1) && oddGroups++ === 0) odd = token;
  }
  const tolerated = Math.max(digits / DIGITS_PER_STRAY, 1);
  if (digits < FEWEST_DIGITS || strays > tolerated) return undefined;
  if (stray)
    return `The hex has ${JSON.stringify(stray[0])} at ${placeOf(text, start + stray.index)}, which is no hex digit.`;
  if (!odd || oddGroups > tolerated) return undefined;
  if (groups === 1) return `The hex has ${digits} digits, which is an odd number: one is missing or extra.`;
  return `The hex has a digit missing or extra in the group that starts at ${placeOf(text, start + odd.index)}.`;
}

function placeOf(text: string, at: number): string {
  let [line, lineStart] = [1, 0];
  for (const lineEnd of text.slice(0, at).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = lineEnd.index + lineEnd[0].length;
  }
  return `line ${line}, column ${at - lineStart + 1}`;
}
