import type { Affinity } from "../affinity.ts";
import type { CellOptions, StoredValue } from "../cells/options.ts";
import type { SqliteBlobError } from "../error.ts";

/** Values by column name. */
export type Row = Record<string, unknown>;

/** A column of a table or view. */
export interface Column {
  name: string;
  /** The type as written in the schema, or `""` if there is none. */
  declaredType: string;
  affinity: Affinity;
  /** The column's position in the primary key, from 1. It is 0 if the column is not part of the key. */
  primaryKey: number;
  /** True for a generated column, which cannot be written. */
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
  /** Selects only the rows whose columns equal all of these values. Default: every row is read. */
  where?: Row;
  /** The name of a property that receives each row's rowid, if the table has rowids. Default: none. */
  rowidAs?: string;
}

/**
 * Reads and writes values as AIR does, over your own connection. Names are quoted and values are bound. The
 * connection's transactions apply, and you close the connection yourself. An iterator keeps its query open until it
 * ends, so finish it or leave it with `break`.
 */
export interface AirDatabase {
  /** The names of the tables, without SQLite's own. */
  tables(): string[];
  /** The columns of a table or view. */
  columns(table: string): Column[];
  /**
   * Reads a table or view, one row at a time. The error for an undecodable cell names its table, column and rowid, or
   * the primary key if the row has no rowid.
   */
  select<Result = Row>(table: string, options?: SelectOptions): IterableIterator<Result>;
  /**
   * Runs one statement in AIR's SQL dialect. A SELECT is read one row at a time, and an error names a row by its
   * position. Any other statement has run by the time this returns, and the result holds the rows of its RETURNING
   * clause.
   *
   * `parameters` is an array, or an object whose keys are `":name"`, `"@name"`, `"name"` or positions. As in AIR,
   * positions count from 0. A named parameter without a value is an error.
   *
   * What a write stores in a column depends on the expression:
   *
   * - A lone parameter or string literal is converted or refused as in `update`.
   * - In a Date column, any other expression is passed through `julianday()`.
   * - Any other result, including rows from a SELECT, must already be in AIR's form. Otherwise the call throws and no
   *   row changes. For example, `upper(:name)` fails in an Object column, where AIR cannot read text, and `'00' || 7`
   *   fails in a String column, where SQLite would store 7.
   *
   * In a parameter that is not a column's whole value, bytes get AIR's prefix, a `Date` becomes a Julian day, and a
   * boolean becomes 0 or 1.
   *
   * A result column keeps its declared type, or the type of its CAST, through aliases, joins, subqueries and views.
   * Inside a larger expression, a cast is only its stored value, such as a Julian day. AIR's casts give:
   *
   * - `String`: text. `Number`: a REAL. `XML` and `XMLList`: an `Xml`.
   * - `Boolean`: false for 0, empty text and an empty blob, and true for any other value.
   * - `Date`: a `Date`, from a Julian day or from text that `julianday()` accepts. Other text is an `UNDECODABLE_CELL`.
   * - `Object`: the AMF3 value in a blob. Any other value is unchanged.
   * - `ByteArray`: the stored bytes, with any prefix.
   * - `int`, `uint` and SQLite's own types: SQLite's result.
   */
  query<Result = Row>(
    sql: string,
    parameters?: readonly unknown[] | object,
    options?: AirOptions,
  ): IterableIterator<Result>;
  /** Adds a row, and returns its rowid if it has one. A property that is `undefined` is left out. */
  insert(table: string, row: object, options?: AirOptions): number | bigint | undefined;
  /** Sets `values` in the rows that match every value in `where`, and returns their count. `{}` matches all rows. */
  update(table: string, values: object, where: Row, options?: AirOptions): number;
}
