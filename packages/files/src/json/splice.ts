// Replaces values inside a JSON text, so that its layout and the spelling of its other numbers are preserved.
import type { PathStep } from "@amfkit/amf/document";

export type JsonChange = [path: PathStep[], value: string | number];

/**
 * `text` must be JSON that `readJson` takes, so no key stands twice in an object. Each path starts at `base`, and
 * leads to a value or to a new member of an object that has others.
 */
export function withJsonChanges(text: string, base: PathStep[], changes: JsonChange[]): string {
  const start = startAt(text, afterSpace(text, 0), base);
  const end = endOfValue(text, start);
  return text.slice(0, start) + changes.reduce(withChange, text.slice(start, end)) + text.slice(end);
}

function withChange(text: string, [path, value]: JsonChange): string {
  const parent = startAt(text, 0, path.slice(0, -1));
  const key = path[path.length - 1];
  const start = startOfChild(text, parent, key);
  const json = JSON.stringify(value);
  if (start !== undefined) return text.slice(0, start) + json + text.slice(endOfValue(text, start));
  const indent = text.slice(parent + 1, afterSpace(text, parent + 1));
  const member = `${indent}${JSON.stringify(key)}:${indent && " "}${json},`;
  return text.slice(0, parent + 1) + member + text.slice(parent + 1);
}

function startAt(text: string, root: number, path: PathStep[]): number {
  return path.reduce<number>((parent, step) => startOfChild(text, parent, step) as number, root);
}

function startOfChild(text: string, parent: number, step: PathStep): number | undefined {
  let at = afterSpace(text, parent + 1);
  for (let index = 0; at < text.length && text[at] !== "}" && text[at] !== "]"; index++) {
    let key: PathStep = index;
    if (text[parent] === "{") {
      const end = endOfString(text, at);
      key = JSON.parse(text.slice(at, end));
      at = afterSpace(text, afterSpace(text, end) + 1);
    }
    if (key === step) return at;
    at = afterSpace(text, endOfValue(text, at));
    if (text[at] === ",") at = afterSpace(text, at + 1);
  }
  return undefined;
}

function endOfValue(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (depth === 0 && ",]} \t\r\n".includes(character)) return at;
    if (character === '"') at = endOfString(text, at) - 1;
    else if (character === "{" || character === "[") depth++;
    else if (character === "}" || character === "]") depth--;
  }
  return text.length;
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

function afterSpace(text: string, start: number): number {
  let at = start;
  while (at < text.length && text[at] <= " ") at++;
  return at;
}
