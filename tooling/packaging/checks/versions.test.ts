import { cpSync, globSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@amfkit/runtimes";
import { expect, inject, test } from "vitest";
import { allPublished, cli, manifestIn } from "../src/published.ts";
import { run, runTool } from "../src/run.ts";

/** A copy of the workspace's manifests, with this one changeset pending. */
function workspaceWith(changeset: string): string {
  const root = mkdtempSync(join(inject("scratch"), "workspace-"));
  const files = [
    "package.json",
    "pnpm-workspace.yaml",
    ".changeset/config.json",
    "tooling/packaging/src/changelog.ts",
    "{packages,apps,tooling}/*/package.json",
    "samples/package.json",
  ];
  for (const file of globSync(files, { cwd: workspaceRoot })) cpSync(join(workspaceRoot, file), join(root, file));
  symlinkSync(join(workspaceRoot, "node_modules"), join(root, "node_modules"), "junction");
  writeFileSync(join(root, ".changeset/change.md"), `---\n${changeset}\n---\n\nA change.\n`);
  return root;
}

function bumpedIn(root: string): string[] {
  const before = allPublished();
  return allPublished(root)
    .filter(({ version }, at) => version !== before[at].version)
    .map(({ shortName }) => shortName);
}

function release(root: string): void {
  run(process.execPath, [join(import.meta.dirname, "../src/version.ts")], { cwd: root });
}

test.each(["patch", "minor", "major"])("changeset version bumps atf alone for a %s change to it", (bump) => {
  const root = workspaceWith(`"@amfkit/atf": ${bump}`);
  runTool("changeset", ["version"], root);
  expect(bumpedIn(root)).toEqual(["atf"]);
});

test("a breaking change to amf bumps the libraries that import it, and no other", () => {
  const root = workspaceWith('"@amfkit/amf": major');
  runTool("changeset", ["version"], root);
  expect(bumpedIn(root)).toEqual(["amf", "amfx", "flv", "remoting", "rtmp", "sqlite-blob"]);
});

test("release:version also releases the command, which has atf built in", () => {
  const root = workspaceWith('"@amfkit/atf": patch');
  release(root);
  expect(bumpedIn(root)).toEqual(["atf", "cli"]);
  const { version } = manifestIn(join(root, "packages/atf"));
  expect(readFileSync(join(root, "apps/cli/CHANGELOG.md"), "utf8")).toContain(`Built with @amfkit/atf ${version}.`);
  expect(manifestIn(root).version).toBe(cli(root).version);
  expect(readdirSync(join(root, ".changeset"))).toEqual(["config.json"]);
});

test("release:version bumps the command once when it has a changeset of its own", () => {
  const root = workspaceWith('"@amfkit/atf": patch\n"@amfkit/cli": minor');
  release(root);
  const [major, minor] = cli().version.split(".").map(Number);
  expect(cli(root).version).toBe(`${major}.${minor + 1}.0`);
});
