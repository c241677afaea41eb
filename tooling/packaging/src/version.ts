// npm run release:version: applies the pending changesets to the workspace in the current folder.
// The command has its libraries built in, as dev dependencies, so changesets alone would never release it for them.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { allPublished, cli, libraries, manifestIn, type Published } from "./published.ts";
import { runTool } from "./run.ts";

const root = process.cwd();
const before = new Map(allPublished(root).map(({ name, version }) => [name, version]));
const isBumped = ({ name, version }: Published): boolean => before.get(name) !== version;

try {
  runTool("changeset", ["version"], root);

  const bundled = libraries(root).filter(isBumped);
  if (bundled.length > 0 && !isBumped(cli(root))) {
    const summary = `Built with ${bundled.map(({ name, version }) => `${name} ${version}`).join(", ")}.`;
    writeFileSync(join(root, ".changeset/bundled-libraries.md"), `---\n"@amfkit/cli": patch\n---\n\n${summary}\n`);
    runTool("changeset", ["version"], root);
  }

  // Installing the repository by its git address gives the command, under the root's version.
  const manifest = { ...manifestIn(root), version: cli(root).version };
  writeFileSync(join(root, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);

  for (const { name, version } of allPublished(root).filter(isBumped)) {
    console.log(`${name} ${before.get(name)} -> ${version}`);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
