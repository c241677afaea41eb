// npm run pack -- [NAME...] [--out FOLDER]: builds packages and writes their tarballs, with those of their siblings.
import { readdirSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";
import { type Build, buildsNamed, prereleaseLines } from "./builds.ts";
import { compile, writeTarballs } from "./tarballs.ts";

// npm runs a script in the checkout, wherever the user stands.
const usersFolder = process.env.INIT_CWD ?? process.cwd();

/** A path as the user would type it. Without its leading dot, npm would take it for a repository on GitHub. */
function typed(path: string): string {
  const steps = relative(usersFolder, path).split(sep);
  const text = steps[0] === ".." ? path : `./${steps.join("/")}`;
  return /^[\w./\\:@-]+$/.test(text) ? text : `"${text}"`;
}

function otherVersionsIn(folder: string, packages: readonly Build[]): string[] {
  return readdirSync(folder).filter((file) =>
    packages.some(
      ({ shortName, tarball }) => file !== tarball && new RegExp(`^amfkit-${shortName}-\\d.*\\.tgz$`).test(file),
    ),
  );
}

try {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { out: { type: "string" } } });
  const packages = buildsNamed(positionals);
  const folder = values.out === undefined ? join(workspaceRoot, "release") : resolve(usersFolder, values.out);

  compile(packages);
  writeTarballs(packages, folder);

  const prereleases = prereleaseLines(packages);
  if (prereleases.length > 0) console.log(["\nThese tarballs have prerelease versions:", ...prereleases].join("\n"));

  const paths = packages.map(({ tarball }) => typed(join(folder, tarball)));
  console.log(`\nInstall the tarballs in one command:\n  npm install ${paths.join(" ")}`);
  const others = otherVersionsIn(folder, packages);
  if (others.length > 0) console.warn(`\nRemove these other versions before installing *.tgz: ${others.join(", ")}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
