import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/cli.ts"],
  format: "esm",
  target: "node20",
  // Each command is a chunk that loads only when it runs, which keeps start-up short.
  splitting: true,
  noExternal: [/^@amfkit\//],
  clean: true,
  removeNodeProtocol: false,
});
