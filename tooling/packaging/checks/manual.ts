// Follows a page of the manual in a user's project.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { workspaceRoot } from "@amfkit/runtimes";
import { freePort } from "@amfkit/runtimes/free-port";
import { expect, onTestFinished } from "vitest";
import { type CodeBlock, codeBlocksIn } from "../src/readme.ts";
import { shell, usersEnv } from "./user.ts";

/** A page's code blocks, with a free port in place of each of 8400 to 8409, and those ports by their old number. */
export async function readPage(path: string): Promise<{ ports: Record<string, number>; blocks: CodeBlock[] }> {
  const markdown = readFileSync(join(workspaceRoot, path), "utf8");
  const ports: Record<string, number> = {};
  for (const port of new Set(markdown.match(/\b840\d\b/g))) ports[port] = await freePort();
  return { ports, blocks: codeBlocksIn(markdown.replace(/\b840\d\b/g, (port) => String(ports[port]))) };
}

/** A block that starts with a comment such as `// server.mjs` is that file. */
export function writeFileOf({ code }: CodeBlock, project: string): void {
  const name = /^\/\/ ([\w-]+\.\w+)\n/.exec(code)?.[1];
  if (name) writeFileSync(join(project, name), code);
}

/** Gives a project packages from this workspace's dev dependencies. */
export function lend(project: string, ...names: string[]): void {
  for (const name of names) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(import.meta.dirname, "../node_modules", name)), link, "dir");
  }
}

interface Terminal {
  output: string;
  /** As a terminal does, it signals the whole process group. Returns the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Starts a command that keeps running, and waits for its first output. */
export async function startInTerminal(command: string, cwd: string): Promise<Terminal> {
  const child = spawn("sh", ["-c", `exec ${command}`], { cwd, env: usersEnv, detached: true });
  const closed = once(child, "close");
  const terminal: Terminal = {
    output: "",
    async stop(signal = "SIGINT") {
      if (child.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid, signal);
      return (await closed)[0];
    },
  };
  onTestFinished(async () => void (await terminal.stop("SIGKILL")));
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => (terminal.output += text)).once("data", resolve);
    }
    closed.then(() => reject(new Error(`${command} ended at once.`)));
  });
  return terminal;
}

/**
 * Does what a guide says, in order. A `sh` block whose first line is `# Terminal 2` runs in the background, after
 * stopping what ran there. A `text` block is output of the `sh` block before it, or with such a first line of that
 * terminal. Each of its lines must have been printed, and `...` in a line stands for anything.
 */
export async function followGuide(path: string, project: string): Promise<void> {
  const terminals = new Map<string, Terminal>();
  let output = "";
  for (const block of (await readPage(path)).blocks) {
    const [, name, rest = block.code] = /^# (Terminal \d).*\n([\s\S]*)/.exec(block.code) ?? [];
    writeFileOf(block, project);
    if (block.language === "sh" && name) {
      await terminals.get(name)?.stop();
      if (rest.trim()) terminals.set(name, await startInTerminal(rest.trim(), project));
    } else if (block.language === "sh") {
      // The machine's own Node may be too old for node:sqlite.
      output = shell(project, `exec 2>&1\nPATH='${dirname(process.execPath)}':"$PATH"\n${block.code}`);
    } else if (block.language === "text") {
      for (const line of rest.split("\n").filter(Boolean)) {
        const pattern = new RegExp(line.replace(/\W/g, "\\$&").replaceAll("\\.\\.\\.", ".*"));
        await expect
          .poll(() => (name ? terminals.get(name)?.output : output), { timeout: name ? 30_000 : 1 })
          .toMatch(pattern);
      }
    }
  }
}
