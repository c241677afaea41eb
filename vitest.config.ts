import { defineConfig } from "vitest/config";
import { allEntryPoints } from "./tooling/config/entry-points.ts";

// Tests import the libraries by their published names and get the sources, so they need no build.
const alias = allEntryPoints(new URL(".", import.meta.url)).map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: source,
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{packages,apps,tooling}/*/test/**/*.test.ts", "samples/test/**/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
