import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Build } from "./builds.ts";
import { manifestIn } from "./published.ts";
import { runTool } from "./run.ts";

export function compile(builds: readonly Build[]): void {
  console.log(`Building ${builds.map(({ shortName }) => shortName).join(", ")}.`);
  runTool("turbo", ["run", "build", "--output-logs=errors-only", ...builds.map(({ name }) => `--filter=${name}`)]);
}

/** Packs compiled packages into `folder`. Each is packed from a copy, since its manifest differs from the checkout's. */
export function writeTarballs(builds: readonly Build[], folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const { folder: source, version, ranges, sourceDigest } of builds) {
    const copy = mkdtempSync(join(tmpdir(), "amfkit-pack-"));
    try {
      // The dev dependencies name siblings too, whose versions would make two packs of one release differ.
      const { devDependencies: _, ...manifest } = manifestIn(source);
      for (const path of ["README.md", "LICENSE", ...(manifest.files ?? [])]) {
        cpSync(join(source, path), join(copy, path), { recursive: true });
      }
      const dependencies = manifest.dependencies && { ...manifest.dependencies, ...ranges };
      const packed = { ...manifest, version, dependencies, sourceDigest };
      writeFileSync(join(copy, "package.json"), `${JSON.stringify(packed, null, 2)}\n`);
      runTool("pnpm", ["pack", "--pack-destination", folder], copy);
    } finally {
      rmSync(copy, { recursive: true });
    }
  }
}
