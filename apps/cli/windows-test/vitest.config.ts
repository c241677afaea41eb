import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: fileURLToPath(new URL(".", import.meta.url)),
    globalSetup: "./wine.ts",
    maxConcurrency: 2,
    // These only end a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
