// released.json lists every version that each package has had. Only "npm run release:version" adds to it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cli, manifestIn, type Published } from "./published.ts";
import { sourceDigestOf } from "./source-digest.ts";

export const RELEASED_FILE = "tooling/packaging/released.json";

/** Version ranges by the sibling's name. */
export type Ranges = Record<string, string>;

export interface Release {
  /** Its folder in tooling/releases/records, which is named after the command's version at that time. */
  record: string;
  /** Version 0.1.0 has no digest and no ranges, because several builds went by that number. */
  sourceDigest?: string;
  ranges?: Ranges;
}

/** By a package's name, and then by version. */
export function releasesIn(root: string): Record<string, Record<string, Release | undefined> | undefined> {
  return JSON.parse(readFileSync(join(root, RELEASED_FILE), "utf8"));
}

/** The release that the package's sources belong to, or undefined if they have changed since. */
export function releaseMatching(each: Published, root: string): Release | undefined {
  const release = releasesIn(root)[each.name]?.[each.version];
  return release?.sourceDigest === sourceDigestOf(each, root) ? release : undefined;
}

/** The ranges that a new version of a package declares: `workspace:^` becomes `^` and the sibling's version. */
export function newRangesOf({ folder, siblings }: Published, all: readonly Published[]): Ranges {
  const { dependencies = {} } = manifestIn(folder);
  const ranges = all
    .filter(({ name }) => siblings.includes(name))
    .map(({ name, version }) => {
      const range = dependencies[name].replace(/^workspace:/, "");
      return [name, range === "*" ? version : /^[\^~]$/.test(range) ? range + version : range];
    });
  return Object.fromEntries(ranges);
}

/** Lists the packages as released, with the versions and the sources that they have now. */
export function addReleases(packages: readonly Published[], all: readonly Published[], root: string): void {
  const releases = releasesIn(root);
  for (const each of packages) {
    const [sourceDigest, ranges] = [sourceDigestOf(each, root), newRangesOf(each, all)];
    const release = { record: cli(root).version, sourceDigest, ranges };
    releases[each.name] = { ...releases[each.name], [each.version]: release };
  }
  writeFileSync(join(root, RELEASED_FILE), `${JSON.stringify(releases, null, 2)}\n`);
}
