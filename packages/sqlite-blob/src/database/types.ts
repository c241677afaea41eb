import type { Affinity } from "../affinity.ts";
import type { CellOptions, StoredValue } from "../cells/options.ts";
import type { SqliteBlobError } from "../error.ts";

/** Values by column name. */
export type Row = Record<string, unknown>;

/** A column of a table or view. */
export interface Column {
  name: string;
  /** The type as the schema spells it, or `""`. */
  declaredType: string;
  affinity: Affinity;
  /** Its place in the primary key, from 1, or 0. */
  primaryKey: number;
  /** Whether SQLite computes it, so that it cannot be written. */
  generated: boolean;
}

/** Options of a connection, which each call can override. */
export interface AirOptions extends CellOptions {
  /**
   * Declared types to use instead of the schema's, by column name: `{ created: "Date" }` for a TIMESTAMP column or
   * an expression. Default: none.
   */
  types?: Record<string, string>;
  /** Returns what to put in the row for a cell that cannot be decoded. Default: the error is thrown. */
  onUndecodable?: (error: SqliteBlobError, stored: StoredValue) => unknown;
}

/** Options for {@link AirDatabase.select}. */
export interface SelectOptions extends AirOptions {
  /** The columns to read. Default: all. */
  columns?: readonly string[];
  /** Values that a row must all have. Default: every row is read. */
  where?: Row;
  /** A property to put each row's rowid in, where the table has rowids. Default: none. */
  rowidAs?: string;
}

/** A connection that reads and writes values as AIR does. It holds nothing open, so it needs no closing. */
export interface AirDatabase {
  /** The names of the tables, without SQLite's own. */
  tables(): string[];
  /** The columns of a table or view. */
  columns(table: string): Column[];
  /** Reads a table or view, one row at a time. An undecodable cell is named by table, column and rowid. */
  select<Result = Row>(table: string, options?: SelectOptions): IterableIterator<Result>;
  /**
   * Runs one statement in AIR's dialect. A SELECT is read one row at a time. Any other statement runs at once, and
   * values on their way into columns are converted or refused as in `update`.
   *
   * `parameters` is an array for `?`, or an object for `:name` and `@name`. Where a parameter is not a column's whole
   * value, bytes are wrapped, a `Date` becomes a Julian day and a boolean 0 or 1.
   */
  query<Result = Row>(
    sql: string,
    parameters?: readonly unknown[] | object,
    options?: AirOptions,
  ): IterableIterator<Result>;
  /** Adds a row, and returns its rowid if it has one. A property that is `undefined` is left out. */
  insert(table: string, row: object, options?: AirOptions): number | bigint | undefined;
  /** Sets `values` in the rows that have all the values of `where`, and returns how many those were. */
  update(table: string, values: object, where: Row, options?: AirOptions): number;
}
