import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { run } from "../src/run.ts";

/** The environment of a user's terminal: without what npm, pnpm and vitest added, such as the workspace's tools. */
export const usersEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_)|npm_config_(local_prefix|loglevel|user_agent)|INIT_CWD|NODE_(ENV|PATH)|VITEST|FORCE_COLOR)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
};

export function emptyProject(folder: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  return folder;
}

/** Runs lines as a user would paste them into a terminal. */
export function shell(cwd: string, lines: string): string {
  return run("sh", ["-ec", lines], { cwd, env: usersEnv });
}

/** What a package's README tells users to run. */
export function installCommands(shortName: string): string {
  return `# Not on a registry yet. Run this in your project, with a checkout of amfkit at ../amfkit.
npm --prefix ../amfkit run pack -- ${shortName} --out vendor
npm install ./vendor/amfkit-*.tgz
`;
}
