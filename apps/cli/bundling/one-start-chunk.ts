import { relative } from "node:path";
import type { Plugin } from "./plugin.ts";

const NAMESPACE = "one-start-chunk";

/**
 * Puts `files` and all that they import into one chunk. esbuild makes a chunk for each set of lazy imports that share
 * code, and Node takes longer to find twenty small files than to parse them. So every lazy import gets to share these.
 */
export function oneStartChunk(files: string[]): Plugin {
  const imports = files.map((file) => `import ${JSON.stringify(fromHere(file))};`).join("\n");
  return {
    name: NAMESPACE,
    setup(build) {
      build.onResolve({ filter: /^(\.|@amfkit\/)/ }, async ({ path, kind, importer, resolveDir }) => {
        if (kind !== "dynamic-import" || importer.includes("node_modules")) return undefined;
        const { path: file, errors } = await build.resolve(path, { kind: "import-statement", resolveDir });
        return errors.length > 0 ? { errors } : { path: fromHere(file), namespace: NAMESPACE };
      });
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: `${imports}\nexport * from ${JSON.stringify(path)};`,
        resolveDir: ".",
      }));
    },
  };
}

/** These modules' names and text go into the source maps, which must not name the builder's folders. */
function fromHere(file: string): string {
  return `./${relative(".", file).replaceAll("\\", "/")}`;
}
