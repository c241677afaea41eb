// Each multi-byte set's ranges of bytes and its exceptions, from the WHATWG Encoding Standard's section for it.
import { isBetween, REPLACEMENT } from "./codec.ts";
import { FOUR_BYTE_POINTERS, fourByteCharacters, fourByteCode, type Index, pairs, readIndex } from "./indexes.ts";
import { type MultiByteSet, pairSize } from "./multi-byte.ts";

const DAMAGED = "\ufffd";

const isHighLead = (byte: number): boolean => isBetween(byte, 0x81, 0xfe);
const isDigit = (byte: number): boolean => isBetween(byte, 0x30, 0x39);

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, step) => first + step);
}

/** The yen sign, the overline and the minus sign are written as characters that look like them. */
function addJapaneseLookalikes(codeOf: Uint32Array): void {
  codeOf[0xa5] = 0x5c;
  codeOf[0x203e] = 0x7e;
  codeOf[0x2212] = codeOf[0xff0d];
}

/** Section 12.3. */
function shiftJis(): MultiByteSet {
  return {
    table: "shift_jis",
    codes: [0x80].concat(range(0xa1, 0xdf), pairs(0x81, 0x9f, 0x40), pairs(0xe0, 0xfc, 0x40)),
    isLead: (byte) => isBetween(byte, 0x81, 0x9f) || isBetween(byte, 0xe0, 0xfc),
    // NEC's copy of IBM's extension, and then the characters for private use.
    isReadOnly: (code) => isBetween(code >> 8, 0xed, 0xf9),
    adjust: addJapaneseLookalikes,
  };
}

/** Section 12.1. The characters of JIS X 0212 take three bytes, of which the first is 8F. They are never written. */
export function eucJp(): MultiByteSet {
  let jis0212: Index | undefined;
  return {
    table: "euc-jp",
    codes: pairs(0x8e, 0x8e, 0xa1).concat(pairs(0xa1, 0xfe, 0xa1)),
    isLead: (byte) => byte === 0x8e || byte === 0x8f || isBetween(byte, 0xa1, 0xfe),
    adjust: addJapaneseLookalikes,
    readOther(bytes, at) {
      if (bytes[at] !== 0x8f || !isBetween(bytes[at + 1], 0xa1, 0xfe)) return undefined;
      jis0212 ??= readIndex("euc-jp", pairs(0xa1, 0xfe, 0xa1), 0x8f);
      const codePoint = jis0212[(bytes[at + 1] << 8) | bytes[at + 2]];
      return [String.fromCharCode(codePoint || REPLACEMENT), 1 + pairSize(codePoint, bytes[at + 2])];
    },
  };
}

/** Section 13.1. */
function eucKr(): MultiByteSet {
  return { table: "euc-kr", codes: pairs(0x81, 0xfe, 0x41), isLead: isHighLead };
}

/** The codes that stand for two code points: a letter and a combining mark. */
const BIG5_MARKED_LETTERS = /* @__PURE__ */ new Map([
  [0x8862, "\xca\u0304"],
  [0x8864, "\xca\u030c"],
  [0x88a3, "\xea\u0304"],
  [0x88a5, "\xea\u030c"],
]);

/** Six characters have two codes, and are written with the later one. These are the earlier. */
const BIG5_EARLIER_CODES = [0xa2a4, 0xa2a5, 0xa2a6, 0xa2a7, 0xa2cc, 0xa2ce];

/** Section 11.1. Hong Kong's extension, below A140, is never written. */
function big5(): MultiByteSet {
  return {
    table: "big5",
    codes: pairs(0x81, 0xfe, 0x40),
    isLead: isHighLead,
    isReadOnly: (code) => code < 0xa140 || BIG5_EARLIER_CODES.includes(code),
    readOther(bytes, at) {
      const text = bytes[at] === 0x88 && BIG5_MARKED_LETTERS.get(0x8800 | bytes[at + 1]);
      return text ? [text, 2] : undefined;
    },
  };
}

/** The four-byte sequence of U+10000. The rest of Unicode follows it in order. */
const FIRST_SUPPLEMENTARY_POINTER = 189_000;

/**
 * GB18030-2022 reassigned these codes from private-use characters to standard ones. The private-use characters are
 * still encoded with their old codes.
 */
const FORMER_PRIVATE_CHARACTERS =
  "\ue78d\ue78e\ue78f\ue790\ue791\ue792\ue793\ue794\ue795\ue796\ue81e\ue826\ue82b\ue82c\ue832\ue843\ue854\ue864";
const FORMER_PRIVATE_CODES = [
  0xa6d9, 0xa6da, 0xa6db, 0xa6dc, 0xa6dd, 0xa6de, 0xa6df, 0xa6ec, 0xa6ed, 0xa6f3, 0xfe59, 0xfe61, 0xfe66, 0xfe67,
  0xfe6d, 0xfe7e, 0xfe90, 0xfea0,
];

/** Reads a four-byte sequence of GB18030. A digit after the lead byte marks one. */
function readFourBytes(bytes: Uint8Array, at: number): [text: string, size: number] | undefined {
  if (!isDigit(bytes[at + 1])) return undefined;
  const left = bytes.length - at;
  if ((left > 2 && !isHighLead(bytes[at + 2])) || (left > 3 && !isDigit(bytes[at + 3]))) return [DAMAGED, 1];
  if (left < 4) return [DAMAGED, left];
  const pointer =
    (bytes[at] - 0x81) * 12_600 + (bytes[at + 1] - 0x30) * 1260 + (bytes[at + 2] - 0x81) * 10 + bytes[at + 3] - 0x30;
  if (pointer < FOUR_BYTE_POINTERS) return [fourByteCharacters()[pointer], 4];
  const codePoint = pointer - FIRST_SUPPLEMENTARY_POINTER + 0x1_0000;
  return [isBetween(codePoint, 0x1_0000, 0x10_ffff) ? String.fromCodePoint(codePoint) : DAMAGED, 4];
}

/** Section 10.1. GBK is read as GB18030 is. It writes no four-byte sequences, and the euro sign as the one byte 80. */
function gbk(): MultiByteSet {
  return {
    table: "gb18030",
    codes: [0x80].concat(pairs(0x81, 0xfe, 0x40)),
    isLead: isHighLead,
    adjust: addFormerPrivateCharacters,
    readOther: readFourBytes,
  };
}

function addFormerPrivateCharacters(codeOf: Uint32Array): void {
  for (const [at, code] of FORMER_PRIVATE_CODES.entries()) codeOf[FORMER_PRIVATE_CHARACTERS.charCodeAt(at)] = code;
}

/** Section 10.2. */
function gb18030(): MultiByteSet {
  return {
    ...gbk(),
    isReadOnly: (code) => code === 0x80,
    adjust(codeOf) {
      addFormerPrivateCharacters(codeOf);
      const characters = fourByteCharacters();
      for (let pointer = 0; pointer < characters.length; pointer++) {
        codeOf[characters.charCodeAt(pointer)] ||= fourByteCode(pointer);
      }
    },
    otherCode: (codePoint) =>
      codePoint > 0xffff ? fourByteCode(codePoint - 0x1_0000 + FIRST_SUPPLEMENTARY_POINTER) : 0,
  };
}

/** The sets by name. ISO-2022-JP is not among them, since it does not extend ASCII. */
export const MULTI_BYTE_SETS: Record<string, () => MultiByteSet> = {
  shift_jis: shiftJis,
  "euc-jp": eucJp,
  "euc-kr": eucKr,
  big5,
  gbk,
  gb18030,
};
