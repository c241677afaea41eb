// AIR reads a malformed XML cell as empty, so writing one would lose it. This checks the structure that E4X needs:
// markup that ends, quoted attributes and tags that pair up. Like E4X, it lets unknown entities pass.

const SKIPPED: [open: string, close: string][] = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
];
const DOCTYPE = /<!DOCTYPE[^[>]*(?:\[[^\]]*\]\s*)?>/y;
const TAG_START = /<(\/?)([\p{L}_:][^\s<>/="'&]*)/uy;
const ATTRIBUTE = /\s+[^\s<>/="']+\s*=\s*(?:"[^"<]*"|'[^'<]*')/y;
const TAG_END = /\s*(\/?)>/y;

/** Counts the top-level elements and runs of text in `text`. Returns `undefined` if the XML is malformed. */
export function countXmlRoots(text: string): number | undefined {
  const open: string[] = [];
  let roots = 0;
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  for (;;) {
    const next = text.indexOf("<", at);
    if (open.length === 0 && text.slice(at, next < 0 ? undefined : next).trim()) roots++;
    if (next < 0) return open.length === 0 ? roots : undefined;
    at = next;
    const skipped = SKIPPED.find(([start]) => text.startsWith(start, at));
    if (skipped) {
      const end = text.indexOf(skipped[1], at + skipped[0].length);
      if (end < 0) return undefined;
      at = end + skipped[1].length;
    } else if (!take(DOCTYPE)) {
      const [, closes, name] = take(TAG_START) ?? [];
      while (!closes && take(ATTRIBUTE));
      const isEmpty = take(TAG_END)?.[1];
      if (name === undefined || isEmpty === undefined || (closes && (isEmpty || open.pop() !== name))) return undefined;
      if (!closes && open.length === 0) roots++;
      if (!closes && !isEmpty) open.push(name);
    }
  }
}
