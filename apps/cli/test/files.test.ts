import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { amfkit, commandLine, folderWith, isWindows, run, shell } from "./run.ts";
import { LONG, OBJECT, SAVE, saveWith } from "./samples.ts";

const read = (cwd, name) => new Uint8Array(fs.readFileSync(join(cwd, name)));
const hasScript = /util-linux/.test(String(spawnSync("script", ["--version"]).stdout));

describe.concurrent("input and output", () => {
  it.each([
    [["decode", "nothing.sol"], "Cannot read nothing.sol: no such file or folder."],
    [["decode", "."], "Cannot read .: it is a folder."],
    [["decode", "empty"], "empty is empty."],
    [["decode", "a.sol", "-o", "no/a.json"], "Cannot write no/a.json: no such file or folder."],
    [["decode", "a.sol", "-o", "."], "Cannot write .: it is a folder."],
  ])("ends %j with 1, and leaves nothing behind", async (args, message) => {
    const cwd = folderWith({ empty: "", "a.sol": SAVE });
    expect(await amfkit(args, { cwd })).toMatchObject({ status: 1, stdout: "", stderr: `amfkit: ${message}\n` });
    expect(fs.readdirSync(cwd).sort()).toEqual(["a.sol", "empty"]);
  });
});

describe.concurrent.skipIf(isWindows)("in a POSIX shell", () => {
  it.skipIf(!fs.existsSync("/dev/full"))("reports a full disk", async () => {
    const result = await shell("amfkit decode - > /dev/full", { input: SAVE });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("no space left") });
  });

  it("passes a large file through pipes", async () => {
    const { bytes, stderr } = await shell("amfkit decode - | amfkit encode - | cat", { input: LONG });
    expect([Buffer.compare(bytes, LONG), stderr]).toEqual([0, ""]);
  });

  it("ends quietly when the reader closes the pipe", async () => {
    const result = await shell('{ amfkit decode - --plain; echo "status $?" >&2; } | head -c 3', { input: LONG });
    expect(result).toMatchObject({ stdout: '"xx', stderr: "status 0\n" });
  });

  it("writes to devices, and appends where the shell does", async () => {
    const cwd = folderWith({ log: "before\n", a: OBJECT });
    const result = await shell("amfkit decode a -o /dev/null && amfkit get a a -o /dev/stdout >> log", { cwd });
    expect([result.status, fs.readFileSync(join(cwd, "log"), "utf8")]).toEqual([0, "before\n1\n"]);
    expect(fs.statSync("/dev/null").isCharacterDevice()).toBe(true);
  });

  it.each([
    "amfkit set a.sol coins 1 -o ./a.sol",
    "ln -s a.sol b; amfkit decode a.sol -o b",
    "ln a.sol b; amfkit decode a.sol -o b",
    "amfkit decode - -o a.sol < a.sol",
    "amfkit decode a.sol >> a.sol",
  ])("keeps the input in: %s", async (script) => {
    const cwd = folderWith({ "a.sol": SAVE });
    expect(await shell(script, { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining("--in-place") });
    expect(read(cwd, "a.sol")).toEqual(SAVE);
  });

  it("replaces in place through a link, and keeps the mode", async () => {
    const cwd = folderWith({ "a.sol": SAVE });
    const result = await shell("chmod 640 a.sol; ln -s a.sol link; amfkit set link coins 1 --in-place", { cwd });
    expect(result).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(read(cwd, "a.sol")).toEqual(saveWith("3FF0000000000000"));
    expect(fs.statSync(join(cwd, "a.sol")).mode & 0o777).toBe(0o640);
    expect(fs.lstatSync(join(cwd, "link")).isSymbolicLink()).toBe(true);
    expect(fs.readdirSync(cwd).sort()).toEqual(["a.sol", "link"]);
  });
});

describe.concurrent.skipIf(!hasScript)("on a terminal", () => {
  const onTerminal = (args, env) => {
    const line = commandLine(args)
      .flat()
      .map((word) => `'${word}'`);
    const options = { cwd: folderWith({ a: SAVE }), env: { TERM: "xterm", ...env } };
    return run(["script", ["-qec", line.join(" "), "/dev/null"]], options);
  };

  it("refuses binary", async () => {
    const { status, stdout } = await onTerminal(["set", "a", "coins", "1"], {});
    expect([status, stdout]).toEqual([2, expect.stringContaining("The output is binary")]);
    expect(stdout).not.toContain("TCSO");
  });

  it("colours the tree unless NO_COLOR is set", async () => {
    expect((await onTerminal(["inspect", "a"], { NO_COLOR: undefined })).stdout).toContain("\u001b[36mcoins");
    expect((await onTerminal(["inspect", "a"], {})).stdout).toContain("├─ coins: double 12");
  });
});
