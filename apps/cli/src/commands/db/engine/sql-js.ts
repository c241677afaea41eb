// Starts sql.js on a Storage. sql.js is the only WebAssembly build that opens UTF-16 databases. Its "debug" variant is
// used because the hooks need the names of the system calls, which the other variant minifies.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { FileHooks, type Imports } from "./file-hooks.ts";
import type { Storage } from "./storage.ts";

export interface SqlJsStatement {
  /** The `sqlite3_stmt` pointer. */
  stmt: number;
  bind(parameters: unknown[]): void;
  step(): boolean;
  get(): unknown[];
  free(): void;
}

interface SqlJsDatabase {
  /** The `sqlite3` pointer. */
  db: number;
  filename: string;
  prepare(sql: string): SqlJsStatement;
  run(sql: string): void;
}

type CFunction = (...args: number[]) => number;

type SqlJs = Record<`_${string}`, CFunction> & {
  Database: new (content: Uint8Array) => SqlJsDatabase;
  addFunction(body: (...args: number[]) => void, signature: string): number;
  stringToNewUTF8(text: string): number;
};

/** An open database, and the module that it lives in. */
export interface Connection {
  c: SqlJs;
  database: SqlJsDatabase;
  memory: WebAssembly.Memory;
  /** The first error that the storage threw, of which SQLite learns only "I/O error". */
  storageFailure(): unknown;
}

export async function connect(storage: Storage): Promise<Connection> {
  const hooks = new FileHooks(storage);
  const c = await loadSqlJs(hooks);
  const database = new c.Database(new Uint8Array(0));
  const mode = c._malloc(4);
  new DataView(hooks.memory.buffer).setUint32(mode, 0o644, true);
  for (const [suffix, file] of storage.companions) {
    hooks.add(c.stringToNewUTF8(`/${database.filename}${suffix}`), mode, file);
  }
  // A write-ahead log needs shared memory unless the connection is the only one.
  database.run("PRAGMA locking_mode = EXCLUSIVE");
  return { c, database, memory: hooks.memory, storageFailure: () => hooks.failure };
}

async function loadSqlJs(hooks: FileHooks): Promise<SqlJs> {
  const load = createRequire(import.meta.url);
  // The build puts both files beside the bundle.
  const shipped = fileURLToPath(new URL("sql-js/sql-wasm-debug.cjs", import.meta.url));
  const script = existsSync(shipped) ? shipped : load.resolve("sql.js/dist/sql-wasm-debug.js");
  const module = await WebAssembly.compile(readFileSync(script.replace(/\.c?js$/, ".wasm")));
  return load(script)({
    useOldExtensionFunctions: false,
    instantiateWasm(imports: Imports, receive: (instance: WebAssembly.Instance) => void): void {
      hooks.install(imports);
      imports.env.emscripten_resize_heap = silenced(imports.env.emscripten_resize_heap);
      const instance = new WebAssembly.Instance(module, imports);
      hooks.memory = instance.exports.memory as WebAssembly.Memory;
      receive(instance);
    },
  });
}

/** Silences a call. The debug variant of sql.js logs each growth of its memory, and has no option to stop that. */
function silenced(call: (...args: never[]) => number): typeof call {
  return (...args) => {
    const { warn } = console;
    console.warn = () => {};
    try {
      return call(...args);
    } finally {
      console.warn = warn;
    }
  };
}
