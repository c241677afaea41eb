// Text from a file, made fit for one line of the page.
import type { OutlineNode } from "@amfkit/amf/document";

const LONGEST_SHOWN = 200;
/** Control codes, lone surrogates, line separators, and the marks that reorder the text around them. */
const UNSEEN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\ufeff]/gu;
const SHORT_ESCAPES: Record<string, string | undefined> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

export function escapeUnseen(text: string): string {
  return text.replace(
    UNSEEN,
    (found) => SHORT_ESCAPES[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Whether a text box would alter or hide some of `text`: it turns every CR into LF, for one. */
export function needsEscapes(text: string): boolean {
  return text.replace(/[\n\t]/g, "").search(UNSEEN) >= 0;
}

export function shown(text: string, longest = LONGEST_SHOWN): string {
  if (text.length <= longest) return escapeUnseen(text);
  return `${escapeUnseen(text.slice(0, longest).replace(/[\ud800-\udbff]$/, ""))}…`;
}

/** As the hex view spells bytes. */
export function spacedHex(hex: string): string {
  return hex.toLowerCase().replace(/..(?=.)/g, "$& ");
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

export function shownValue({ type, text }: OutlineNode, longest = LONGEST_SHOWN): string {
  if (type === "null" || type === "undefined") return type;
  if (text === undefined) return "";
  if (type === "string") return `"${shown(text, longest)}"`;
  if (type === "bytes") return shown(spacedHex(text.slice(0, longest)), longest);
  return type === "reference" ? `→ ${shown(text, longest)}` : shown(text, longest);
}
