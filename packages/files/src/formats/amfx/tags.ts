// Finds markup for which `decodeAmfx` reports no spans. The text has already been decoded, so it is known to be valid.
import type { Range } from "../../core/outline.ts";

const MARKUP =
  /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<(\/?)(?:[^\s<>/:]+:)?([^\s<>/]+)(?:"[^"]*"|'[^']*'|[^"'>])*>/gs;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;

export interface Element extends Range {
  /** Without any prefix. */
  name: string;
  startTag: string;
}

/** Yields the elements with these names, in order. Such elements must not be nested in each other. */
export function* elementsNamed(text: string, names: readonly string[]): Generator<Element> {
  let open: Omit<Element, "end"> | undefined;
  for (const { 0: tag, 1: slash, 2: name, index } of text.matchAll(MARKUP)) {
    if (!names.includes(name)) continue;
    if (!slash) open = { name, start: index, startTag: tag };
    if (open && (slash || tag.endsWith("/>"))) yield { ...open, end: index + tag.length };
  }
}

/** Where an attribute's value stands, between its quotes. */
export function attributeOf({ start, startTag }: Element, name: string): Range | undefined {
  for (const { 0: whole, 1: found, 2: quoted, index } of startTag.matchAll(ATTRIBUTE)) {
    const end = start + index + whole.length;
    if (found === name) return { start: end - quoted.length + 1, end: end - 1 };
  }
  return undefined;
}

/** An element's name as it is written, with any prefix. */
export function writtenNameOf(source: string): string {
  return /^<([^\s/>]+)/.exec(source)?.[1] ?? "";
}
