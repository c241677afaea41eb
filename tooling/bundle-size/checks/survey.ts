// Puts a character set through every code point and every sequence of bytes, and sums up the results in checksums.
// The same survey runs on the tables in Node, and on a bundle in each browser.

const BLOCK = 0x4000;
const ESCAPES = ["\x1b(B", "\x1b(J", "\x1b(I", "\x1b$B", "\x1b$@"];

/** The bytes at the edges of the ranges that decoders tell apart. */
const EDGES = "\0\n09@A\x7f\x80\x81\x84\x88\x8e\x8f\x90\xa0\xa1\xa3\xb0\xdf\xe3\xfc\xfe\xff";
const ISO_2022_JP_EDGES = [...ESCAPES, ..."\x1b\x1b$(B!\\~_`0\n\x0e\x80"];
/** Characters that make ISO-2022-JP change its mode, or that a set may lack. */
const MIXED_CHARACTERS = [..."a\\~?\n\x1b\x0e¥‾−ｱﾞ日€😀𠄌", "\ud800", "\udc00"];

const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

function checksum(values) {
  let sum = values.length;
  const isText = typeof values === "string";
  for (let at = 0; at < values.length; at++) {
    sum = Math.imul(sum ^ (sum >>> 15) ^ (isText ? values.charCodeAt(at) : values[at]), 0x01000193);
  }
  return sum;
}

/** Short random runs of `pieces`, the same each time. */
function randomRuns(pieces) {
  let seed = 1;
  const next = () => {
    seed = (seed * 48_271) % 0x7fffffff;
    return pieces[seed % pieces.length];
  };
  return Array.from({ length: 20_000 }, (_, run) => Array.from({ length: 2 + (run % 7) }, next).join(""));
}

/** A checksum for each part of the survey, under a name that says where to look if it differs. */
export function survey(charset, isMultiByte, { read, write }) {
  const sums = {};
  const readEach = (name, inputs) => {
    sums[`reading ${name}`] = checksum(inputs.map((bytes) => checksum(read(bytes))));
  };

  for (let first = 0; first < 0x11_0000; first += BLOCK) {
    // Lone surrogates are written too, each with a space after it.
    const characters = Array.from({ length: BLOCK }, (_, step) => String.fromCodePoint(first + step));
    const text = characters.join(first === 0xc000 ? " " : "");
    sums[`writing from U+${first.toString(16)}`] = checksum(write(text));
  }
  const everyByte = Array.from({ length: 256 }, (_, byte) => byte);
  readEach(
    "one byte",
    everyByte.map((byte) => Uint8Array.of(byte)),
  );
  if (!isMultiByte) return sums;

  const prefixes = { "euc-jp": ["", "\x8f"], "iso-2022-jp": ["", ...ESCAPES] }[charset] ?? [""];
  for (const prefix of prefixes) {
    const start = bytesOf(prefix);
    for (const lead of everyByte) {
      const pairs = everyByte.map((trail) => Uint8Array.of(...start, lead, trail));
      readEach(`${[...start, lead].map((byte) => byte.toString(16)).join(" ")} and one more byte`, pairs);
    }
  }
  for (let lead = 0x81; charset.startsWith("gb") && lead < 0xff; lead++) {
    const bytes = new Uint8Array(12_600 * 4);
    for (let step = 0; step < 12_600; step++) {
      bytes.set([lead, 0x30 + step / 1260, 0x81 + ((step / 10) % 126), 0x30 + (step % 10)], step * 4);
    }
    readEach(`${lead.toString(16)} and three more bytes`, [bytes]);
  }
  readEach("damaged text", randomRuns(charset === "iso-2022-jp" ? ISO_2022_JP_EDGES : EDGES).map(bytesOf));
  sums["writing mixed text"] = checksum(randomRuns(MIXED_CHARACTERS).map((text) => checksum(write(text))));
  return sums;
}
