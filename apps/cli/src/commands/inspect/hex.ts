// One line for each run of bytes: its offset, the bytes, and what they mean, indented as in the tree.
import type { ByteFile } from "@amfkit/files/formats";
import type { OutlineField, OutlineNode, OutlineNodes } from "@amfkit/files/outline";
import { safeText } from "@amfkit/files/text";
import type { Colour } from "../../terminal/colours.ts";
import { DEEPEST_INDENT, labelOf, type View } from "./label.ts";

const BYTES_PER_LINE = 12;
const MOST_LINES = 32;
const OFFSET_DIGITS = 8;
const DIGITS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, "0"));
const NO_BYTES = " ".repeat(OFFSET_DIGITS + 2 + BYTES_PER_LINE * 3 + 1);

interface Level {
  fields: readonly OutlineField[];
  children: OutlineNodes;
  nextField: number;
  nextChild: number;
}

/** Yields the lines of the hex view. Any bytes that the outline does not cover come last, marked as not read. */
export function* hexLines(root: OutlineNode, bytes: ByteFile, view: View): Generator<string> {
  const levels: Level[] = [];
  const indent = (): string => "  ".repeat(Math.min(levels.length, DEEPEST_INDENT));
  const enter = (node: OutlineNode): string => {
    const { children, start, end } = node;
    const line = NO_BYTES + indent() + labelOf(node, children.length, view);
    const isFolded = children.length > 0 && levels.length >= view.depth;
    const fields = isFolded ? [{ start, end, meaning: "content" }] : node.fields;
    levels.push({ fields, children: isFolded ? [] : children, nextField: 0, nextChild: 0 });
    return line;
  };

  yield enter(root);
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const field = level.fields.at(level.nextField);
    const child = level.children.at(level.nextChild);
    if (child && !(field && field.start < child.start)) {
      level.nextChild++;
      yield enter(child);
    } else if (field) {
      level.nextField++;
      yield* fieldLines(field, bytes, indent(), "dim", view);
    } else levels.pop();
  }
  yield* fieldLines({ start: root.end, end: bytes.length, meaning: "not read" }, bytes, "", "red", view);
}

function* fieldLines(
  field: OutlineField,
  bytes: ByteFile,
  indent: string,
  colour: Colour,
  view: View,
): Generator<string> {
  const { start, end, meaning } = field;
  const { paint, full } = view;
  for (let at = start, line = 0; at < end; at += BYTES_PER_LINE, line++) {
    const offset = paint("dim", at.toString(16).toUpperCase().padStart(OFFSET_DIGITS, "0"));
    if (!full && line === MOST_LINES && end - at > BYTES_PER_LINE) {
      yield `${offset}  ${paint("dim", `… ${end - at} more bytes`)}`;
      return;
    }
    let digits = "";
    for (const byte of bytes.subarray(at, Math.min(at + BYTES_PER_LINE, end))) digits += ` ${DIGITS[byte]}`;
    if (line > 0) yield `${offset} ${digits}`;
    else yield `${offset} ${digits.padEnd(BYTES_PER_LINE * 3 + 2)}${indent}${paint(colour, safeText(meaning))}`;
  }
}
