import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

export interface Bundle {
  code: string;
  gzippedBytes: number;
}

/**
 * A minified browser bundle of the built package `from`, for a program that imports only `names`.
 * It is a module, or with `globalName` a script that sets that variable.
 */
export async function bundleOf(names: string[], from: string, globalName?: string): Promise<Bundle> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names.join(", ")} } from "${from}";`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: globalName ? "iife" : "esm",
    globalName,
    platform: "browser",
    write: false,
    logLevel: "error",
  });
  return { code: outputFiles[0].text, gzippedBytes: gzipSync(outputFiles[0].contents).length };
}
