import { mkdirSync, writeFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { fileURLToPath } from "node:url";
import { encodeSol } from "@amfkit/amf";
import { describe, expect, it } from "vitest";
import { zipOf } from "../../inspector/test/containers.ts";
import { amfkit, folderWith, run, slashed } from "./run.ts";
import { hex, SAVE, save, saveWith } from "./samples.ts";

const SPENT = saveWith("401C000000000000");

describe.concurrent("find", () => {
  it("prints a path, a tab and a value", async () => {
    const result = await amfkit(["find", "-", "ada"], { input: SAVE });
    expect(result).toMatchObject({ status: 0, stdout: 'name\t"Ada"\n', stderr: "" });
  });

  it("searches a folder past a damaged file, with the exact matches of all files first", async () => {
    const cwd = folderWith({ "a.sol": saveWith("405E000000000000"), "bad.sol": SAVE.slice(0, 30), "notes.txt": "Hi!" });
    mkdirSync(joinPath(cwd, "more"));
    writeFileSync(joinPath(cwd, "more", "b.sol"), SAVE);
    const { status, stdout, stderr } = await amfkit(["find", ".", "12"], { cwd });
    expect([status, slashed(stdout)]).toEqual([1, "more/b.sol\tcoins\t12\na.sol\tcoins\t120\n"]);
    expect(stderr).toMatch(/^amfkit: bad\.sol: .*\namfkit: Skipped notes\.txt: .*\n$/);
  });
});

describe.concurrent("diff", () => {
  it.each([
    [["a.sol", "b.sol"], 0, "coins\t12\t7\n"],
    [["a.sol", "b.sol", "--exit-code"], 1, "coins\t12\t7\n"],
    [["a.sol", "a.sol", "--exit-code"], 0, ""],
    [["a.sol", "cut.sol"], 1, ""],
  ])("%j exits with %i", async (args, status, stdout) => {
    const cwd = folderWith({ "a.sol": SAVE, "b.sol": SPENT, "cut.sol": SAVE.slice(0, 40) });
    expect(await amfkit(["diff", ...args], { cwd })).toMatchObject({ status, stdout });
  });
});

it("delete removes one entry", async () => {
  const bytes = save(hex("09"), "name", hex("06 07 416461 00"));
  expect(await amfkit(["delete", "-", "coins"], { input: SAVE })).toMatchObject({ status: 0, bytes, stderr: "" });
});

it("the npm script reads files where npm was run", async () => {
  const script = fileURLToPath(new URL("../../../tooling/amfkit.mjs", import.meta.url));
  const env = { INIT_CWD: folderWith({ "a.sol": SAVE }) };
  expect((await run([process.execPath, [script, "get", "a.sol", "coins"]], { env })).stdout).toBe("12\n");
});

it("diff and types take the document that decode wrote", async () => {
  const sol = (coins) => encodeSol({ name: "s", version: 3, data: { coins } });
  const { stdout: json } = await amfkit(["decode", "-"], { input: sol(1) });
  const cwd = folderWith({ "a.json": json, "a.sol": sol(1), "b.sol": sol(2), "cut.json": json.slice(0, -5) });
  const run = (...args) => amfkit(args, { cwd });
  expect((await run("diff", "a.json", "b.sol")).stdout).toBe("coins\t1\t2\n");
  expect((await run("diff", "a.json", "b.sol", "--format", "sol")).stdout).toBe("coins\t1\t2\n");
  expect((await run("types", "a.json")).stdout).toBe((await run("types", "a.sol")).stdout);
  expect((await run("diff", "cut.json", "b.sol")).stderr).toMatch(/cut\.json: .*line \d/);
});

it("diff compares one save of a ZIP with another, or with a lone one", async () => {
  const sol = (coins) => encodeSol({ name: "s", version: 3, data: { coins } });
  const cwd = folderWith({ "all.zip": zipOf({ "a.sol": sol(1), "b.sol": sol(2) }), "b.sol": sol(3), "c.sol": sol(4) });
  const diff = (...args) => amfkit(["diff", "all.zip", ...args], { cwd });
  expect((await diff("all.zip", "--first", '["a.sol"]', "--second", '["b.sol"]')).stdout).toBe("coins\t1\t2\n");
  expect((await diff("b.sol")).stdout).toBe("coins\t2\t3\n");
  expect(await diff("c.sol")).toMatchObject({ status: 1, stderr: expect.stringContaining("Name one with --first") });
});
