// The root's "prepare" step, which npm and pnpm both run after an install. It is JavaScript because it may run on Node 20.
import { execSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";

const { env } = process;

/**
 * Without a lockfile, "npm install" would plan from pnpm's node_modules, and after minutes crash with "Cannot read
 * properties of null". An empty one, which git ignores, makes it plan from package.json.
 */
function shieldFromNpm() {
  if (!existsSync("package-lock.json"))
    writeFileSync("package-lock.json", '{ "lockfileVersion": 3, "packages": {} }\n');
}

/** npm knows only the root's dependencies, so pnpm installs the workspace and the command is built. */
function takeOverFromNpm() {
  if (existsSync("node_modules/.package-lock.json")) {
    // npm has just rearranged node_modules, so what pnpm left there cannot be trusted.
    for (const name of [".package-lock.json", ".pnpm", ".modules.yaml", ".pnpm-workspace-state-v1.json"]) {
      rmSync(`node_modules/${name}`, { recursive: true, force: true });
    }
  }
  // For a git address, npm runs this in a clone: once marked with this variable, and once from the user's project.
  const isGitInstall = env._PACOTE_NO_PREPARE_ !== undefined || env.npm_config_local_prefix !== process.cwd();
  const commands = [
    `npm run ${isGitInstall ? "setup:build" : "setup"}`,
    "turbo run build --filter @amfkit/cli --output-logs errors-only",
  ];
  // CI keeps pnpm from asking before it replaces npm's files.
  const settings = { AMFKIT_PREPARE: "1", CI: "true", TURBO_TELEMETRY_DISABLED: "1" };
  for (const command of commands) execSync(command, { stdio: "inherit", env: { ...env, ...settings } });
}

if (env.npm_config_user_agent?.startsWith("pnpm") || env.AMFKIT_PREPARE) shieldFromNpm();
else takeOverFromNpm();
