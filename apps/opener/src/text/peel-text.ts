import type { Peel } from "../wrapper.ts";
import { readBase64 } from "./base64.ts";
import { readText } from "./encoding.ts";
import { readHex } from "./hex.ts";
import { readHexDump } from "./hex-dump.ts";

export const peelText: Peel = (bytes, options) => {
  const file = readText(bytes);
  if (!file) return undefined;
  const { text, save } = file;
  const core = text.trim();
  // Every run of hex digits is base64 too, and a dump's offsets are hex.
  const spelling = readHexDump(core, options) ?? readHex(core, options) ?? readBase64(core, options);
  if (!spelling) return undefined;
  const { spell, ...layer } = spelling;
  const [before, after] = [text.slice(0, text.length - text.trimStart().length), text.slice(text.trimEnd().length)];
  return { ...layer, wrap: (content) => save(before + spell(content) + after) };
};
