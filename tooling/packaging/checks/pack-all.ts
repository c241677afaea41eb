import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { allPublished } from "../src/published.ts";
import { writeTarballs } from "../src/tarballs.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder outside the checkout, with every tarball in it. */
    scratch: string;
  }
}

export function setup(project: TestProject): () => void {
  const scratch = mkdtempSync(join(tmpdir(), "amfkit-packaging-"));
  writeTarballs(allPublished(), scratch);
  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true });
}
