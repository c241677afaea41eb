import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Draft, Kind } from "../views.ts";
import { clamp } from "./numbers.ts";

interface Props {
  initial: Draft;
  /** The kinds that the value can be set to. If empty, the value is read-only. */
  kinds: Kind[];
  verb: string;
  needsName?: boolean;
  /** For a new item of a list: the index that it gets unless another is typed. */
  end?: number;
  /** True if the user opened the form, so that it takes the focus and has a Cancel button. */
  takesFocus: boolean;
  onSubmit(draft: Draft, name: string): Promise<void>;
  onCancel(): void;
}

const CHARACTERS_PER_LINE = 50;

export function DraftForm({
  initial,
  kinds,
  verb,
  needsName,
  end,
  takesFocus,
  onSubmit,
  onCancel,
}: Props): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const [draft, setDraft] = useState(initial);
  const [name, setName] = useState("");
  const [mistake, setMistake] = useState<string>();
  const [isSending, setSending] = useState(false);
  useLayoutEffect(() => {
    if (takesFocus) form.current?.querySelector<HTMLElement>("input:required, #value")?.focus();
  }, [takesFocus]);

  const isReadOnly = kinds.length === 0;
  const isAltered = draft.kind !== initial.kind || draft.text !== initial.text;
  const isChanged = takesFocus || isAltered;
  const cancel = (): void => {
    setDraft(initial);
    setMistake(undefined);
    onCancel();
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!isChanged) onCancel();
    if (!isChanged || isSending) return;
    setSending(true);
    onSubmit(draft, name)
      // Reset the text. Another spelling of the same value changes no bytes, so this form stays mounted.
      .then(() => setDraft(initial))
      .catch((error: Error) => setMistake(error.message))
      .finally(() => setSending(false));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const isNewLine = event.shiftKey || (draft.kind === "JSON" && !event.ctrlKey && !event.metaKey);
    if (event.key === "Escape") cancel();
    else if (event.key === "Enter" && (event.target as Element).id === "value" && !isNewLine && !event.isComposing) {
      submit(event);
    }
  };
  const setKind = (kind: Kind): void =>
    setDraft({ ...draft, kind, text: kind === "boolean" ? String(draft.text === "true") : draft.text });
  const setText = ({ currentTarget }: { currentTarget: { value: string } }): void =>
    setDraft({ ...draft, text: currentTarget.value });
  const lines = Math.max(draft.text.split("\n").length, Math.ceil(draft.text.length / CHARACTERS_PER_LINE));
  const hasNoText = draft.kind === "null" || draft.kind === "undefined";

  return (
    <form
      ref={form}
      class="draft"
      data-unapplied={((isAltered || name !== "") && !isSending) || undefined}
      onSubmit={submit}
      onKeyDown={onKeyDown}
    >
      {needsName && (
        <input
          aria-label="Name"
          placeholder="Name"
          required
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      )}
      {end !== undefined && (
        <input
          aria-label="Index"
          placeholder={`Index ${end}`}
          inputMode="numeric"
          pattern="0|[1-9][0-9]*"
          title="Where the item goes. Leave it empty for the end."
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      )}
      {kinds.length > 1 && (
        <select
          id={hasNoText ? "value" : undefined}
          aria-label="Type"
          value={draft.kind}
          onChange={({ currentTarget }) => setKind(currentTarget.value as Kind)}
        >
          {kinds.map((kind) => (
            <option key={kind}>{kind}</option>
          ))}
        </select>
      )}
      {draft.kind === "boolean" ? (
        <select id="value" aria-label="Value" value={draft.text} disabled={isReadOnly} onChange={setText}>
          <option>true</option>
          <option>false</option>
        </select>
      ) : (
        !hasNoText && (
          <textarea
            id="value"
            aria-label="Value"
            aria-invalid={mistake !== undefined}
            rows={clamp(lines, 1, draft.kind === "JSON" ? 12 : 4)}
            value={draft.text}
            readOnly={isReadOnly}
            spellcheck={false}
            onInput={setText}
          />
        )
      )}
      {!isReadOnly && (
        <button type="submit" class="primary" disabled={!isChanged}>
          {verb}
        </button>
      )}
      {takesFocus && (
        <button type="button" onClick={cancel}>
          Cancel
        </button>
      )}
      {mistake && (
        <p class="mistake" role="alert">
          {mistake}
        </p>
      )}
      {draft.isEscaped && <p class="faint">In quotes and with JSON's escapes, because it has invisible characters.</p>}
    </form>
  );
}
