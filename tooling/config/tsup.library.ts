import { defineConfig } from "tsup";
import { entryPointsOf, privateModulesOf } from "./entry-points.ts";
import { foldConstants } from "./fold-constants.ts";

const modules = [...entryPointsOf(process.cwd()), ...privateModulesOf(process.cwd())];

export default defineConfig({
  entry: Object.fromEntries(modules.map(({ name, source }) => [name, source])),
  // The user's runtime or bundler resolves specifiers such as "#text", from the "imports" of package.json.
  external: [/^#/],
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  dts: true,
  // Entry points share chunks, so a class is one class whichever subpath it came from.
  splitting: true,
  treeshake: true,
  // esbuild replaces constants such as the markers with their values, so that switches compile to jump tables.
  minifySyntax: true,
  plugins: [foldConstants],
  sourcemap: true,
  clean: true,
  // Otherwise import("node:sqlite") becomes import("sqlite").
  removeNodeProtocol: false,
});
