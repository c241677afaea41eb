import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { commandFor, type RuntimeName } from "@amfkit/runtimes";
import { inject } from "vitest";
import { type Published, withSiblings } from "../src/published.ts";
import { run } from "../src/run.ts";
import { emptyProject, usersEnv } from "./user.ts";

export function tarballOf({ tarball }: Published): string {
  return join(inject("scratch"), tarball);
}

/** A new project outside the checkout that has these packages, what they depend on, and nothing else. */
export function projectWith(...names: string[]): string {
  const cwd = emptyProject(mkdtempSync(join(inject("scratch"), "project-")));
  run("npm", ["install", ...withSiblings(names).map(tarballOf)], { cwd, env: usersEnv });
  return cwd;
}

export function runIn(runtime: RuntimeName, cwd: string, ...args: string[]): string {
  return run(...commandFor(runtime, args), { cwd, env: usersEnv, timeout: 60_000 });
}
