import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { sourceAliases } from "./tooling/config/entry-points.ts";
import { currentRuntime, workspaceRoot } from "./tooling/runtimes/src/runtimes.ts";
import { testFilesFor } from "./tooling/runtimes/src/test-files.ts";

// Vitest needs this to print a failure, and Node 20 lacks it. The tests' own processes do not get it.
Map.groupBy ??= (items, keyOf) => {
  const groups = new Map();
  for (const [index, item] of [...items].entries()) {
    const key = keyOf(item, index);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
};

// Tests import the libraries by their published names and get the sources, so they need no build.
const alias = sourceAliases(new URL(".", import.meta.url));

const { shared, isolated } = testFilesFor(currentRuntime(), workspaceRoot);

export default defineConfig({
  resolve: { alias },
  test: {
    projects: [
      { extends: true, test: { name: "shared", include: shared, isolate: false } },
      { extends: true, test: { name: "isolated", include: isolated } },
    ],
    // The default leaves a core to the main process, which is idle most of the time.
    maxWorkers: availableParallelism(),
    // The five runtimes transform each file once between them.
    fsModuleCache: true,
    // These only end a hang. No test comes near them on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
