import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface EntryPoint {
  /** What users import: `@amfkit/bytes/lzma`. */
  specifier: string;
  /** The file's name in `dist`, without extension. */
  name: string;
  source: string;
}

/** A library's entry points, from its `exports`: `.` is `src/index.ts` and `./x` is `src/x/index.ts`. */
export function entryPointsOf(folder: string): EntryPoint[] {
  const manifest = manifestIn(folder);
  return Object.keys(manifest.exports)
    .filter((subpath) => !subpath.endsWith(".json"))
    .map((subpath) => ({
      specifier: manifest.name + subpath.slice(1),
      name: subpath === "." ? "index" : subpath.slice(2),
      source: join(folder, "src", subpath, "index.ts"),
    }));
}

/**
 * The modules that a library builds for the `imports` of its package.json: `./dist/x.js` is built from `src/x.ts`.
 * A specifier such as `#text` can have several modules, one for browsers and a default. The default comes last.
 */
export function privateModulesOf(folder: string): EntryPoint[] {
  return Object.entries(manifestIn(folder).imports ?? {}).flatMap(([specifier, targets]) =>
    Array.from(JSON.stringify(targets).matchAll(/"\.\/dist\/([^"]+)\.js"/g), ([, name]) => ({
      specifier,
      name,
      source: join(folder, "src", `${name}.ts`),
    })),
  );
}

/** The folders of the libraries in the workspace at `root`. A private package is none: its users bundle its source. */
export function libraryFolders(root: string): string[] {
  return readdirSync(join(root, "packages"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => join(root, "packages", entry.name))
    .filter((folder) => !manifestIn(folder).private);
}

/** The entry points of every library in the workspace at `root`. */
export function allEntryPoints(root: URL): EntryPoint[] {
  return libraryFolders(fileURLToPath(root)).flatMap(entryPointsOf);
}

/**
 * The source file for each specifier, for a tool that loads the libraries without building them. A private specifier
 * with several modules gets its default.
 */
export function sourcesBySpecifier(root: URL): Map<string, string> {
  const modules = [...allEntryPoints(root), ...libraryFolders(fileURLToPath(root)).flatMap(privateModulesOf)];
  return new Map(modules.map(({ specifier, source }) => [specifier, source]));
}

/** Aliases with which Vite and Vitest load the libraries from their sources. */
export function sourceAliases(root: URL): { find: RegExp; replacement: string }[] {
  return Array.from(sourcesBySpecifier(root), ([specifier, source]) => ({
    find: new RegExp(`^${specifier}$`),
    replacement: source,
  }));
}

function manifestIn(folder: string): { name: string; private?: boolean; exports: object; imports?: object } {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}
