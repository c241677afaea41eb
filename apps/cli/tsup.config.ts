import { defineConfig } from "tsup";
import { lazyModules } from "./lazy-modules.ts";

export default defineConfig({
  entry: ["src/cli.ts"],
  format: "esm",
  target: "node20",
  // Each command is a chunk that loads only when it runs, which keeps start-up short.
  splitting: true,
  // The built folder is all that gets installed, so it holds every library.
  noExternal: [/^(?!node:|bun:)/],
  // Bundled CommonJS may require() Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  esbuildPlugins: [lazyModules()],
  clean: true,
  removeNodeProtocol: false,
});
