// Anywhere but on Windows, the tests run conda-forge's Node for Windows under Wine. Both are set up once, in the cache.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@amfkit/runtimes";

const CACHE = join(workspaceRoot, "node_modules/.cache/windows-test");

export default function setUp({ provide }) {
  if (process.platform === "win32") return provide("windows", { launcher: [], node: process.execPath, env: {} });
  mkdirSync(CACHE, { recursive: true });
  const node = process.env.WINDOWS_NODE ?? installNode();
  // The overrides keep Wine from offering to download Mono and Gecko, and from adding entries to the desktop's menu.
  const WINEDLLOVERRIDES = "mscoree=;mshtml=;winemenubuilder.exe=";
  const env = { WINEPREFIX: join(CACHE, "wine"), WINEDEBUG: "-all", WINEDLLOVERRIDES, LC_ALL: "C.UTF-8" };
  const options = { env: { ...process.env, ...env }, stdio: "ignore" };
  mkdirSync(env.WINEPREFIX, { recursive: true });
  // Otherwise Wine would shut down and boot again between two commands.
  if (spawnSync("wineserver", ["--persistent=60"], options).error) throw new Error("Wine is not on PATH. Install it.");
  execFileSync("wine", ["winecfg", "-v", "win10"], options);
  provide("windows", { launcher: ["wine"], node, env });
  return () => void spawnSync("wineserver", ["--kill"], options);
}

function installNode() {
  const folder = join(CACHE, "node");
  const node = join(folder, "node.exe");
  if (existsSync(node)) return node;
  const args = ["create", "-qy", "-p", folder, "--platform", "win-64", "-c", "conda-forge", "--no-deps", "nodejs=22"];
  const { status, error } = spawnSync("micromamba", args, { stdio: "inherit" });
  if (status === 0) return node;
  const cause = error ? "is not on PATH" : "failed";
  throw new Error(
    `Node for Windows comes through micromamba, which ${cause}. WINDOWS_NODE can name a node.exe instead.`,
  );
}
