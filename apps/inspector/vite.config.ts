import { defineConfig } from "vite";
import { allEntryPoints } from "../../tooling/config/entry-points.ts";

// The libraries are bundled from their sources, so the page starts without a build of the whole repository.
const alias = allEntryPoints(new URL("../..", import.meta.url)).map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: source,
}));

export default defineConfig({
  base: "./",
  resolve: { alias },
  build: { modulePreload: false, chunkSizeWarningLimit: 1000 },
  preview: { host: "127.0.0.1" },
});
