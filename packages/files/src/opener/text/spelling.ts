import { MemoryCount } from "../../core/memory.ts";
import type { PeelOptions } from "../peel.ts";

/** Bytes that were spelled as text. */
export interface Spelling {
  name: string;
  content: Uint8Array;
  /** Spells other bytes in the same style. */
  spell(content: Uint8Array): string;
  caveat?: string;
}

/** Takes text that has no white space at either end. */
export type ReadSpelling = (text: string, options: PeelOptions) => Spelling | undefined;

export const SHORTENED = "The console left out some of the bytes. Print them all, as hex or base64.";

/** Estimated memory for a short string and its slots in the lists derived from it. */
export const PIECE_COST = 64;

/** Throws if a piece of `cost` bytes for each match of the global pattern `piece` would pass `maxMemoryBytes`. */
export function checkRoom(text: string, piece: RegExp, cost: number, { reading }: PeelOptions): void {
  const memory = new MemoryCount("Reading the bytes that its text spells", reading);
  if (text.length * cost <= memory.left) return;
  for (const _ of text.matchAll(piece)) memory.spend(cost);
}

export function piecesOf(text: string, length: number): string[] {
  return Array.from({ length: Math.ceil(text.length / length) }, (_, at) => text.slice(at * length, (at + 1) * length));
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

/** Splits off what `opening` matches, and the quote or bracket that closes it. */
export function unquote(text: string, opening: RegExp): [before: string, inside: string, after: string] {
  const before = opening.exec(text)?.[0] ?? "";
  const after = before !== "" && /["'\]}]/.test(text.at(-1) ?? "") ? text.slice(-1) : "";
  return [before, text.slice(before.length, text.length - after.length), after];
}
