import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Field, Range } from "../views.ts";
import { clamp, hexPair } from "./numbers.ts";
import { pickOffset, RowsInSight } from "./offset-rows.tsx";
import { useVirtualRows } from "./virtual-rows.ts";

/** How many `tint-N` classes the styles have. */
export const TINTS = 4;

export interface Marked {
  bytes: Range;
  text?: Range;
  fields: readonly Field[];
}

interface Props {
  bytes: Uint8Array;
  /** How many characters fit across. */
  columns: number;
  marked: Marked | undefined;
  fault: number | undefined;
  cursor: { offset: number } | undefined;
  onPick(offset: number): void;
}

/** A byte takes three columns as hex and one as text. The margins and the scroll bar take the rest. */
const COLUMNS_PER_BYTE = 4;
const SPARE_COLUMNS = 7;

export function HexView({ bytes, columns, marked, fault, cursor, onPick }: Props): JSX.Element {
  const digits = Math.max(bytes.length.toString(16).length, 4);
  const perRow = [32, 16, 8].find((count) => count * COLUMNS_PER_BYTE + digits + SPARE_COLUMNS <= columns) ?? 4;
  // A file that ends early has its fault one past its last byte.
  const cellCount = bytes.length + (fault === bytes.length ? 1 : 0);
  const list = useVirtualRows(Math.ceil(cellCount / perRow));
  const { start = 0, end = 0 } = marked?.bytes ?? {};
  const isCursorMarked = cursor !== undefined && (!marked || (start <= cursor.offset && cursor.offset < end));
  const position = isCursorMarked ? cursor.offset : start;
  useLayoutEffect(() => list.reveal(Math.floor(position / perRow)), [start, end, perRow]);
  useLayoutEffect(() => cursor && list.reveal(Math.floor(cursor.offset / perRow)), [cursor]);

  const page = (list.pageRows - 1) * perRow;
  const steps: Record<string, number | undefined> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -perRow,
    ArrowDown: perRow,
    PageUp: -page,
    PageDown: page,
    Home: -Infinity,
    End: Infinity,
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = steps[event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    onPick(clamp(position + step, 0, bytes.length - 1));
  };
  const classOf = (offset: number): string => {
    const names = [offset === fault ? "fault" : "", offset === position && isCursorMarked ? "cursor" : ""];
    if (offset >= start && offset < end) {
      const index = marked?.fields.findIndex((field) => field.start <= offset && offset < field.end) ?? -1;
      names.push("marked", index < 0 ? "" : `tint-${index % TINTS}`);
    } else if (bytes[offset] === 0) names.push("faint");
    return names.join(" ").trim();
  };
  const renderRow = (row: number): JSX.Element => {
    const first = row * perRow;
    const offsets = Array.from({ length: Math.min(perRow, cellCount - first) }, (_, index) => first + index);
    const classes = offsets.map(classOf);
    const cells = (spell: (byte: number) => string): JSX.Element[] =>
      offsets.map((offset, index) => (
        <span key={index} class={classes[index]} data-at={offset}>
          {offset < bytes.length ? spell(bytes[offset]) : "\u00a0"}
        </span>
      ));
    return (
      <div key={row} class="row hex-row" style={{ top: `${list.topOf(row)}px` }}>
        <span class="faint">{first.toString(16).padStart(digits, "0")}</span>
        <span class="hex">{cells(hexPair)}</span>
        <span class="ascii">{cells(asCharacter)}</span>
      </div>
    );
  };
  return (
    <div
      ref={list.ref}
      class="scroller"
      role="application"
      aria-label="Hex view"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move a cursor through the bytes
      tabIndex={0}
      style={{ "--per-row": perRow }}
      onKeyDown={onKeyDown}
      onClick={(event) => pickOffset(event, onPick)}
    >
      <RowsInSight list={list} render={renderRow} />
    </div>
  );
}

function asCharacter(byte: number): string {
  return byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·";
}
