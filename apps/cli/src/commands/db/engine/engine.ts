import type { StoredValue } from "@amfkit/sqlite-blob";
import { type Connection, connect, type SqlJsStatement } from "./sql-js.ts";
import type { Storage } from "./storage.ts";

const [INTEGER, FLOAT, TEXT, BLOB] = [1, 2, 3, 4];
const SQLITE_UTF8 = 1;
const textDecoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** SQLite, running on the files of one database. A process can have only one Engine. */
export class Engine {
  readonly #c: Connection["c"];
  readonly #database: Connection["database"];
  readonly #memory: WebAssembly.Memory;
  readonly #storageFailure: () => unknown;
  #failure: unknown;

  static async open(storage: Storage): Promise<Engine> {
    return new Engine(await connect(storage));
  }

  private constructor({ c, database, memory, storageFailure }: Connection) {
    this.#c = c;
    this.#database = database;
    this.#memory = memory;
    this.#storageFailure = storageFailure;
  }

  /** The underlying error, for when SQLite reports only that I/O or a user-defined function failed. */
  get failure(): unknown {
    return this.#storageFailure() ?? this.#failure;
  }

  run(sql: string): void {
    this.#database.run(sql);
  }

  /** Has the signature of sql.js's `prepare`, so that an Engine can be passed to the sql.js adapter. */
  prepare(sql: string): SqlJsStatement {
    const statement = this.#database.prepare(sql);
    const { stmt } = statement;
    // Replace sql.js's get(), which copies blobs byte by byte and drops a byte-order mark from the start of text.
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
        const value = new DataView(this.#memory.buffer).getUint32(values >>> 0, true);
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
    const isView = bytes.buffer === this.#memory.buffer;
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
    return new Uint8Array(this.#memory.buffer, pointer >>> 0, length);
  }
}
