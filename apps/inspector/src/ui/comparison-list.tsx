import type { JSX } from "preact";
import { counted } from "../model/shown-text.ts";
import type { ComparisonView } from "../views.ts";
import { EntryList } from "./entry-list.tsx";
import type { Session } from "./session.ts";

export function ComparisonList({ session, comparison }: { session: Session; comparison: ComparisonView }): JSX.Element {
  const { name, count, entries } = comparison;
  const { file, tree } = session;
  return (
    <>
      <div class="tools comparison">
        <h3>
          {count === 0 ? "No differences" : counted(count, "difference")} from {name}
        </h3>
        <button type="button" class="quiet" onClick={() => session.run((worker) => worker.endComparison())}>
          Stop comparing
        </button>
      </div>
      {count > 0 && (
        <>
          <div class="entry-heads faint">
            <span class="entry-path">Path</span>
            <bdi>{file?.outerNames[0] ?? file?.name}</bdi>
            <bdi>{name}</bdi>
          </div>
          <EntryList
            label="Differences"
            entries={entries}
            count={count}
            current={entries.findIndex(({ path }) => path === tree?.selection.path)}
            onPick={(index) => session.run((worker) => worker.showDifference(index))}
          />
        </>
      )}
    </>
  );
}

export function compareWith(session: Session, other: File): Promise<void> {
  return session.run(async (worker) => worker.compareWith(other.name, new Uint8Array(await other.arrayBuffer())));
}
