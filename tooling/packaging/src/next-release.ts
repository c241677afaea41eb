import { cpSync, globSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { allPublished, type Published } from "./published.ts";
import { newRangesOf, type Ranges, releaseMatching } from "./released.ts";
import { runTool } from "./run.ts";

/** All that the changesets tool reads. */
export const CHANGESET_INPUTS: string[] = [
  "package.json",
  "pnpm-workspace.yaml",
  ".changeset/*",
  "tooling/packaging/src/changelog.ts",
  "{packages,apps,tooling}/*/package.json",
  "samples/package.json",
];

/** A package after the pending changesets are applied. */
export interface Planned extends Published {
  ranges: Ranges;
  isBumped: boolean;
}

export function applyChangesets(root: string): void {
  if (globSync(".changeset/*.md", { cwd: root }).length > 0) runTool("changeset", ["version"], root);
}

/** The versions and ranges that a release of this checkout would have. It is tried on a copy of the manifests. */
export function nextRelease(root: string): Planned[] {
  const copy = mkdtempSync(join(tmpdir(), "amfkit-release-"));
  try {
    for (const file of globSync(CHANGESET_INPUTS, { cwd: root })) cpSync(join(root, file), join(copy, file));
    applyChangesets(copy);
    const planned = allPublished(copy);
    return allPublished(root).map((each, at) => {
      const { version } = planned[at];
      const isBumped = version !== each.version;
      // A package that is not released again keeps the ranges that it was released with.
      const kept = isBumped ? undefined : releaseMatching(each, root)?.ranges;
      return { ...each, version, isBumped, ranges: kept ?? newRangesOf(planned[at], planned) };
    });
  } finally {
    rmSync(copy, { recursive: true });
  }
}
