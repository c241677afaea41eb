import { defineConfig } from "vitest/config";

// Each of these tests installs and builds a clone, which takes minutes.
export default defineConfig({ test: { root: import.meta.dirname, testTimeout: 1_200_000, hookTimeout: 300_000 } });
