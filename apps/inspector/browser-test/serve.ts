import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, preview } from "vite";

/** Builds the page as users get it, and serves it on a free port. */
export default async function serve({ provide }) {
  const outDir = mkdtempSync(join(tmpdir(), "amfkit-inspector-"));
  const root = fileURLToPath(new URL("..", import.meta.url));
  const config = { root, logLevel: "warn", build: { outDir, emptyOutDir: true }, preview: { port: 0 } };
  await build(config);
  const server = await preview(config);
  provide("url", server.resolvedUrls.local[0]);
  provide("fileUrl", pathToFileURL(join(outDir, "index.html")).href);
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
