import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { root: fileURLToPath(new URL(".", import.meta.url)), testTimeout: 180_000, hookTimeout: 180_000 },
});
