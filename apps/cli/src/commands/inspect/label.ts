import { MemoryCount } from "@amfkit/files";
import type { OutlineNode } from "@amfkit/files/outline";
import { jsonString, safeText, shortened } from "@amfkit/files/text";
import type { Colour, Paint } from "../../terminal/colours.ts";

const LONGEST_TEXT = 100;
/**
 * The memory to allow for each character of text. It can become a six-character escape, which is copied during output.
 */
const CHARACTER_COST = 24;
const BARE_KEY = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;
const QUOTED_TYPES = ["string", "XML", "XML document"];
const COLOURS = new Map<string, Colour>([
  ...QUOTED_TYPES.map((type): [string, Colour] => [type, "green"]),
  ...["integer", "double", "number", "boolean"].map((type): [string, Colour] => [type, "yellow"]),
  ["date", "magenta"],
  ["bytes", "magenta"],
]);

/** Deeper levels are not indented further, which keeps the output linear in the input. */
export const DEEPEST_INDENT = 64;

export interface View {
  paint: Paint;
  /** Children below this level are left out. */
  depth: number;
  full: boolean;
  maxMemoryBytes?: number;
}

/** `coins: integer 12`, `items: array (3)`. */
export function labelOf(
  { key, type, text }: Pick<OutlineNode, "key" | "type" | "text">,
  childCount: number,
  view: View,
): string {
  const { paint } = view;
  let label = key === undefined ? "" : `${paint("cyan", keyText(key, view))}: `;
  label += paint(type === "unreadable" ? "red" : "dim", safeText(type));
  if (text !== undefined) {
    // A reference's text is a path, which is useless if it is shortened.
    if (type === "reference") return `${label} ${paint("blue", safeText(text))}`;
    const shown = shorten(text, view, QUOTED_TYPES.includes(type) ? jsonString : safeText);
    const size = type === "bytes" ? `${text.length / 2} bytes` : `${text.length} characters`;
    label += ` ${paint(COLOURS.get(type) ?? "bold", shown)}${isLong(text, view) ? paint("dim", ` (${size})`) : ""}`;
  }
  return childCount > 0 ? `${label} ${paint("dim", `(${childCount})`)}` : label;
}

function keyText(key: string | number, view: View): string {
  return typeof key === "number"
    ? `[${key}]`
    : shorten(key, view, (text) => (BARE_KEY.test(text) ? text : jsonString(text)));
}

function isLong(text: string, { full }: View): boolean {
  return !full && text.length > LONGEST_TEXT;
}

function shorten(text: string, view: View, spell: (text: string) => string): string {
  if (view.full) new MemoryCount("Printing a text in full", view).spend(text.length * CHARACTER_COST);
  return shortened(text, view.full ? Infinity : LONGEST_TEXT, spell);
}
