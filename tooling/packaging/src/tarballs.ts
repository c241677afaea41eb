import { mkdirSync } from "node:fs";
import type { Published } from "./published.ts";
import { runTool } from "./run.ts";

/** Packs built packages into `folder`. It takes pnpm, because npm would leave `workspace:^` in the manifests. */
export function writeTarballs(packages: readonly Published[], folder: string): void {
  mkdirSync(folder, { recursive: true });
  runTool("pnpm", [...filtersFor(packages), "pack", "--pack-destination", folder]);
}

export function filtersFor(packages: readonly Published[]): string[] {
  return packages.map(({ name }) => `--filter=${name}`);
}
