import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Entry } from "../views.ts";
import { clamp } from "./numbers.ts";

interface Props {
  label: string;
  entries: Entry[];
  /** The total number of entries, including those that are not listed. */
  count: number;
  /** The index of the entry that is selected. */
  current: number;
  onPick(index: number): void;
}

/** Lines that each lead to a value in the tree. */
export function EntryList({ label, entries, count, current, onPick }: Props): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const line = list.current?.children[current] as HTMLElement | undefined;
    // Not scrollIntoView, which would move the whole page on a phone.
    if (!line || !list.current) return;
    const { scrollTop, clientHeight } = list.current;
    list.current.scrollTop = clamp(scrollTop, line.offsetTop + line.offsetHeight - clientHeight, line.offsetTop);
  }, [current]);
  return (
    <ol ref={list} class="entries" aria-label={label}>
      {entries.map(({ path, values, isFault }, index) => (
        <li key={index}>
          <button
            type="button"
            class={isFault ? "faulty" : undefined}
            aria-current={index === current}
            title={path}
            onClick={() => onPick(index)}
          >
            <bdi class="entry-path">{path}</bdi>
            {values.map((value, column) => (
              <bdi key={column}>{value}</bdi>
            ))}
          </button>
        </li>
      ))}
      {count > entries.length && <li class="faint">and {(count - entries.length).toLocaleString("en")} more</li>}
    </ol>
  );
}
