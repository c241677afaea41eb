import { defineConfig } from "tsup";
import { entryPointsOf } from "./entry-points.ts";

export default defineConfig({
  entry: Object.fromEntries(entryPointsOf(process.cwd()).map(({ name, source }) => [name, source])),
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  dts: true,
  // Entry points share chunks, so a class is one class whichever subpath it came from.
  splitting: true,
  treeshake: true,
  // Folds named constants, such as markers, so that switches compile to jump tables. Every name stays.
  minifySyntax: true,
  sourcemap: true,
  clean: true,
  // Otherwise import("node:sqlite") becomes import("sqlite").
  removeNodeProtocol: false,
});
