import { Fragment, type JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { SAMPLES } from "../sample-list.ts";
import { FileBar } from "./file-bar.tsx";
import { FilePanes } from "./file-panes.tsx";
import { Menu } from "./menu.tsx";
import { openFiles } from "./open-files.ts";
import { PasteDialog } from "./paste-dialog.tsx";
import { latestSelection, useSession } from "./session.ts";
import { ThemeButton } from "./theme-button.tsx";
import { Welcome } from "./welcome.tsx";
import { focusOn, isTyping, useWindowEvent } from "./window-events.ts";

export function App(): JSX.Element {
  const session = useSession();
  const { file } = session;
  const picker = useRef<HTMLInputElement>(null);
  const [isPasting, setPasting] = useState(false);
  const [isDragging, setDragging] = useState(false);

  const pick = (): void => picker.current?.click();
  const open = (files: ArrayLike<File> | null): Promise<void> => openFiles(session, Array.from(files ?? []));
  const openText = (text: string): Promise<void> => open(text === "" ? [] : [new File([text], "pasted.txt")]);
  const pasteValue = (pasted: string): Promise<void> =>
    session.run(async (worker) => {
      const selection = await latestSelection(worker);
      const kind = selection?.draft?.kind;
      if (!kind || kind === "null" || kind === "undefined" || pasted === "") {
        throw new Error("Text cannot be pasted on this row. To open it as a file, press Paste….");
      }
      // A spreadsheet copies a cell with a line break.
      const text = kind === "string" || kind === "XML" ? pasted.replace(/\r?\n$/, "") : pasted.trim();
      return worker.edit({ action: "set", draft: { kind, text } }, selection.id);
    });

  useWindowEvent("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setDragging(true);
  });
  useWindowEvent("dragleave", (event) => setDragging(event.relatedTarget !== null && isDragging));
  useWindowEvent("drop", (event) => {
    setDragging(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files);
  });
  useWindowEvent("paste", (event) => {
    if (isTyping(event) || !event.clipboardData) return;
    if (event.clipboardData.files.length > 0) open(event.clipboardData.files);
    else if (session.tree?.selection.path) pasteValue(event.clipboardData.getData("text/plain"));
    else openText(event.clipboardData.getData("text/plain"));
  });
  useWindowEvent("keydown", (event) => {
    if (isPasting) return;
    const keys = `${event.ctrlKey || event.metaKey ? "mod+" : ""}${event.key.toLowerCase()}`;
    const isFree = !isTyping(event);
    if (keys === "mod+o") pick();
    else if (keys === "mod+s" && file) session.save("file");
    else if ((keys === "mod+f" || (keys === "/" && isFree)) && session.tree) focusOn("search");
    else if ((keys === "mod+z" || keys === "mod+y") && isFree && file) {
      session.run((worker) => worker.travel(keys === "mod+y" || event.shiftKey ? "redo" : "undo"));
    } else return;
    event.preventDefault();
  });

  return (
    <div class="app" aria-busy={session.isBusy}>
      <header class="bar top">
        <h1>
          amfkit <span>inspector</span>
        </h1>
        <button type="button" onClick={pick} title="Ctrl+O">
          Open…
        </button>
        <button type="button" onClick={() => setPasting(true)}>
          Paste…
        </button>
        <Menu
          label="Samples"
          items={SAMPLES.map(({ name, title }) => [title, () => session.replace((worker) => worker.openSample(name))])}
        />
        <span class="promise">Files never leave this browser</span>
        <ThemeButton />
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget }) => {
            open(currentTarget.files);
            currentTarget.value = "";
          }}
        />
      </header>
      {session.failure && (
        <p class="notice error" role="alert">
          {session.failure}
        </p>
      )}
      {file ? (
        <Fragment key={file.id}>
          <FileBar session={session} file={file} />
          <FilePanes session={session} file={file} />
        </Fragment>
      ) : (
        <Welcome session={session} onPick={pick} />
      )}
      {isPasting && <PasteDialog onOpen={openText} onClose={() => setPasting(false)} />}
      {isDragging && <div class="drop-cover">Drop to open</div>}
    </div>
  );
}
