import type { JSX } from "preact";
import { useRef } from "preact/hooks";

export function Menu({ label, items }: { label: string; items: [label: string, act: () => void][] }): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  const close = (): void => details.current?.removeAttribute("open");
  return (
    <details
      ref={details}
      class="menu"
      onFocusOut={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget as Node) || close()}
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <summary>{label}</summary>
      {/* Safari gives no focus to a clicked button, which would close the menu before the click. */}
      <div tabIndex={-1}>
        {items.map(([text, act]) => (
          <button
            key={text}
            type="button"
            onClick={() => {
              close();
              // The button is hidden now, and would take the focus with it.
              details.current?.querySelector("summary")?.focus();
              act();
            }}
          >
            {text}
          </button>
        ))}
      </div>
    </details>
  );
}
