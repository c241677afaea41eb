import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { commandFor, type RuntimeName } from "@amfkit/runtimes";
import { inject } from "vitest";
import type { Build } from "../src/builds.ts";
import { type Published, withSiblings } from "../src/published.ts";
import { run } from "../src/run.ts";
import { emptyProject, usersEnv } from "./user.ts";

export function buildOf({ name }: Published): Build {
  return inject("builds").find((build) => build.name === name) as Build;
}

export function tarballOf(each: Published): string {
  return join(inject("scratch"), buildOf(each).tarball);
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
