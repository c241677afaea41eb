import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Note } from "../views.ts";

/** A line for each note. One that is closed stays closed for as long as its file is on show. */
export function Notes({ notes }: { notes: Note[] }): JSX.Element | null {
  const [closed, setClosed] = useState<string[]>([]);
  const open = notes.filter(({ text }) => !closed.includes(text));
  if (open.length === 0) return null;
  return (
    <div class="notice notes" role="status">
      {open.map(({ text, count, others }) => (
        <div key={text} class="note">
          {count === 1 ? (
            <span>{text}</span>
          ) : (
            <details>
              <summary>
                <b>{count.toLocaleString("en")} like this:</b> {text}
              </summary>
              {others.map((other) => (
                <p key={other}>{other}</p>
              ))}
              {count > others.length + 1 && <p>and {(count - others.length - 1).toLocaleString("en")} more</p>}
            </details>
          )}
          <button type="button" class="quiet" aria-label="Close note" onClick={() => setClosed([...closed, text])}>
            ×
          </button>
        </div>
      ))}
    </div>
  );
}
