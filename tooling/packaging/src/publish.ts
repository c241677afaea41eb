// npm run release:publish -- --registry URL [--prerelease] [NAME...]
// Publishes the versions that the registry lacks, and gives each a git tag. There is no default registry.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";
import { type Build, buildsNamed, prereleaseLines } from "./builds.ts";
import { commitOf, git } from "./git.ts";
import { Registry } from "./registry.ts";
import { compile, writeTarballs } from "./tarballs.ts";

const OPTIONS = { registry: { type: "string" }, prerelease: { type: "boolean" } } as const;

function refusePrereleases(builds: readonly Build[]): void {
  const lines = prereleaseLines(builds);
  if (lines.length === 0) return;
  const remedy = 'Run "npm run release:version" and commit the result, or pass --prerelease to publish these versions.';
  throw new Error(["Nothing was published, because these would be prereleases:", ...lines, remedy].join("\n"));
}

function isOnRegistry({ name, version, sourceDigest }: Build, registry: Registry): boolean {
  const published = registry.manifestOf(name, version);
  // Some registries drop the fields that they do not know.
  if (published?.sourceDigest !== undefined && published.sourceDigest !== sourceDigest) {
    throw new Error(
      `Nothing was published, because the registry has a ${name} ${version} that was built from other sources. ` +
        "Merge the release that made it, and release your change after that.",
    );
  }
  return published !== undefined;
}

function publish(builds: readonly Build[], registry: Registry): void {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-publish-"));
  try {
    compile(builds);
    writeTarballs(builds, folder);
    // Siblings come first, so whatever is on the registry after a failure can be installed.
    for (const { name, version, tarball, unreleased } of builds) {
      registry.publish(join(folder, tarball), unreleased ? "dev" : undefined);
      console.log(`Published ${name} ${version}.`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Tags are for people. No script reads them, and one that exists is never moved. */
function tag(builds: readonly Build[]): void {
  const existing = git(workspaceRoot, "tag", "--list").split("\n");
  const tags = builds.filter(({ unreleased }) => !unreleased).map(({ name, version }) => `${name}@${version}`);
  const added = tags.filter((name) => !existing.includes(name));
  for (const name of added) git(workspaceRoot, "tag", "--no-sign", name);
  if (added.length > 0) console.log(`Tagged ${added.join(", ")}. Share the tags with "git push --tags".`);
}

try {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: OPTIONS });
  if (!values.registry) {
    throw new Error("Name the registry, as in: npm run release:publish -- --registry https://npm.example.com/");
  }
  const registry = new Registry(values.registry);
  const builds = buildsNamed(positionals);
  if (!values.prerelease) refusePrereleases(builds);
  const isRepository = commitOf(workspaceRoot) !== undefined;
  if (isRepository && git(workspaceRoot, "status", "--porcelain", "--untracked-files=no") !== "") {
    throw new Error("Nothing was published, because the checkout has uncommitted changes. Commit them first.");
  }

  const missing = builds.filter((build) => !isOnRegistry(build, registry));
  if (missing.length > 0) publish(missing, registry);
  else console.log("The registry already has every version.");
  if (isRepository) tag(builds);
  else console.log("No tags were made, because this is no git repository.");
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
