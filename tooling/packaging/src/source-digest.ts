// Whether a package has changed since its release is decided by content, so it needs neither git's history nor tags.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { cli, manifestIn, type Published } from "./published.ts";

/** Names of files and folders that no build reads. Anything else counts, so that no change is overlooked. */
const NO_SOURCE = /^(\..*|node_modules|dist|test|coverage|.*\.(log|tgz)|tsup\.config\.bundled_.*)$/;
const BUILD_SETTINGS = ["tsconfig.base.json", "tooling/config"];
const BUILD_TOOLS = ["terser", "tsup", "typescript"];
/** The command has the libraries and their dependencies built in. */
const BUILT_INTO_COMMAND = ["packages", "pnpm-lock.yaml"];

function filesAt(root: string, path: string): string[] {
  if (!existsSync(join(root, path))) return [];
  if (!statSync(join(root, path)).isDirectory()) return [path];
  const names = readdirSync(join(root, path)).filter((name) => !NO_SOURCE.test(name));
  return names.sort().flatMap((name) => filesAt(root, `${path}/${name}`));
}

/** A hash of everything that the package's tarball is built from. It is the same on every machine. */
export function sourceDigestOf({ name, folder }: Published, root: string): string {
  const own = relative(root, folder).replaceAll("\\", "/");
  const paths = [own, ...BUILD_SETTINGS, ...(name === cli(root).name ? BUILT_INTO_COMMAND : [])];
  const { devDependencies = {} } = manifestIn(root);
  const hash = createHash("sha256").update(BUILD_TOOLS.map((tool) => devDependencies[tool]).join());
  for (const file of paths.flatMap((path) => filesAt(root, path))) {
    const content = readFileSync(join(root, file));
    hash.update(`\n${file} ${content.length}\n`).update(content);
  }
  return hash.digest("hex");
}
