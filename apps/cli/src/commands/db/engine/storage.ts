// All that SQLite can reach of the world. Above this interface nothing knows of sql.js's file system, and below it
// nothing knows where bytes come from, so a file may as well be a draft, a pipe's content or decrypted pages.

/** A file as SQLite sees it. A call that throws fails the statement, and its error is kept as the cause. */
export interface StorageFile {
  readonly size: number;
  /** Fills as much of `target` as the file has from `position` on, and returns how much that is. */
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
  /** An empty file, for a new journal or a sort that outgrows memory. It will hold the database's content. */
  createFile(): StorageFile;
}
