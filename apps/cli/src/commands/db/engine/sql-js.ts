// Loads sql.js. It is the one WebAssembly build that opens UTF-16 databases, and its "debug" variant is the one whose
// system calls keep their names.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { DiskBackedFiles, Imports } from "./system-calls.ts";

export interface SqlJsStatement {
  /** The `sqlite3_stmt` pointer. */
  stmt: number;
  bind(parameters: unknown[]): void;
  step(): boolean;
  get(): unknown[];
  free(): void;
}

export interface SqlJsDatabase {
  /** The `sqlite3` pointer. */
  db: number;
  filename: string;
  prepare(sql: string): SqlJsStatement;
  run(sql: string): void;
}

type CFunction = (...args: number[]) => number;

export type SqlJs = Record<`_${string}`, CFunction> & {
  Database: new (content: Uint8Array) => SqlJsDatabase;
  addFunction(body: (...args: number[]) => void, signature: string): number;
  stringToNewUTF8(text: string): number;
};

export async function loadSqlJs(files: DiskBackedFiles): Promise<SqlJs> {
  const load = createRequire(import.meta.url);
  // The build puts both files beside the bundle.
  const shipped = fileURLToPath(new URL("sql-js/sql-wasm-debug.cjs", import.meta.url));
  const script = existsSync(shipped) ? shipped : load.resolve("sql.js/dist/sql-wasm-debug.js");
  const module = await WebAssembly.compile(readFileSync(script.replace(/\.c?js$/, ".wasm")));
  return load(script)({
    useOldExtensionFunctions: false,
    instantiateWasm(imports: Imports, receive: (instance: WebAssembly.Instance) => void): void {
      files.install(imports);
      imports.env.emscripten_resize_heap = silenced(imports.env.emscripten_resize_heap);
      const instance = new WebAssembly.Instance(module, imports);
      files.memory = instance.exports.memory as WebAssembly.Memory;
      receive(instance);
    },
  });
}

/** This variant logs each growth of its memory, and has no option not to. */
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
