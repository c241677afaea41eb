import type { Sample } from "../table.ts";

export function startsLikeHar({ text = "" }: Sample): boolean {
  return /^\s*\{\s*"log"\s*:\s*\{\s*"(version|creator|browser|pages|entries|comment)"/.test(text);
}

/** By the header of its first file. */
export function isZip({ magic }: Sample): boolean {
  return magic.startsWith("PK\x03\x04");
}
