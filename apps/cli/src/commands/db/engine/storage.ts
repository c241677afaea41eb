// The only way in which SQLite reaches files. Its implementations know nothing of sql.js's file system, and SQLite does
// not know whether the bytes come from a draft, a pipe or decrypted pages.

/** A file as SQLite sees it. A call that throws fails the statement, and its error is kept as the cause. */
export interface StorageFile {
  readonly size: number;
  /** Reads bytes from `position` until `target` is full or the file ends, and returns how many it read. */
  read(target: Uint8Array, position: number): number;
  /** Writes all of `source`, and returns its length. */
  write(source: Uint8Array, position: number): number;
  truncate(size: number): void;
  close(): void;
}

/** The files of one database. */
export interface Storage {
  main: StorageFile;
  /** The journal and the write-ahead log, by suffix. SQLite recovers from them as it always does. */
  companions: ReadonlyMap<string, StorageFile>;
  /** Creates an empty file, for a new journal or a large sort. It will hold data from the database. */
  createFile(): StorageFile;
}
