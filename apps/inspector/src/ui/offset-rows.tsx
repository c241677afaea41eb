// What the hex view and the text view share: each piece of a row names its offset in `data-at`.
import type { JSX } from "preact";
import type { VirtualRows } from "./virtual-rows.ts";

export function RowsInSight({ list, render }: { list: VirtualRows; render(row: number): JSX.Element }): JSX.Element {
  return (
    <div class="rows" style={{ height: `${list.height}px` }}>
      {Array.from({ length: list.end - list.start }, (_, index) => render(list.start + index))}
    </div>
  );
}

export function pickOffset({ target }: MouseEvent, onPick: (offset: number) => void): void {
  const { at } = (target as HTMLElement).dataset;
  if (at) onPick(Number(at));
}
