// npm's "prepare" step. It builds the command when npm installs this repository by its git address, and after a plain
// "npm install" in a checkout. It is JavaScript because it may run on Node 20.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";

// pnpm also runs this, after each of its own installs.
// biome-ignore lint/suspicious/noUndeclaredEnvVars: the package manager sets it, and turbo does not run this script
if (!process.env.npm_config_user_agent?.startsWith("pnpm") && !process.env.AMFKIT_PREPARE) {
  // npm has rearranged node_modules, so what pnpm remembers of it no longer holds.
  rmSync("node_modules/.pnpm-workspace-state-v1.json", { force: true });

  // CI keeps pnpm from asking before it replaces npm's files.
  const env = { ...process.env, AMFKIT_PREPARE: "1", CI: "true", TURBO_TELEMETRY_DISABLED: "1" };
  for (const command of ["npm run setup:build", "turbo run build --filter @amfkit/cli --output-logs errors-only"]) {
    execSync(command, { stdio: "inherit", env });
  }
}
