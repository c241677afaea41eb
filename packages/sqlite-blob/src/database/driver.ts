import type { StoredValue } from "../cells/options.ts";

/** A query in progress. */
export interface Cursor {
  /** The next row, with every integer exact, or `undefined` after the last. */
  next(): StoredValue[] | undefined;
  /** Ends the query and frees its locks. It is called once. */
  close(): void;
}

/** A column of a result. An expression has no declared type. */
export interface ResultColumn {
  name: string;
  type: string | null | undefined;
}

/** What an adapter supplies: the few calls in which the drivers differ. */
export interface Driver {
  /** Starts a query whose column names are all different. */
  open(sql: string, parameters: StoredValue[]): Cursor;
  /** Reads every row at once. A driver supplies this if its cursor may stop at an error without throwing. */
  all?(sql: string, parameters: StoredValue[]): StoredValue[][];
  /** The columns that a query returns. */
  describe(sql: string): ResultColumn[];
  run(sql: string, parameters: StoredValue[]): { changes: number | bigint; lastInsertRowid: number | bigint };
}

/** Makes a cursor from an iterator that yields each row as an array. */
export function cursorOver(rows: Iterator<unknown>): Cursor {
  return {
    next: () => (rows.next().value as StoredValue[] | null) ?? undefined,
    close: () => void rows.return?.(),
  };
}

/** Every row of a small query. */
export function allRows(driver: Driver, sql: string, parameters: StoredValue[] = []): StoredValue[][] {
  if (driver.all) return driver.all(sql, parameters);
  const cursor = driver.open(sql, parameters);
  try {
    const rows: StoredValue[][] = [];
    for (let row = cursor.next(); row; row = cursor.next()) rows.push(row);
    return rows;
  } finally {
    cursor.close();
  }
}
