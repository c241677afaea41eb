// Runs the built command in the runtime that the tests are in. Build it first: pnpm --filter @amfkit/cli build
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { commandFor, currentRuntime, isRuntimeName } from "@amfkit/runtimes";
import { afterAll } from "vitest";

/** AMFKIT_CLI names another build to test. */
const CLI = process.env.AMFKIT_CLI ?? fileURLToPath(new URL("../dist/cli.js", import.meta.url));

export interface RunOptions {
  input?: Uint8Array | string;
  cwd?: string;
  env?: Record<string, string | undefined>;
}

export interface Run {
  status: number | null;
  stdout: string;
  /** Standard output, undecoded. */
  bytes: Uint8Array;
  stderr: string;
}

export function commandLine(args: string[]): [string, string[]] {
  const runtime = currentRuntime();
  return isRuntimeName(runtime) ? commandFor(runtime, [CLI, ...args]) : [process.execPath, [CLI, ...args]];
}

export function run([binary, args]: [string, string[]], { input, cwd, env }: RunOptions = {}): Promise<Run> {
  const child = spawn(binary, args, { cwd, env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, ...env } });
  const [out, errors]: Buffer[][] = [[], []];
  child.stdout.on("data", (chunk) => out.push(chunk));
  child.stderr.on("data", (chunk) => errors.push(chunk));
  // The command may fail before it reads anything.
  child.stdin.on("error", () => {});
  child.stdin.end(input);
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status) => {
      const stdout = Buffer.concat(out);
      resolve({ status, stdout: String(stdout), bytes: new Uint8Array(stdout), stderr: String(Buffer.concat(errors)) });
    });
  });
}

/** It does not block, so a server in the test's own process can answer the command. */
export function amfkit(args: string[], options?: RunOptions): Promise<Run> {
  return run(commandLine(args), options);
}

/** Runs commands one after another, each with the output of the one before as its input. Keeps all their messages. */
export async function pipeline([first, ...rest]: string[][], options?: RunOptions): Promise<Run> {
  const result = await amfkit(first, options);
  if (rest.length === 0) return result;
  const last = await pipeline(rest, { ...options, input: result.bytes });
  return { ...last, stderr: result.stderr + last.stderr };
}

export const isWindows: boolean = process.platform === "win32";

/** Paths as they are written everywhere but on Windows. */
export const slashed = (text: string): string => text.replaceAll("\\", "/");

/** Runs a POSIX shell script in which `amfkit` is the built command. A test that calls it needs `skipIf(isWindows)`. */
export function shell(script: string, options?: RunOptions): Promise<Run> {
  const quoted = commandLine([])
    .flat()
    .map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  return run(["sh", ["-c", `amfkit() { ${quoted.join(" ")} "$@"; }\n${script}`]], options);
}

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** A new folder that holds `files`, and is removed after the tests. */
export function folderWith(files: Record<string, Uint8Array | string> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-cli-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
