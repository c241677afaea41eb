import { defineConfig } from "vitest/config";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";

// Each demo starts its own runtime, so these run once and not in the matrix.
export default defineConfig({
  test: { root: workspaceRoot, include: ["apps/demo-*/e2e/*.test.ts"], testTimeout: 60_000 },
});
