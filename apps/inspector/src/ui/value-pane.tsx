import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Draft, Edit, Selection } from "../views.ts";
import { DraftForm } from "./draft-form.tsx";
import { RenameForm } from "./rename-form.tsx";
import type { Session } from "./session.ts";
import { focusOn } from "./window-events.ts";

/** A form that a button has opened in place of the usual one. */
type Task = { action: "add" | "rename" } | { action: "set"; draft: Draft };

export function ValuePane({ session, selection }: { session: Session; selection: Selection }): JSX.Element {
  const { draft, kinds, adds, type } = selection;
  const [task, setTask] = useState<Task>();
  const finish = (): void => {
    setTask(undefined);
    session.forgetFailure();
    focusOn("tree");
  };
  const submit = (edit: Edit): Promise<void> =>
    session.attempt((worker) => worker.edit(edit, selection.id)).then(finish);
  const editAsJson = (): Promise<void> =>
    session.run(async (worker) => {
      setTask({ action: "set", draft: { kind: "JSON", text: await worker.selectedJson() } });
      return {};
    });
  const edit = (action: "duplicate" | "remove") => () =>
    session.run((worker) => worker.edit({ action }, selection.id).finally(() => focusOn("tree")));
  const start = (action: "add" | "rename") => () =>
    session.run(async () => {
      setTask({ action });
      return {};
    });
  const isLong = !draft && ["string", "bytes", "XML", "XML document"].includes(type);
  const actions: [label: string, isOffered: unknown, act: () => unknown][] = [
    [
      "Go to target",
      type === "reference",
      () => session.run((worker) => worker.followReference().finally(() => focusOn("tree"))),
    ],
    ["Open as a file", selection.canEnter, () => session.run((worker) => worker.enter())],
    ["Compare with another part", selection.canCompareParts, () => session.run((worker) => worker.compareParts())],
    ["Save value", type === "bytes" || isLong, () => session.save("value")],
    [adds?.needsName ? "Add entry" : "Add item", adds, start("add")],
    ["Rename", selection.canRename, start("rename")],
    ["Duplicate", selection.canDuplicate, edit("duplicate")],
    ["Remove", selection.canRemove, edit("remove")],
    ["Edit as JSON", kinds.includes("JSON") && !isLong, editAsJson],
  ];
  const shownDraft = task?.action === "set" ? task.draft : draft;

  return (
    <section class="pane detail value-pane" aria-label="Selected value">
      <div class="heading">
        <code class="path">{selection.path || "(root)"}</code>
        <span class="faint">{type}</span>
        {selection.was !== undefined && <span class="badge">was {selection.was}</span>}
        {selection.other !== undefined && (
          <span class="badge other">
            {selection.other} in {session.comparison?.other.name}
          </span>
        )}
      </div>
      {task?.action === "rename" ? (
        <RenameForm
          initial={selection.name}
          onSubmit={(name) => submit({ action: "rename", name })}
          onCancel={finish}
        />
      ) : task?.action === "add" && adds ? (
        <DraftForm
          key="add"
          initial={{ kind: adds.kinds[0], text: "" }}
          kinds={adds.kinds}
          needsName={adds.needsName}
          end={adds.end}
          verb="Add"
          takesFocus
          onSubmit={(added, name) => submit({ action: "add", name, draft: added })}
          onCancel={finish}
        />
      ) : (
        shownDraft && (
          <DraftForm
            key={shownDraft.kind}
            initial={shownDraft}
            kinds={kinds}
            verb="Apply"
            takesFocus={task !== undefined}
            onSubmit={(changed) => submit({ action: "set", draft: changed })}
            onCancel={finish}
          />
        )
      )}
      {selection.problem && <p class="mistake">{selection.problem}</p>}
      {selection.readOnlyReason && !adds && <p class="faint">{selection.readOnlyReason}</p>}
      {isLong && <p class="faint">This value is too long for a text box.</p>}
      {!task && (
        <div class="actions">
          {actions
            .filter(([, isOffered]) => isOffered)
            .map(([label, , act]) => (
              // The second click of a double click would act on the value that the first has selected.
              <button key={label} type="button" onClick={({ detail }) => detail > 1 || act()}>
                {label}
              </button>
            ))}
        </div>
      )}
    </section>
  );
}
