// Finds the cell that a path such as photos[7].tag.name leads to.
import { formatPath, type PathStep } from "@amfkit/amf/document";
import { affinityOf, type Column, type StoredValue } from "@amfkit/sqlite-blob";
import { Failure, UsageError } from "../../../failure.ts";
import { pathArgument } from "../../../path-argument.ts";
import { type Retyping, typesOf } from "../decoding.ts";
import { checkColumnExists, choose, quoted, rowidNameOf, sameName, type Table, tablesOf } from "../schema.ts";
import type { Source } from "../source.ts";

/** `photos[7]`, and the steps after it. */
export interface RowPath {
  table: string;
  rowid: bigint;
  rest: PathStep[];
}

export interface RowPlace {
  table: Table;
  rowid: bigint;
  /** A name that means the rowid in this table. */
  rowidName: string;
  /** SQL that matches this row alone. */
  condition: string;
  /** The types that --as gives to its columns. */
  types: Record<string, string>;
}

export interface CellPlace extends RowPlace {
  /** The column, with its affinity overridden by any --as. */
  column: Column;
  stored: StoredValue;
  /** The whole path, whose first three steps name the cell. */
  path: PathStep[];
  /** The steps inside the cell. */
  inner: PathStep[];
}

export function rowPathArgument(text: string): RowPath {
  const [table, rowid, ...rest] = pathArgument(text);
  if (table === undefined || !/^-?\d{1,19}$/.test(String(rowid))) {
    throw new UsageError(
      'A path starts with a table and a rowid, as in photos[7].title. "amfkit db dump" shows the rowids.',
    );
  }
  return { table: String(table), rowid: BigInt(rowid), rest };
}

export function findRow(source: Source, { table: name, rowid }: RowPath, retypings: Retyping[]): RowPlace {
  const [table] = choose(tablesOf(source), { table: [name] }, []);
  const rowidName = rowidNameOf(source, table);
  if (!rowidName) {
    throw new Failure(`${JSON.stringify(table.name)} has no rowids to find a row by. "amfkit db dump" reads it.`);
  }
  const condition = `${rowidName} = ${rowid}`;
  if (source.engine.value(`SELECT 1 FROM ${quoted(table.name)} WHERE ${condition}`) === undefined) {
    throw new Failure(`Table ${JSON.stringify(table.name)} has no row with the rowid ${rowid}.`);
  }
  for (const [pattern] of retypings) checkColumnExists(pattern, [table]);
  return { table, rowid, rowidName, condition, types: typesOf(table, retypings) };
}

export function findCell(source: Source, row: RowPlace, [name, ...inner]: PathStep[]): CellPlace {
  const { table, rowid, types } = row;
  const own = table.columns.find((each) => sameName(each.name, String(name)));
  if (!own) {
    const names = table.columns.map((each) => JSON.stringify(each.name)).join(", ");
    throw new Failure(`Table ${JSON.stringify(table.name)} has no column ${JSON.stringify(name)}. It has ${names}.`);
  }
  const column = Object.hasOwn(types, own.name) ? { ...own, affinity: affinityOf(types[own.name]) } : own;
  const rowStep = rowid >= 0 && rowid <= Number.MAX_SAFE_INTEGER ? Number(rowid) : String(rowid);
  const path = [table.name, rowStep, column.name, ...inner];
  return { ...row, column, stored: storedIn(source, row, column), path, inner };
}

export function storedIn({ engine }: Source, { table, condition }: RowPlace, { name }: Column): StoredValue {
  return engine.value(`SELECT ${quoted(name)} FROM ${quoted(table.name)} WHERE ${condition}`) ?? null;
}

/** `photos[7].tag` */
export function nameOfCell({ path }: CellPlace): string {
  return formatPath(path.slice(0, 3));
}
