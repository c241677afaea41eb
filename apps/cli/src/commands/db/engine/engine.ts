import type { StoredValue } from "@amfkit/sqlite-blob";
import type { DraftFile } from "./draft-file.ts";
import { loadSqlJs, type SqlJs, type SqlJsDatabase, type SqlJsStatement } from "./sql-js.ts";
import { DiskBackedFiles } from "./system-calls.ts";

const [INTEGER, FLOAT, TEXT, BLOB] = [1, 2, 3, 4];
const SQLITE_UTF8 = 1;
const textDecoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** SQLite on one database, whose changes never reach the original files. There can be one in a process. */
export class Engine {
  readonly #files: DiskBackedFiles;
  readonly #c: SqlJs;
  readonly #database: SqlJsDatabase;
  #failure: unknown;

  /** `companions` are the journal and the write-ahead log, by suffix. SQLite recovers from them as it always does. */
  static async open(main: DraftFile, companions: Map<string, DraftFile>, scratchFolder: string): Promise<Engine> {
    const files = new DiskBackedFiles(main, scratchFolder);
    return new Engine(files, await loadSqlJs(files), companions);
  }

  private constructor(files: DiskBackedFiles, c: SqlJs, companions: Map<string, DraftFile>) {
    this.#files = files;
    this.#c = c;
    this.#database = new c.Database(new Uint8Array(0));
    const mode = c._malloc(4);
    new DataView(files.memory.buffer).setUint32(mode, 0o644, true);
    for (const [suffix, file] of companions) {
      files.add(c.stringToNewUTF8(`/${this.#database.filename}${suffix}`), mode, file);
    }
    // A write-ahead log needs shared memory unless the connection is the only one.
    this.run("PRAGMA locking_mode = EXCLUSIVE");
  }

  /** What really went wrong, if SQLite's own error only says that a disk or a function failed. */
  get failure(): unknown {
    return this.#files.failure ?? this.#failure;
  }

  run(sql: string): void {
    this.#database.run(sql);
  }

  /** As in sql.js, which makes this a connection for the adapter. */
  prepare(sql: string): SqlJsStatement {
    const statement = this.#database.prepare(sql);
    const { stmt } = statement;
    // Its own get() copies blobs byte by byte, and drops a byte-order mark from the start of text.
    statement.get = () => Array.from({ length: this.#c._sqlite3_data_count(stmt) }, (_, at) => this.#cell(stmt, at));
    return statement;
  }

  *rows(sql: string, ...parameters: StoredValue[]): Generator<StoredValue[]> {
    const statement = this.prepare(sql);
    try {
      statement.bind(parameters);
      while (statement.step()) yield statement.get() as StoredValue[];
    } finally {
      statement.free();
    }
  }

  /** The first cell of a result. */
  value(sql: string, ...parameters: StoredValue[]): StoredValue | undefined {
    const [row] = this.rows(sql, ...parameters);
    return row?.[0];
  }

  /** Defines an SQL function of one blob. `body` gets a view of SQLite's own memory, and may return a part of it. */
  defineBlobFunction(name: string, body: (blob: Uint8Array) => Uint8Array | number): void {
    const c = this.#c;
    const release = c.addFunction((pointer) => void c._free(pointer), "vi");
    const call = (context: number, _count: number, values: number): void => {
      try {
        const value = new DataView(this.#files.memory.buffer).getUint32(values >>> 0, true);
        const result = body(this.#bytes(c._sqlite3_value_blob(value), c._sqlite3_value_bytes(value)));
        if (typeof result === "number") c._sqlite3_result_int(context, result);
        else {
          const { length } = result;
          c._sqlite3_result_blob(context, this.#copyIn(result), length, release);
        }
      } catch (error) {
        this.#failure ??= error;
        c._sqlite3_result_error(context, c.stringToNewUTF8(name), -1);
      }
    };
    const [label, pointer] = [c.stringToNewUTF8(name), c.addFunction(call, "viii")];
    c._sqlite3_create_function_v2(this.#database.db, label, 1, SQLITE_UTF8, 0, pointer, 0, 0, 0);
  }

  #copyIn(bytes: Uint8Array): number {
    // Allocating may grow the memory, which empties every view of it.
    const { length, byteOffset } = bytes;
    const isView = bytes.buffer === this.#files.memory.buffer;
    const pointer = this.#c._malloc(length + 1);
    if (pointer === 0) throw new Error("A blob is too large for SQLite's memory.");
    this.#bytes(pointer, length).set(isView ? this.#bytes(byteOffset, length) : bytes);
    return pointer;
  }

  #cell(statement: number, column: number): StoredValue {
    const c = this.#c;
    const type = c._sqlite3_column_type(statement, column);
    if (type === FLOAT) return c._sqlite3_column_double(statement, column);
    if (type !== INTEGER && type !== TEXT && type !== BLOB) return null;
    const pointer = (type === BLOB ? c._sqlite3_column_blob : c._sqlite3_column_text)(statement, column);
    const bytes = this.#bytes(pointer, c._sqlite3_column_bytes(statement, column));
    if (type === BLOB) return bytes.slice();
    // There is no sqlite3_column_int64 in this build.
    return type === TEXT ? textDecoder.decode(bytes) : BigInt(textDecoder.decode(bytes));
  }

  #bytes(pointer: number, length: number): Uint8Array {
    return new Uint8Array(this.#files.memory.buffer, pointer >>> 0, length);
  }
}
