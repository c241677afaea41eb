import { defineConfig } from "vitest/config";

// These checks see the packages only as tarballs, and start each runtime themselves, so they run once.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["*.test.ts"],
    globalSetup: "pack-all.ts",
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
