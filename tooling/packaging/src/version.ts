// npm run release:version: applies the pending changesets to the workspace in the current folder.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyChangesets, nextRelease } from "./next-release.ts";
import { allPublished, cli, manifestIn } from "./published.ts";
import { addReleases, releaseMatching } from "./released.ts";

const root = process.cwd();

/** The command has its libraries built in, as dev dependencies, so changesets alone would never release it for them. */
function addChangesetForCommand(libraries: readonly { name: string; version: string }[]): void {
  const summary = `Built with ${libraries.map(({ name, version }) => `${name} ${version}`).join(", ")}.`;
  writeFileSync(join(root, ".changeset/bundled-libraries.md"), `---\n"@amfkit/cli": patch\n---\n\n${summary}\n`);
}

try {
  const before = allPublished(root);
  const planned = nextRelease(root);
  const command = cli(root).name;
  const bumped = planned.filter(({ isBumped }) => isBumped);

  const overlooked = planned
    .filter((each) => !each.isBumped && !releaseMatching(each, root))
    .filter(({ name }) => name !== command || bumped.length === 0);
  if (overlooked.length > 0) {
    const names = overlooked.map(({ name }) => name).join(", ");
    throw new Error(
      `These packages have changed since their last release, and no changeset names them: ${names}.\n` +
        'Run "npm run changeset" for them, so that their old versions keep naming the old builds.',
    );
  }
  if (bumped.length === 0) throw new Error("There is nothing to release: no package has changed.");

  if (!bumped.some(({ name }) => name === command)) addChangesetForCommand(bumped);
  applyChangesets(root);

  // Installing the repository by its git address gives the command, under the root's version.
  const manifest = { ...manifestIn(root), version: cli(root).version };
  writeFileSync(join(root, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);

  const after = allPublished(root);
  const released = after.filter(({ version }, at) => version !== before[at].version);
  addReleases(released, after, root);
  for (const each of released) console.log(`${each.name} ${before[after.indexOf(each)].version} -> ${each.version}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
