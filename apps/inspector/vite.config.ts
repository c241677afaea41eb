import { defineConfig } from "vite";
import { sourceAliases } from "../../tooling/config/entry-points.ts";
import { oneFile } from "./one-file.ts";

// The libraries are bundled from their sources, so the page starts without a build of the whole repository.
const alias = sourceAliases(new URL("../..", import.meta.url));

export default defineConfig({
  base: "./",
  resolve: { alias },
  plugins: [oneFile()],
  // For older browsers `light-dark()` would be compiled into a media query, which the theme button cannot override.
  build: {
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
    modulePreload: false,
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { output: { codeSplitting: false } },
  },
  preview: { host: "127.0.0.1" },
});
