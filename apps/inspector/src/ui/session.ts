// The page's side of the worker: its latest state, and the commands that change it.
import { safeText } from "@amfkit/files/text";
import { type Remote, wrap } from "comlink";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Inspector } from "../model/inspector.ts";
import type { ExportKind, ImageChoice, Selection, Update } from "../views.ts";
import InspectorWorker from "../worker.ts?worker&inline";

type Command = (inspector: Remote<Inspector>) => Promise<Update>;

export interface Session extends Update {
  isBusy: boolean;
  /** Why the last command failed. */
  failure: string | undefined;
  /** Runs a command, and shows its failure above the panes. It refuses while a typed value waits to be applied. */
  run(command: Command): Promise<void>;
  /** Runs a command, and leaves its failure to the caller. */
  attempt(command: Command): Promise<void>;
  /** Runs a command that drops the edits, if there are none unsaved or the user agrees. */
  replace(command: Command): Promise<void>;
  save(kind: ExportKind, image?: ImageChoice): Promise<void>;
  /** Appends a message to the displayed failure. */
  complain(message: string): void;
  forgetFailure(): void;
}

/** Time for the browser to start reading a download. */
const DOWNLOAD_LIFETIME_MS = 60_000;
const UNAPPLIED = "What you typed is not in the file yet. Apply it, or press Escape to drop it.";

export const inspector = wrap<Inspector>(new InspectorWorker());

/** The selection once every earlier command has run. Keys can come faster than the worker answers. */
export async function latestSelection(worker: Remote<Inspector>): Promise<Selection | undefined> {
  return (await worker.move(0)).tree?.selection;
}

export function useSession(): Session {
  const [state, setState] = useState<Update>({});
  const [pending, setPending] = useState(0);
  const [failure, setFailure] = useState<string>();
  const hasUnsavedEdits = useRef(false);

  useEffect(() => {
    const warn = (event: Event): void => {
      if (hasUnsavedEdits.current || document.querySelector("[data-unapplied]")) event.preventDefault();
    };
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, []);

  const attempt = async (command: Command): Promise<void> => {
    setPending((count) => count + 1);
    try {
      const update = await command(inspector);
      hasUnsavedEdits.current = update.isUnsaved ?? hasUnsavedEdits.current;
      setState((old) => ({ ...old, ...update }));
      setFailure(undefined);
    } finally {
      setPending((count) => count - 1);
    }
  };
  const run = async (command: Command): Promise<void> => {
    // Nearly every command moves the selection, which would discard the unapplied form.
    if (document.querySelector("[data-unapplied]")) {
      setFailure(UNAPPLIED);
      // The next letters of a search would otherwise go into the value.
      if (document.activeElement?.id !== "search") document.getElementById("value")?.focus();
      return;
    }
    await attempt(command).catch((error: Error) => setFailure(safeText(error.message)));
  };
  const replace = async (command: Command): Promise<void> => {
    if (!hasUnsavedEdits.current || confirm("Your edits have not been downloaded. Discard them?")) await run(command);
  };
  const save = (kind: ExportKind, image?: ImageChoice): Promise<void> =>
    run(async () => {
      const { name, bytes, isUnsaved } = await inspector.export(kind, image);
      const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: "application/octet-stream" }));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
      return { isUnsaved };
    });
  return {
    ...state,
    isBusy: pending > 0,
    failure,
    run,
    attempt,
    replace,
    save,
    complain: (message) => setFailure((old) => (old ? `${old} ${message}` : message)),
    forgetFailure: () => setFailure(undefined),
  };
}
