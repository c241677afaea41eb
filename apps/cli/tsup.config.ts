import { cpSync } from "node:fs";
import { defineConfig } from "tsup";
import { lazyModules } from "./bundling/lazy-modules.ts";
import { oneStartChunk } from "./bundling/one-start-chunk.ts";
import { quickBuiltins } from "./bundling/quick-builtins.ts";

/** `amfkit db` loads SQLite from beside the bundle. */
const SQL_JS_FILES = {
  "dist/sql-wasm-debug.js": "sql-wasm-debug.cjs",
  "dist/sql-wasm-debug.wasm": "sql-wasm-debug.wasm",
  LICENSE: "LICENSE",
};

export default defineConfig({
  entry: { cli: "src/cli.ts", "atf-worker": "src/commands/atf/threads/worker.ts" },
  format: "esm",
  target: "node20",
  // Each command is a chunk that loads only when it runs, which keeps start-up short.
  splitting: true,
  // The built folder is all that gets installed, so it holds every library.
  noExternal: [/^(?!node:|bun:)/],
  // Bundled CommonJS may require() Node's own modules.
  banner: {
    js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);',
  },
  // Together these save well over a fifth of the start-up, which misses its target without them: docs/performance.md.
  esbuildPlugins: [
    lazyModules(),
    quickBuiltins(),
    oneStartChunk(["src/commands/decode/run.ts", "../../packages/files/src/formats/amf/format.ts"]),
  ],
  plugins: [
    {
      name: "copy-sql-js",
      buildEnd() {
        for (const [from, to] of Object.entries(SQL_JS_FILES)) {
          cpSync(`node_modules/sql.js/${from}`, `${this.options.outDir}/sql-js/${to}`);
        }
      },
    },
  ],
  minify: true,
  // Node reads them only under --enable-source-maps.
  sourcemap: true,
  clean: true,
  removeNodeProtocol: false,
});
