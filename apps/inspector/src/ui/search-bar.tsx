import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { SearchView } from "../views.ts";
import type { Session } from "./session.ts";
import { focusOn } from "./window-events.ts";

const TYPING_PAUSE_MS = 180;

export function SearchBar({ session }: { session: Session }): JSX.Element {
  const box = useRef<HTMLInputElement>(null);
  const timer = useRef<number | undefined>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  const find = (direction?: 1 | -1): void => {
    // A query that has not run yet starts from the top.
    const isNew = timer.current !== undefined;
    clearTimeout(timer.current);
    timer.current = undefined;
    const query = box.current?.value ?? "";
    session.run((worker) => worker.find(query, isNew ? undefined : direction));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter") find(event.shiftKey ? -1 : 1);
    else if (event.key === "Escape" || event.key === "ArrowDown") focusOn("tree");
    else return;
    event.preventDefault();
  };
  return (
    <div class="tools">
      <input
        ref={box}
        id="search"
        type="search"
        aria-label="Search"
        placeholder="Search names, values, paths"
        title={'Press / to search. Use "quotes" for a whole name or value.'}
        spellcheck={false}
        autocomplete="off"
        defaultValue={session.search?.query}
        // The next key may act on the selection, which has to be the match by then.
        onBlur={() => timer.current !== undefined && find()}
        onKeyDown={onKeyDown}
        onInput={() => {
          clearTimeout(timer.current);
          timer.current = setTimeout(find, TYPING_PAUSE_MS);
        }}
      />
      <output class="faint" for="search">
        {session.search && tally(session.search)}
      </output>
      <Tool label="Previous match" shape="M4 10l4-4 4 4" onClick={() => find(-1)} />
      <Tool label="Next match" shape="M4 6l4 4 4-4" onClick={() => find(1)} />
      <Tool
        label="Expand all"
        shape={`${BOX}M5.5 8h5M8 5.5v5`}
        onClick={() => session.run((worker) => worker.move("openAll"))}
      />
      <Tool
        label="Collapse all"
        shape={`${BOX}M5.5 8h5`}
        onClick={() => session.run((worker) => worker.move("closeAll"))}
      />
    </div>
  );
}

const BOX = "M2.5 2.5h11v11h-11z";

function Tool({ label, shape, onClick }: { label: string; shape: string; onClick(): void }): JSX.Element {
  return (
    <button type="button" class="quiet icon" aria-label={label} title={label} onClick={onClick}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={shape} />
      </svg>
    </button>
  );
}

function tally({ count, isCapped, position }: SearchView): string {
  if (count === 0) return "No match";
  return `${position.toLocaleString("en")} of ${count.toLocaleString("en")}${isCapped ? "+" : ""}`;
}
