import type { JSX } from "preact";
import { counted } from "../model/shown-text.ts";
import type { ComparedSide, ComparisonView } from "../views.ts";
import { EntryList } from "./entry-list.tsx";
import { bytesOf } from "./read-file.ts";
import type { Session } from "./session.ts";

export function ComparisonList({ session, comparison }: { session: Session; comparison: ComparisonView }): JSX.Element {
  const { own, other, count, entries } = comparison;
  const { name } = other;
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
      {own.parts.length + other.parts.length > 0 && (
        <div class="tools compared-parts">
          <PartMenu session={session} side={own} index={0} />
          <span class="faint">with</span>
          <PartMenu session={session} side={other} index={1} />
        </div>
      )}
      {count > 0 && (
        <>
          <div class="entry-heads faint">
            <span class="entry-path">Path</span>
            <bdi>{own.name}</bdi>
            <bdi>{name}</bdi>
          </div>
          <EntryList
            label="Differences"
            entries={entries}
            count={count}
            current={session.tree?.selection.differenceIndex ?? -1}
            onPick={(index) => session.run((worker) => worker.showDifference(index))}
          />
        </>
      )}
    </>
  );
}

function PartMenu({ session, side, index }: { session: Session; side: ComparedSide; index: 0 | 1 }): JSX.Element {
  const choose = ({ value }: HTMLSelectElement): Promise<void> =>
    session.run((worker) => worker.choosePart(index, value === "" ? undefined : Number(value)));
  return (
    <select
      aria-label={index === 0 ? "Part to compare" : "Part to compare with"}
      value={side.part ?? ""}
      disabled={side.parts.length === 0}
      onChange={({ currentTarget }) => choose(currentTarget)}
    >
      <option value="">All of {side.fileName}</option>
      {side.parts.map((name, part) => (
        <option key={part} value={part}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function compareWith(session: Session, other: File): Promise<void> {
  return session.run(async (worker) => worker.compareWith(other.name, await bytesOf(other)));
}
