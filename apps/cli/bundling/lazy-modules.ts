import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Plugin } from "./plugin.ts";

const LOADER = /[\\/]bytes[\\/]loaders[\\/]/;
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/**
 * Gives each module that @amfkit/bytes loads on first use (pako, the character tables) a file of its own. Inlined,
 * they would be parsed at every start. Also collects the licences of everything that is bundled.
 */
export function lazyModules(): Plugin {
  return {
    name: "lazy-modules",
    setup(build) {
      const { outdir = "dist", target } = build.initialOptions;
      const entryPoints: Record<string, string> = {};
      build.initialOptions.metafile = true;
      build.onResolve({ filter: /^[^.#]/ }, async ({ path, importer, kind, resolveDir }) => {
        if (kind !== "require-call" || !LOADER.test(importer)) return undefined;
        const name = basename(path, ".js");
        entryPoints[name] = (await build.resolve(path, { kind, resolveDir })).path;
        return { path: `./${name}.cjs`, external: true };
      });
      build.onEnd(async ({ metafile }) => {
        if (!metafile) return;
        const options = { entryPoints, outdir, target, outExtension: { ".js": ".cjs" } };
        const lazy = await build.esbuild.build({ ...options, bundle: true, platform: "node", metafile: true });
        writeFileSync(
          join(outdir, "LICENSES.txt"),
          licences(Object.keys({ ...metafile.inputs, ...lazy.metafile.inputs })),
        );
      });
    },
  };
}

function licences(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
    return [`=== ${folder.split("node_modules/").at(-1)} ===`, ...texts].join("\n\n");
  });
  return `This folder includes code from the following packages.\n\n${notices.join("\n\n")}\n`;
}
