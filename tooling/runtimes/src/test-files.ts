// Which tests run in which runtime, and which of them need a process of their own.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The runtime of the tools, and so the one in which everything runs. */
const FULL_RUN = "node24";

/** Calls that change or need fresh module state, which a later file in the same process would inherit. */
const TOUCHES_MODULE_STATE = /\bvi\.(mock|doMock|stubGlobal|resetModules)\(|\bregisterClassAlias\(/;

/** A `once` folder is for tests of tools. The command's tests are slow to start, so only its `smoke` folder repeats. */
function runsEverywhere(file: string): boolean {
  if (file.startsWith("apps/cli/")) return file.includes("/smoke/");
  return !file.includes("/once/");
}

function allTestFiles(root: string): string[] {
  const workspaces = ["packages", "apps", "tooling"].flatMap((group) => {
    return readdirSync(join(root, group)).map((name) => `${group}/${name}`);
  });
  return [...workspaces, "samples"]
    .map((workspace) => `${workspace}/test`)
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => {
      const files = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" });
      return files.filter((file) => file.endsWith(".test.ts")).map((file) => `${folder}/${file.replaceAll("\\", "/")}`);
    });
}

/** Paths from `root`. The `shared` files take turns in a few processes, which load each module only once. */
export function testFilesFor(runtime: string, root: string): { shared: string[]; isolated: string[] } {
  const files = allTestFiles(root).filter((file) => runtime === FULL_RUN || runsEverywhere(file));
  // The command's test helper registers its clean-up when it is loaded.
  const isolated = files.filter((file) => {
    return file.startsWith("apps/cli/") || TOUCHES_MODULE_STATE.test(readFileSync(join(root, file), "utf8"));
  });
  return { shared: files.filter((file) => !isolated.includes(file)), isolated };
}
