import { safeText } from "@amfkit/files/text";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Range } from "../views.ts";
import { pickOffset, RowsInSight } from "./offset-rows.tsx";
import { TextRows } from "./text-rows.ts";
import { useVirtualRows } from "./virtual-rows.ts";

interface Props {
  text: string;
  columns: number;
  marked: Range | undefined;
  fault: number | undefined;
  jump: { textOffset?: number } | undefined;
  onPick(index: number): void;
}

/** For the line numbers, the margins and the scroll bar. */
const SPARE_COLUMNS = 11;
const FEWEST_COLUMNS = 20;
/** How far back a row looks to learn whether it starts inside a tag. */
const LONGEST_TAG = 300;

export function TextView({ text, columns, marked, fault, jump, onPick }: Props): JSX.Element {
  const width = Math.max(Math.floor(columns) - SPARE_COLUMNS, FEWEST_COLUMNS);
  const rows = useMemo(() => new TextRows(text, width), [text, width]);
  const list = useVirtualRows(rows.count);
  const { start = 0, end = 0 } = marked ?? {};
  useLayoutEffect(() => list.reveal(rows.rowOf(start)), [start, end, rows]);
  useLayoutEffect(() => {
    if (jump?.textOffset !== undefined) list.reveal(rows.rowOf(jump.textOffset));
  }, [jump]);
  const faultAt = fault === undefined ? -1 : Math.min(fault, text.length - 1);

  const renderRow = (row: number): JSX.Element => {
    const [from, to] = [rows.startOf(row), rows.startOf(row + 1)];
    const edges = [...text.slice(from, to).matchAll(/[<>]/g)].map(
      (found) => from + found.index + Number(found[0] === ">"),
    );
    const inner = [...edges, start, end, faultAt, faultAt + 1].filter((cut) => cut > from && cut < to);
    const cuts = [...new Set([from, ...inner])].sort((a, b) => a - b);
    return (
      <div key={row} class="row text-row" style={{ top: `${list.topOf(row)}px` }}>
        <span class="line-number faint">{rows.lineStartingAt(row)}</span>
        {cuts.map((cut, index) => (
          <span
            key={cut}
            data-at={cut}
            class={[isInTag(text, cut) && "tag", cut >= start && cut < end && "marked", cut === faultAt && "fault"]
              .filter(Boolean)
              .join(" ")}
          >
            {safeText(
              text
                .slice(cut, cuts[index + 1] ?? to)
                .replace(/[\r\n\ufeff]/g, "")
                .replaceAll("\t", " "),
            )}
          </span>
        ))}
      </div>
    );
  };
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the keys scroll it, and the tree reaches every value by keyboard
    <div
      ref={list.ref}
      class="scroller"
      role="document"
      aria-label="Text view"
      onClick={(event) => pickOffset(event, onPick)}
    >
      <RowsInSight list={list} render={renderRow} />
    </div>
  );
}

function isInTag(text: string, index: number): boolean {
  const before = text.slice(Math.max(index - LONGEST_TAG, 0), index);
  return text[index] === "<" || before.lastIndexOf("<") > before.lastIndexOf(">");
}
