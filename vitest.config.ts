import { configDefaults, defineConfig } from "vitest/config";
import { allEntryPoints } from "./tooling/config/entry-points.ts";
import { currentRuntime } from "./tooling/runtimes/src/runtimes.ts";

// Tests import the libraries by their published names and get the sources, so they need no build.
const alias = allEntryPoints(new URL(".", import.meta.url)).map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: source,
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{packages,apps,tooling}/*/test/**/*.test.ts", "samples/test/**/*.test.ts"],
    exclude: [...configDefaults.exclude, ...(currentRuntime() === "node24" ? [] : ["**/test/once/**"])],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
