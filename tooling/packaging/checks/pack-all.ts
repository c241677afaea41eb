import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { allBuilds, type Build } from "../src/builds.ts";
import { writeTarballs } from "../src/tarballs.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder outside the checkout, with every tarball in it. */
    scratch: string;
    builds: Build[];
  }
}

export function setup(project: TestProject): () => void {
  const scratch = mkdtempSync(join(tmpdir(), "amfkit-packaging-"));
  const builds = allBuilds();
  writeTarballs(builds, scratch);
  project.provide("builds", builds);
  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true });
}
