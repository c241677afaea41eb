import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Move, Row, TreeView } from "../views.ts";
import { ComparisonList } from "./comparison-list.tsx";
import { EntryList } from "./entry-list.tsx";
import { SearchBar } from "./search-bar.tsx";
import { inspector, latestSelection, type Session } from "./session.ts";
import { useVirtualRows } from "./virtual-rows.ts";
import { focusOn } from "./window-events.ts";

export function TreePane({ session, tree }: { session: Session; tree: TreeView }): JSX.Element {
  const { selection } = tree;
  const { search, comparison } = session;
  const calls = session.file?.calls;
  const list = useVirtualRows(tree.rowCount);
  const [rows, setRows] = useState<Row[]>([]);
  useLayoutEffect(() => {
    inspector.rows(list.start, list.end).then(setRows);
  }, [tree, list.start, list.end]);
  useLayoutEffect(() => list.reveal(selection.row), [tree, list.pageRows]);
  useLayoutEffect(() => list.ref.current?.focus({ preventScroll: true }), []);

  const moves: Record<string, Move | undefined> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: 1 - list.pageRows,
    PageDown: list.pageRows - 1,
    ArrowLeft: "left",
    ArrowRight: "right",
    Home: "first",
    End: "last",
    " ": "toggle",
    "*": "openAll",
  };
  const activate = (): Promise<void> =>
    session.run(async (worker) => {
      const latest = await latestSelection(worker);
      if (latest?.type === "reference") return worker.followReference();
      if (!latest?.draft) return worker.move("toggle");
      focusOn("value");
      return {};
    });
  const remove = (): Promise<void> =>
    session.run(async (worker) => {
      const latest = await latestSelection(worker);
      return latest?.canRemove ? worker.edit({ action: "remove" }, latest.id) : {};
    });
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = moves[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (move !== undefined) session.run((worker) => worker.move(move));
    else if (event.key === "Enter" || event.key === "F2") activate();
    else if (event.key === "Delete" && !event.repeat) remove();
    else return;
    event.preventDefault();
  };
  const onClick = ({ target, detail }: MouseEvent): void => {
    const row = (target as Element).closest<HTMLElement>("[data-row]")?.dataset.row;
    const isToggle = (target as Element).matches(".twisty");
    if (row === undefined) return;
    if (detail === 2 && !isToggle) activate();
    else session.run((worker) => worker.select(Number(row), isToggle ? "toggle" : undefined));
  };

  return (
    <section class="pane tree-pane" aria-label="Values">
      <SearchBar session={session} />
      {search && search.count > 0 && (
        <EntryList
          label="Matches"
          entries={search.entries}
          count={search.count}
          current={search.position - 1}
          onPick={(index) => session.run((worker) => worker.showMatch(index))}
        />
      )}
      {calls && !search && !comparison && (
        <EntryList
          label="Calls"
          entries={calls.entries}
          count={calls.count}
          current={calls.entries.findIndex(({ path }) => selection.path.startsWith(path))}
          onPick={(index) => session.run((worker) => worker.showCall(index))}
        />
      )}
      {comparison && <ComparisonList session={session} comparison={comparison} />}
      {tree.isPartial && (
        <div class="tools comparison">
          <h3>Only what this call sent and got back</h3>
          <button type="button" class="quiet" onClick={() => session.run((worker) => worker.move("whole"))}>
            Show everything
          </button>
        </div>
      )}
      <div
        ref={list.ref}
        id="tree"
        class="scroller"
        role="tree"
        aria-label="Values"
        aria-activedescendant={`row-${selection.row}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onClick={onClick}
      >
        <div class="rows" style={{ height: `${list.height}px` }}>
          {rows.map((row) => (
            <TreeRow key={row.index} row={row} top={list.topOf(row.index)} isSelected={row.index === selection.row} />
          ))}
        </div>
      </div>
      {session.outcome && (
        <p class="notice outcome" role="status">
          {session.outcome}
        </p>
      )}
    </section>
  );
}

function TreeRow({ row, top, isSelected }: { row: Row; top: number; isSelected: boolean }): JSX.Element {
  return (
    // biome-ignore lint/a11y/useFocusableInteractive: the tree keeps the focus, since rows come and go with scrolling
    <div
      id={`row-${row.index}`}
      class={`row tree-row${row.isMatch ? " match" : ""}${row.isChanged ? " changed" : ""}`}
      style={{ top: `${top}px`, "--depth": row.depth }}
      data-row={row.index}
      data-type={row.type}
      data-difference={row.difference}
      role="treeitem"
      aria-level={row.depth + 1}
      aria-posinset={row.position}
      aria-setsize={row.siblingCount}
      aria-expanded={row.isOpen}
      aria-selected={isSelected}
    >
      <span class="twisty" />
      <span class="line">
        <bdi class={row.isIndex ? "name faint" : "name"}>{row.name}</bdi>
        {row.text && <bdi class="text">{row.text}</bdi>}
        {row.summary && <bdi class="faint">{row.summary}</bdi>}
      </span>
      <span class="type">{row.type}</span>
    </div>
  );
}
