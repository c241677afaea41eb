// Text from a file, made fit for one line of the page.
import type { OutlineNode } from "@amfkit/files/outline";
import { shortened, spacedHex } from "@amfkit/files/text";

const LONGEST_SHOWN = 200;
export const LONGEST_IN_LIST = 80;
/** The most matches or differences to list, because each one is a DOM element. */
export const MOST_LISTED = 300;

export function shown(text: string, longest = LONGEST_SHOWN): string {
  return shortened(text, longest);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

export function shownValue({ type, text }: Pick<OutlineNode, "type" | "text">, longest = LONGEST_SHOWN): string {
  if (type === "null" || type === "undefined") return type;
  if (text === undefined) return "";
  if (type === "string") return `"${shown(text, longest)}"`;
  if (type === "bytes") return shown(spacedHex(text.slice(0, longest)), longest);
  return type === "reference" ? `→ ${shown(text, longest)}` : shown(text, longest);
}
