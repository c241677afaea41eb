// npm run pack -- [NAME...] [--out FOLDER]: builds packages and writes their tarballs, with those of their siblings.
import { readdirSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";
import { allPublished, type Published, withSiblings } from "./published.ts";
import { runTool } from "./run.ts";
import { filtersFor, writeTarballs } from "./tarballs.ts";

// npm runs a script in the checkout, wherever the user stands.
const usersFolder = process.env.INIT_CWD ?? process.cwd();

/** A path as the user would type it. Without its leading dot, npm would take it for a repository on GitHub. */
function typed(path: string): string {
  const steps = relative(usersFolder, path).split(sep);
  const text = steps[0] === ".." ? path : `./${steps.join("/")}`;
  return /^[\w./\\:@-]+$/.test(text) ? text : `"${text}"`;
}

function otherVersionsIn(folder: string, packages: readonly Published[]): string[] {
  return readdirSync(folder).filter((file) =>
    packages.some(
      ({ shortName, tarball }) => file !== tarball && new RegExp(`^amfkit-${shortName}-\\d.*\\.tgz$`).test(file),
    ),
  );
}

try {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { out: { type: "string" } } });
  const packages = positionals.length > 0 ? withSiblings(positionals) : allPublished();
  const folder = values.out === undefined ? join(workspaceRoot, "release") : resolve(usersFolder, values.out);

  console.log(`Building ${packages.map(({ shortName }) => shortName).join(", ")}.`);
  runTool("turbo", ["run", "build", "--output-logs=errors-only", ...filtersFor(packages)]);
  writeTarballs(packages, folder);

  const paths = packages.map(({ tarball }) => typed(join(folder, tarball)));
  console.log(`\nInstall the tarballs in one command:\n  npm install ${paths.join(" ")}`);
  const others = otherVersionsIn(folder, packages);
  if (others.length > 0) console.warn(`\nRemove these other versions before installing *.tgz: ${others.join(", ")}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
