import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FileView } from "../views.ts";
import { HexView, type Marked } from "./hex-view.tsx";
import { TextView } from "./text-view.tsx";
import { useClientSize } from "./virtual-rows.ts";

/** A place to scroll to. A new object scrolls there again. */
export interface Jump {
  offset: number;
  textOffset?: number;
}

interface Props {
  file: Pick<FileView, "bytes" | "text" | "problem">;
  /** Default: Bytes. */
  title?: string;
  marked?: Marked;
  jump?: Jump;
  onPick?(offset: number, unit: "byte" | "character"): void;
}

export function BytesPane({ file, title, marked, jump, onPick }: Props): JSX.Element {
  const pane = useRef<HTMLElement>(null);
  const ruler = useRef<HTMLElement>(null);
  const columns = useClientSize(pane).width / (useClientSize(ruler).width / 100 || 8);
  const [mode, setMode] = useState(file.text === undefined ? "Hex" : "Text");
  const [cursor, setCursor] = useState<Jump>();
  useLayoutEffect(() => setCursor(jump), [jump]);

  const pickByte = (offset: number): void => {
    setCursor({ offset });
    onPick?.(offset, "byte");
  };
  const goTo = (box: HTMLInputElement): void => {
    const offset = /^(0x[\da-f]+|\d+)$/i.test(box.value.trim()) ? Number(box.value) : Infinity;
    const last = file.bytes.length - 1;
    box.setCustomValidity(offset <= last ? "" : `Give an offset from 0 to ${last}, in decimal or after 0x.`);
    if (box.reportValidity()) pickByte(offset);
  };
  return (
    <section ref={pane} class="pane bytes-pane" aria-label="Bytes">
      <div class="tools">
        {(title || file.text === undefined) && <h3>{title ?? "Bytes"}</h3>}
        {file.text !== undefined &&
          ["Text", "Hex"].map((each) => (
            <button key={each} type="button" class="quiet" aria-pressed={mode === each} onClick={() => setMode(each)}>
              {each}
            </button>
          ))}
        <input
          class="offset"
          aria-label="Go to offset"
          placeholder="Go to offset"
          autocomplete="off"
          onInput={({ currentTarget }) => currentTarget.setCustomValidity("")}
          onKeyDown={({ key, currentTarget }) => key === "Enter" && goTo(currentTarget)}
        />
      </div>
      <span ref={ruler} class="ruler" />
      {mode === "Text" && file.text !== undefined ? (
        <TextView
          text={file.text}
          columns={columns}
          marked={marked?.text}
          fault={file.problem?.textOffset}
          jump={cursor}
          onPick={(index) => onPick?.(index, "character")}
        />
      ) : (
        <HexView
          bytes={file.bytes}
          columns={columns}
          marked={marked}
          fault={file.problem?.offset}
          cursor={cursor}
          onPick={pickByte}
        />
      )}
    </section>
  );
}
