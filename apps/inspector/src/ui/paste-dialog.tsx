import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

export function PasteDialog({ onOpen, onClose }: { onOpen(text: string): void; onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} onClose={onClose} aria-label="Paste">
      <form method="dialog" onSubmit={() => onOpen(box.current?.value ?? "")}>
        <label for="pasted">Hex, a hex dump, base64 or AMFX</label>
        <textarea
          id="pasted"
          ref={box}
          rows={10}
          required
          spellcheck={false}
          placeholder="0a 0b 01 05 68 70 04 64 01"
        />
        <div class="actions">
          <button type="submit" class="primary">
            Inspect
          </button>
          <button type="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}
