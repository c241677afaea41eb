// Starts a demo by the command that its README gives, less the install and build that come before it.
import { type SpawnSyncReturns, spawn, spawnSync } from "node:child_process";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";

const PATIENCE_MS = 50_000;

function npmArguments(demo: string, args: string[]): string[] {
  return ["run", "--silent", "--ignore-scripts", `demo:${demo}`, "--", ...args];
}

/** Runs a demo that ends by itself. */
export function runDemo(demo: string, ...args: string[]): SpawnSyncReturns<string> {
  return spawnSync("npm", npmArguments(demo, args), { cwd: workspaceRoot, encoding: "utf8", timeout: PATIENCE_MS });
}

/** Starts a server on a free port, and waits until it says where it listens. */
export function serveDemo(demo: string, ...args: string[]): Promise<{ url: string; output: string; stop(): void }> {
  // In a process group of its own, so that stopping reaches the runtime behind npm and its shell.
  const child = spawn("npm", npmArguments(demo, [...args, "--port", "0"]), { cwd: workspaceRoot, detached: true });
  const stop = (): void => {
    if (child.pid && child.exitCode === null) process.kill(-child.pid);
  };
  const timer = setTimeout(stop, PATIENCE_MS);
  let output = "";

  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        output += text;
        const url = /Listening on (\S+) /.exec(output)?.[1];
        if (!url) return;
        clearTimeout(timer);
        resolve({ url, output, stop });
      });
    }
    child.on("error", reject).on("close", () => {
      clearTimeout(timer);
      reject(new Error(`The ${demo} demo ended before it listened.\n${output}`));
    });
  });
}
