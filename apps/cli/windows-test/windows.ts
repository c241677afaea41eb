// Runs the built command in Node for Windows, with the arguments exactly as given, as cmd.exe passes them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject } from "vitest";
import { folderWith } from "../test/run.ts";

const { launcher, node, env } = inject("windows");

/** Wine shows the whole file system as drive Z. */
export const windowsPath = (path) => (launcher.length > 0 ? `Z:${path.replaceAll("/", "\\")}` : path);

const pathOf = (name) => windowsPath(fileURLToPath(new URL(name, import.meta.url)));
const CLI = pathOf("../dist/cli.js");
const NODE_FLAGS = launcher.length > 0 ? ["--require", pathOf("no-keep-alive.cjs")] : [];

/** A new folder that holds `files`, whose names may have folders, and ways to run programs in it. */
export function windowsFolder(files = {}) {
  const cwd = folderWith();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return {
    cwd,
    read: (name) => new Uint8Array(readFileSync(join(cwd, name))),
    list: (folder = ".") => readdirSync(join(cwd, folder)).sort(),
    amfkit: (...args) => runNode(cwd, [...NODE_FLAGS, CLI, ...args]),
    /** Runs a script for Node, in which `CLI` is the command's path. */
    script: (code) => runNode(cwd, ["-e", `const CLI = ${JSON.stringify(CLI)}; ${code}`]),
  };
}

async function runNode(cwd, args) {
  // Under Wine, Node cannot write to a Unix pipe.
  const folder = folderWith({ stdin: "" });
  const paths = ["stdin", "stdout", "stderr"].map((name) => join(folder, name));
  const stdio = paths.map((path, index) => openSync(path, index === 0 ? "r" : "w"));
  const [program, ...rest] = [...launcher, node, ...args];
  const [status] = await once(spawn(program, rest, { cwd, stdio, env: { ...process.env, ...env } }), "exit");
  for (const descriptor of stdio) closeSync(descriptor);
  return { status, stdout: readFileSync(paths[1], "utf8"), stderr: readFileSync(paths[2], "utf8") };
}
