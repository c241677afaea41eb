import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FileView } from "../views.ts";
import { BytesPane, type Jump } from "./bytes-pane.tsx";
import { FieldTable } from "./field-table.tsx";
import { Notes } from "./notes.tsx";
import { hexOffset } from "./numbers.ts";
import type { Session } from "./session.ts";
import { TexturePanes } from "./texture-panes.tsx";
import { TreePane } from "./tree-pane.tsx";
import { ValuePane } from "./value-pane.tsx";

export function FilePanes({ session, file }: { session: Session; file: FileView }): JSX.Element {
  const { problem } = file;
  const { tree, part } = session;
  const fault = problem?.offset === undefined ? undefined : { offset: problem.offset, textOffset: problem.textOffset };
  const [jump, setJump] = useState<Jump | undefined>(fault);
  return (
    <>
      {problem && (
        <p class="notice error" role="alert">
          <span>{problem.message}</span>
          {fault && (
            <button type="button" onClick={() => setJump({ ...fault })}>
              Show byte {fault.offset} ({hexOffset(fault.offset)})
            </button>
          )}
          {problem.choices?.map((format) => (
            <button key={format} type="button" onClick={() => session.run((worker) => worker.setFormat(format))}>
              {file.formatTitles[format]}
            </button>
          ))}
        </p>
      )}
      <Notes notes={session.notes ?? []} />
      {file.texture ? (
        <TexturePanes session={session} file={file} texture={file.texture} />
      ) : tree ? (
        <main class="panes">
          <TreePane session={session} tree={tree} />
          <ValuePane key={tree.selection.id} session={session} selection={tree.selection} />
          <BytesPane
            key={part?.path}
            file={part ?? file}
            title={part?.name}
            marked={tree.selection}
            jump={jump}
            onPick={(offset, unit) => session.run((worker) => worker.selectAt(offset, unit))}
          />
          <FieldTable bytes={(part ?? file).bytes} marked={tree.selection} />
        </main>
      ) : (
        <main class="panes alone">
          <BytesPane file={file} jump={jump} />
        </main>
      )}
    </>
  );
}
