import { damaged } from "../error.ts";
import type { Peel } from "../peel.ts";
import { BASE64_TEXT, readBase64 } from "./base64.ts";
import { readDecimal } from "./decimal.ts";
import { readText } from "./encoding.ts";
import { readCArray, readHex } from "./hex.ts";
import { readHexDump } from "./hex-dump.ts";
import { mistakeInHex } from "./hex-mistake.ts";
import { readNodeBuffer, readPythonBytes } from "./printed.ts";
import type { ReadSpelling, Spelling } from "./spelling.ts";

/** Every run of hex digits is base64 too. AMF starts with 0 or 1 in hex, and with A to E in base64. */
const hexOrBase64: ReadSpelling = (text, options) => {
  const hex = readHex(text, options);
  if (hex && !/^(b?["'])?[A-E]/.test(text)) return hex;
  const base64 = readBase64(text, options);
  return !hex || (base64 && options.isKnown(base64.content)) ? base64 : hex;
};

/**
 * Chooses between hex and decimal for text such as `10 11`. Hex is more common, so decimal wins only if it alone gives
 * a known format.
 */
const numbersOrBase64: ReadSpelling = (text, options) => {
  const spelling = hexOrBase64(text, options);
  if (spelling && options.isKnown(spelling.content)) return spelling;
  const decimal = readDecimal(text, { ...options, warn() {} });
  return decimal && (!spelling || options.isKnown(decimal.content)) ? readDecimal(text, options) : spelling;
};

const SPELLINGS = [readHexDump, readNodeBuffer, readPythonBytes, readCArray, numbersOrBase64];

export const peelText: Peel = (bytes, options) => {
  const file = readText(bytes);
  if (!file) return undefined;
  const { text, save } = file;
  const core = text.trim();
  const spelling = SPELLINGS.reduce<Spelling | undefined>((found, read) => found ?? read(core, options), undefined);
  // A run of hex with a wrong letter or an odd length is valid base64.
  const mistake = (!spelling || spelling.name === BASE64_TEXT) && mistakeInHex(text);
  if (mistake) throw damaged(mistake);
  if (!spelling) return undefined;
  const { spell, ...layer } = spelling;
  const [before, after] = [text.slice(0, text.length - text.trimStart().length), text.slice(text.trimEnd().length)];
  return { ...layer, wrap: (content) => save(before + spell(content) + after) };
};
