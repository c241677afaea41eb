import { writeJson } from "@amfkit/files/json";
import { counted, safeText } from "@amfkit/files/text";
import { print } from "../../io/output.ts";
import type { KeyFlags } from "./key.ts";
import { countBlobs, countRows, type Table, type TableKind, tablesOf } from "./schema.ts";
import { type Source, withSource } from "./source.ts";

interface Summary {
  name: string;
  kind: TableKind;
  rows?: number;
  problem?: string;
  columns: { name: string; declaredType: string; affinity: string; blobs?: number }[];
}

export function runTables(file: string, flags: KeyFlags & { json?: boolean }): Promise<void> {
  return withSource(file, flags, async (source) => {
    const encoding = String(source.engine.value("PRAGMA encoding"));
    const tables = tablesOf(source).map((table) => summaryOf(source, table));
    source.checkUnchanged();
    if (flags.json) return print(writeJson({ encoding, tables }));
    const lines = [`${counted(tables.length, "table")}, text in ${encoding}`, ...tables.flatMap(linesOf)];
    return print(`${lines.join("\n")}\n`);
  });
}

function summaryOf(source: Source, table: Table): Summary {
  // Counting the rows of a view means running it, which may take any time.
  const isStored = table.kind === "table" || table.kind === "shadow";
  const blobs = isStored ? countBlobs(source, table) : [];
  const retyped = source.schemaChanges.find(({ name }) => name === table.name);
  return {
    name: table.name,
    kind: table.kind,
    rows: isStored ? countRows(source, table) : undefined,
    problem: table.problem,
    columns: table.columns.map(({ name, declaredType, affinity }, at) => ({
      name,
      declaredType: retyped?.column === name ? retyped.from : declaredType,
      affinity,
      blobs: blobs[at],
    })),
  };
}

function linesOf({ name, kind, rows, problem, columns }: Summary): string[] {
  const facts = [kind !== "table" && kind, rows !== undefined && counted(rows, "row"), problem].filter(Boolean);
  const cells = columns.map((column) => [
    safeText(column.name),
    safeText(column.declaredType) || "-",
    `as ${column.affinity}`,
    column.blobs ? counted(column.blobs, "blob") : "",
  ]);
  const widths = [0, 1, 2, 3].map((at) => Math.max(...cells.map((row) => row[at].length)));
  const body = cells.map((row) => `  ${row.map((cell, at) => cell.padEnd(widths[at])).join("  ")}`.trimEnd());
  return ["", safeText(`${name} (${facts.join(", ")})`), ...body];
}
