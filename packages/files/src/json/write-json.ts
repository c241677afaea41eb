// JSON text in pieces, so that no output has to fit in one string, and without recursion, so that any depth prints.
import { jsonString } from "../text/safe-text.ts";

const CHUNK_LENGTH = 1 << 16;
/** Deeper levels are not indented further, which keeps the output linear in the input. */
export const DEEPEST_INDENT = 64;

export interface JsonStyle {
  /** All on one line. Default false: two spaces a level. */
  compact?: boolean;
}

/** An array or object that is being printed. */
export interface Frame {
  /** What the caller's data holds here. */
  source: unknown;
  /** What is printed for it. */
  shown: object;
  /** Absent for an array. */
  keys: string[] | undefined;
  length: number;
  /** How many entries have been started. */
  next: number;
}

/** Gives what to print for a value: a primitive, or an array or object whose entries are replaced in their turn. */
export type Replacer = (value: unknown, ancestors: readonly Frame[]) => unknown;

export function frameFor(source: unknown, shown: object): Frame {
  if (Array.isArray(shown) || ArrayBuffer.isView(shown)) {
    return { source, shown, keys: undefined, length: (shown as unknown[]).length, next: 0 };
  }
  const keys = Object.keys(shown);
  return { source, shown, keys, length: keys.length, next: 0 };
}

export function nextEntry(frame: Frame): unknown {
  const index = frame.next++;
  return frame.keys ? (frame.shown as Record<string, unknown>)[frame.keys[index]] : (frame.shown as unknown[])[index];
}

export function primitiveText(value: unknown): string {
  if (typeof value === "string") return jsonString(value);
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : Number.isFinite(value) ? String(value) : "null";
  return String(value ?? null);
}

/** A JSON string in pieces. Escapes can make it six times as long as `text`, which is too much to hold at once. */
export function* stringPieces(text: string): Generator<string> {
  yield '"';
  for (let start = 0; start < text.length; ) {
    const splitsPair = (text.codePointAt(start + CHUNK_LENGTH - 1) ?? 0) > 0xffff;
    const end = start + CHUNK_LENGTH + Number(splitsPair);
    yield jsonString(text.slice(start, end)).slice(1, -1);
    start = end;
  }
  yield '"';
}

/** Text that is safe to print and ends with a line break. Without `replace`, `root` must be ordinary JSON data. */
export function* writeJson(root: unknown, { compact }: JsonStyle = {}, replace?: Replacer): Generator<string> {
  const breaks = Array.from({ length: DEEPEST_INDENT + 1 }, (_, depth) => (compact ? "" : `\n${"  ".repeat(depth)}`));
  const colon = compact ? ":" : ": ";
  const stack: Frame[] = [];
  let text = "";
  for (let value = root; ; ) {
    const shown = replace ? replace(value, stack) : value;
    if (typeof shown === "object" && shown !== null) {
      const frame = frameFor(value, shown);
      // As in JSON.stringify, a property that holds undefined is absent.
      if (!replace && frame.keys) dropUndefined(frame, frame.keys);
      text += frame.keys ? "{" : "[";
      stack.push(frame);
    } else if (typeof shown === "string" && shown.length > CHUNK_LENGTH) {
      yield text;
      yield* stringPieces(shown);
      text = "";
    } else text += primitiveText(shown);

    let top = stack.at(-1);
    for (; top; top = stack.at(-1)) {
      if (text.length >= CHUNK_LENGTH) {
        yield text;
        text = "";
      }
      if (top.next < top.length) break;
      stack.pop();
      if (top.length > 0) text += breaks[Math.min(stack.length, DEEPEST_INDENT)];
      text += top.keys ? "}" : "]";
    }
    if (!top) break;
    if (top.next > 0) text += ",";
    text += breaks[Math.min(stack.length, DEEPEST_INDENT)];
    const key = top.keys?.[top.next];
    if (key !== undefined && key.length > CHUNK_LENGTH) {
      yield text;
      yield* stringPieces(key);
      text = colon;
    } else if (key !== undefined) text += jsonString(key) + colon;
    value = nextEntry(top);
  }
  yield `${text}\n`;
}

function dropUndefined(frame: Frame, keys: string[]): void {
  frame.keys = keys.filter((key) => (frame.shown as Record<string, unknown>)[key] !== undefined);
  frame.length = frame.keys.length;
}
