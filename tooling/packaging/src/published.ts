import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { libraryFolders } from "../../config/entry-points.ts";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";

/** A package that users install. */
export interface Published {
  /** `@amfkit/amf` */
  name: string;
  /** `amf` */
  shortName: string;
  version: string;
  folder: string;
  /** The names of the packages of ours that it imports. */
  siblings: string[];
}

export interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  files?: string[];
  [field: string]: unknown;
}

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

function publishedIn(folder: string): Published {
  const { name, version, dependencies = {} } = manifestIn(folder);
  const shortName = basename(folder);
  const siblings = Object.keys(dependencies).filter((dependency) => dependency.startsWith("@amfkit/"));
  return { name, shortName, version, folder, siblings };
}

export function libraries(root = workspaceRoot): Published[] {
  return libraryFolders(root).map(publishedIn);
}

export function cli(root = workspaceRoot): Published {
  return publishedIn(join(root, "apps", "cli"));
}

export function allPublished(root = workspaceRoot): Published[] {
  return [...libraries(root), cli(root)];
}

/** The file in api/ that describes an entry point: `bytes.core.api.md` for `@amfkit/bytes/core`. */
export function reportNameOf(specifier: string): string {
  return `${specifier.split("/").slice(1).join(".")}.api.md`;
}

/** The named packages, with or without their scope, and every package of ours that they need. */
export function withSiblings(names: readonly string[]): Published[] {
  const all = allPublished();
  const wanted = new Set(names);
  const found = new Set<Published>();
  for (const name of wanted) {
    const match = all.find((each) => each.name === name || each.shortName === name);
    if (!match) {
      const known = all.map(({ shortName }) => shortName).join(", ");
      throw new Error(`There is no package ${JSON.stringify(name)}. Choose from ${known}.`);
    }
    found.add(match);
    for (const sibling of match.siblings) wanted.add(sibling);
  }
  return all.filter((each) => found.has(each));
}
