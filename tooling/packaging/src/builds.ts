// A version names one build. So only the sources of a release get its version, and all others get a prerelease.
import { createHash } from "node:crypto";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";
import { commitOf } from "./git.ts";
import { allPublished, type Published, withSiblings } from "./published.ts";
import { newRangesOf, type Ranges, releaseMatching } from "./released.ts";
import { sourceDigestOf } from "./source-digest.ts";

/** A package as it is packed. `version` and `ranges` replace those of its package.json. */
export interface Build extends Published {
  ranges: Ranges;
  sourceDigest: string;
  /** The tarball's file name. */
  tarball: string;
  /** Why this is a prerelease, or undefined for a released version. */
  unreleased?: string;
}

/**
 * After 0.2.0 this gives `0.2.1-dev-COMMIT-HASH`, which sorts before any later release. The hash tells builds of one
 * commit apart when they have uncommitted changes.
 */
function prereleaseAfter(version: string, commit: string | undefined, contents: object): string {
  const [major, minor, patch] = version.split(/[.-]/).map(Number);
  const hash = createHash("sha256").update(JSON.stringify(contents)).digest("hex");
  const parts = ["dev", commit?.slice(0, 7), hash.slice(0, 8)].filter((part) => part !== undefined);
  return `${major}.${minor}.${patch + 1}-${parts.join("-")}`;
}

/** What packing this checkout gives. Each package comes after the siblings that it imports. */
export function allBuilds(root = workspaceRoot): Build[] {
  const all = allPublished(root);
  const commit = commitOf(root);
  const builds = new Map<string, Build>();

  function buildOf(each: Published): Build {
    const known = builds.get(each.name);
    if (known) return known;
    const prereleases = all
      .filter(({ name }) => each.siblings.includes(name))
      .map(buildOf)
      .filter(({ unreleased }) => unreleased);
    const release = releaseMatching(each, root);
    const sourceDigest = sourceDigestOf(each, root);
    let { version } = each;
    let ranges = release?.ranges ?? newRangesOf(each, all);
    let unreleased: string | undefined;
    if (!release || prereleases.length > 0) {
      // No released range accepts a prerelease, and one prerelease promises nothing about the next.
      ranges = { ...ranges, ...Object.fromEntries(prereleases.map((sibling) => [sibling.name, sibling.version])) };
      unreleased = release ? `it needs a prerelease of ${prereleases[0].name}` : `it has changed since ${version}`;
      version = prereleaseAfter(version, commit, { sourceDigest, ranges });
    }
    const tarball = `amfkit-${each.shortName}-${version}.tgz`;
    const build = { ...each, version, ranges, sourceDigest, tarball, unreleased };
    builds.set(each.name, build);
    return build;
  }

  all.forEach(buildOf);
  return [...builds.values()];
}

/** The builds of the named packages and their siblings, or of all packages if there is no name. */
export function buildsNamed(names: readonly string[]): Build[] {
  const wanted = (names.length > 0 ? withSiblings(names) : allPublished()).map(({ name }) => name);
  return allBuilds().filter(({ name }) => wanted.includes(name));
}

/** A line for each build that is a prerelease, with the reason. */
export function prereleaseLines(builds: readonly Build[]): string[] {
  return builds
    .filter(({ unreleased }) => unreleased)
    .map(({ name, version, unreleased }) => `  ${name} ${version}, because ${unreleased}`);
}
