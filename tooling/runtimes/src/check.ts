// `npm run check -- SUITE [FILTER...]` runs one of the suites that `npm test` leaves out. CONTRIBUTING.md describes them.
import { spawnSync } from "node:child_process";
import { workspaceRoot } from "./runtimes.ts";

function vitestIn(folder: string): string[] {
  return ["node_modules/vitest/vitest.mjs", "run", "--config", `${folder}/vitest.config.ts`];
}

/** The arguments with which Node runs each suite. */
const SUITES: Record<string, string[]> = {
  packaging: vitestIn("tooling/packaging/checks"),
  checkout: vitestIn("tooling/packaging/checks/checkout"),
  demos: vitestIn("tooling/packaging/demos"),
  browser: vitestIn("apps/inspector/browser-test"),
  bundles: vitestIn("tooling/bundle-size/checks"),
  ruffle: vitestIn("tooling/ruffle-test/checks"),
  royale: vitestIn("tooling/royale-test/checks"),
  redis: vitestIn("tooling/redis-test/checks"),
  ffmpeg: vitestIn("apps/demo-rtmp/ffmpeg-test"),
  windows: vitestIn("apps/cli/windows-test"),
  "better-sqlite3": ["tooling/better-sqlite3/test.ts"],
};

const [suite, ...filters] = process.argv.slice(2);
if (!Object.hasOwn(SUITES, suite)) {
  console.error(`Usage: npm run check -- ${Object.keys(SUITES).join("|")} [FILTER...]`);
  process.exit(2);
}
const { status } = spawnSync(process.execPath, [...SUITES[suite], ...filters], {
  cwd: workspaceRoot,
  stdio: "inherit",
});
process.exitCode = status ?? 1;
