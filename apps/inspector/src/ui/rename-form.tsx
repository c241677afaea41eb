import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface Props {
  initial: string;
  onSubmit(name: string): Promise<void>;
  onCancel(): void;
}

export function RenameForm({ initial, onSubmit, onCancel }: Props): JSX.Element {
  const box = useRef<HTMLInputElement>(null);
  const [name, setName] = useState(initial);
  const [mistake, setMistake] = useState<string>();
  useLayoutEffect(() => {
    box.current?.focus();
    box.current?.select();
  }, []);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (name === initial) onCancel();
    else onSubmit(name).catch((error: Error) => setMistake(error.message));
  };
  return (
    <form
      class="draft"
      data-unapplied={name !== initial || undefined}
      onSubmit={submit}
      onKeyDown={({ key }) => key === "Escape" && onCancel()}
    >
      <input
        ref={box}
        id="value"
        class="wide"
        aria-label="New name"
        required
        spellcheck={false}
        value={name}
        onInput={({ currentTarget }) => setName(currentTarget.value)}
      />
      <button type="submit" class="primary">
        Rename
      </button>
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
      {mistake && (
        <p class="mistake" role="alert">
          {mistake}
        </p>
      )}
    </form>
  );
}
