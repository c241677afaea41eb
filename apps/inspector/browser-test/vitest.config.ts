import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import page from "../vite.config.ts";

export default defineConfig({
  resolve: page.resolve,
  test: {
    root: fileURLToPath(new URL(".", import.meta.url)),
    globalSetup: "./serve.ts",
    // One browser at a time, so that the test of long tasks has a core to itself.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
