import { defineConfig } from "vitest/config";

// These start ffmpeg and flvmeta on the built packages, so they run once and not in the matrix.
export default defineConfig({ test: { root: import.meta.dirname, testTimeout: 60_000, hookTimeout: 60_000 } });
