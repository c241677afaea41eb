import { defineConfig } from "tsup";
import { type EntryPoint, entryPointsOf, privateModulesOf } from "./entry-points.ts";

const entryPoints = entryPointsOf(process.cwd());

function byName(modules: EntryPoint[]): Record<string, string> {
  return Object.fromEntries(modules.map(({ name, source }) => [name, source]));
}

export default defineConfig({
  entry: byName([...entryPoints, ...privateModulesOf(process.cwd())]),
  // The user's runtime or bundler resolves these, from the "imports" of package.json.
  external: [/^#/],
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  dts: { entry: byName(entryPoints) },
  // Entry points share chunks, so a class is one class whichever subpath it came from.
  splitting: true,
  treeshake: true,
  // Folds named constants, such as markers, so that switches compile to jump tables. Every name stays.
  minifySyntax: true,
  // esbuild skips the constants of a file that has imports, so Terser folds those. Its output stays readable.
  minify: "terser",
  terserOptions: {
    // Constants are named in capitals. Functions and classes stay where they are.
    compress: { defaults: false, evaluate: true, reduce_vars: true, unused: true, top_retain: /[a-z]/ },
    mangle: false,
    keep_classnames: true,
    keep_fnames: true,
    ecma: 2020,
    format: {
      beautify: true,
      indent_level: 2,
      ascii_only: true,
      preserve_annotations: true,
      // tsup adds the source map's comment again afterwards.
      comments: /^(?!# sourceMappingURL)/,
    },
    sourceMap: true,
  },
  sourcemap: true,
  clean: true,
  // Otherwise import("node:sqlite") becomes import("sqlite").
  removeNodeProtocol: false,
});
