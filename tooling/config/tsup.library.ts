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
  // Folds named constants, such as markers: switches then compile to jump tables, and users' bundles shrink.
  // Names and the annotations that bundlers read all stay.
  minifySyntax: true,
  minify: "terser",
  terserOptions: {
    // `switches` would merge the cases in amf's property-key.ts, which are alike on purpose.
    compress: { switches: false, reduce_funcs: false, inline: false, sequences: false, toplevel: true, passes: 2 },
    mangle: false,
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  },
  clean: true,
  // Otherwise import("node:sqlite") becomes import("sqlite").
  removeNodeProtocol: false,
});
