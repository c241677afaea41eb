// The documented ways to install from a clone. A clone has committed files only.
import { appendFileSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { workspaceRoot } from "@amfkit/runtimes";
import { afterAll, beforeAll, expect, test } from "vitest";
import { cli } from "../../src/published.ts";
import { run } from "../../src/run.ts";
import { expectWorkingCommand } from "../command.ts";
import { emptyProject, installCommands, shell } from "../user.ts";

const scratch = mkdtempSync(join(tmpdir(), "amfkit-checkout-"));
const clone = join(scratch, "amfkit");

beforeAll(() => {
  run("git", ["clone", "--quiet", workspaceRoot, clone]);
});
afterAll(() => rmSync(scratch, { recursive: true }));

test("a README's install commands give one package and its siblings", () => {
  const project = emptyProject(join(scratch, "my app"));
  shell(project, installCommands("atf"));
  expect(readdirSync(join(project, "node_modules/@amfkit"))).toEqual(["atf", "bytes"]);
  expect(shell(project, `node -p 'require("@amfkit/atf").isAtf(new Uint8Array(4))'`)).toBe("false\n");
  expect(existsSync(join(clone, "tooling/runtimes/node_modules/.bin/deno"))).toBe(false);
  expect(existsSync(join(clone, "apps/cli/dist"))).toBe(false);
});

test("an upgrade by tarballs gets the changed code, although the project has a lockfile", () => {
  const project = join(scratch, "my app");
  appendFileSync(join(clone, "packages/bytes/src/index.ts"), "export const added: number = 42;\n");
  const output = shell(project, `rm vendor/*.tgz\n${installCommands("atf")}`);
  run("git", ["checkout", "packages"], { cwd: clone });
  const commit = run("git", ["rev-parse", "HEAD"], { cwd: clone }).slice(0, 7);
  expect(output).toMatch(new RegExp(`prerelease versions:\\n  @amfkit/bytes \\S+-dev-${commit}-.*has changed`));
  expect(shell(project, `npm ci >&2; npm ls --all >&2; node -p 'require("@amfkit/bytes").added'`)).toBe("42\n");
});

test("a plain npm install builds the command and leaves the checkout clean", () => {
  shell(clone, "npm install");
  expect(shell(clone, "npm run -s amfkit -- --version")).toContain(cli().version);
  expect(shell(clone, "git status --porcelain")).toBe("");
});

test("npm install git+file://... gives the command", async () => {
  const project = emptyProject(join(scratch, "from-git"));
  shell(project, `npm install 'git+${pathToFileURL(clone)}'`);
  await expectWorkingCommand(project, cli().version);
});
