// What only Windows needs: wildcards, reserved names, files that are open, and its own pipes and signals.
import { spriteAtf } from "@amfkit/samples/atf";
import { describe, expect, it } from "vitest";
import { databaseOf } from "../test/db-fixtures.ts";
import { LONG, SAVE, saveWith } from "../test/samples.ts";
import { windowsFolder, windowsPath } from "./windows.ts";

describe.concurrent("wildcards", () => {
  const files = { "b.sol": SAVE, "A.SOL": SAVE, "c.txt": "coins", "Game [2009] (x86)/s1.sol": SAVE, "s[1].bak": SAVE };

  it.each([
    [["*.sol"], ["A.SOL", "b.sol"]],
    [
      ["Game [2009] (x86)\\s?.sol", "b.sol"],
      ["Game [2009] (x86)\\s1.sol", "b.sol"],
    ],
    [
      ["*/s[0-5].sol", "s[1].bak"],
      ["Game [2009] (x86)\\s1.sol", "s[1].bak"],
    ],
  ])("expands %j", async (patterns, names) => {
    const stdout = names.map((name) => `${name}\tcoins\t12\n`).join("");
    expect(await windowsFolder(files).amfkit("find", ...patterns, "coins")).toEqual({ status: 0, stdout, stderr: "" });
  });

  it("expands a full path, and leaves the text to find alone", async () => {
    const { amfkit, cwd } = windowsFolder({ "a.sol": saveWith(undefined, "07 412A61") });
    expect((await amfkit("find", `${windowsPath(cwd)}\\*.sol`, "*")).stdout).toBe('name\t"A*a"\n');
  });

  it("expands the inputs of other commands", async () => {
    const { amfkit, list } = windowsFolder({ "a.atf": spriteAtf(8), "b.atf": spriteAtf(8) });
    await amfkit("atf", "extract", "*.atf", "-o", "out\\");
    expect(list("out")).toEqual(["a.png", "b.png"]);
  });

  it.each([
    ["b*", 0, ""],
    ["*.sol", 2, "amfkit: *.sol matches 2 files, and only one can be given here.\n"],
    ["*.flv", 1, "amfkit: Cannot read *.flv: no such file or folder.\n"],
  ])("takes %s for one file only if one matches", async (pattern, status, stderr) => {
    expect(await windowsFolder(files).amfkit("get", pattern, "coins")).toMatchObject({ status, stderr });
  });
});

describe.concurrent("names of outputs", () => {
  it("discards what is written to NUL", async () => {
    const { amfkit, list } = windowsFolder({ "a.sol": SAVE, "a.atf": spriteAtf(8) });
    expect(await amfkit("decode", "a.sol", "-o", "nul")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(await amfkit("atf", "extract", "a.atf", "-o", "NUL")).toMatchObject({ status: 0, stdout: "" });
    expect(list()).toEqual(["a.atf", "a.sol"]);
  });

  it.each([
    ["Con.json", "keeps the name Con for a device"],
    ["a.sol:json", "does not allow : in a name"],
    ["a.sol.", "a dot or a space at the end"],
    ["A.SOL", "is also the input"],
  ])("refuses %s", async (name, message) => {
    const { amfkit, list, read } = windowsFolder({ "a.sol": SAVE });
    const result = await amfkit("decode", "a.sol", "-o", name);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect([list(), read("a.sol")]).toEqual([["a.sol"], SAVE]);
  });

  it("keeps names from an atlas apart that are reserved or differ only in case", async () => {
    const regions = ["aux", "hero", "HERO", "a:b."].map((name, x) => {
      return `<SubTexture name="${name}" x="${x}" y="0" width="1" height="1"/>`;
    });
    const atlas = `<TextureAtlas>${regions.join("")}</TextureAtlas>`;
    const { amfkit, list } = windowsFolder({ "a.atf": spriteAtf(8), "a.xml": atlas });
    expect((await amfkit("atf", "extract", "a.atf", "--atlas", "a.xml", "-o", "out")).status).toBe(0);
    expect(list("out")).toEqual(["HERO-2.png", "_aux.png", "a_b_.png", "hero.png"]);
  });

  it("does so for names from a database", async () => {
    const tables = ["nul", "é", "É"].map((name) => `CREATE TABLE "${name}" (b); INSERT INTO "${name}" VALUES (x'00');`);
    const database = Buffer.from((await databaseOf(tables.join(""))).read("a.db"), "latin1");
    const { amfkit, list } = windowsFolder({ "a.db": database });
    expect((await amfkit("db", "extract", "a.db", "-o", "out")).status).toBe(0);
    expect(
      list("out")
        .map((name) => name.toLowerCase())
        .sort(),
    ).toEqual(["_nul", "é", "é~2"]);
  });
});

describe.concurrent("other processes", () => {
  it("refuses to replace a file that another program has open", async () => {
    const { script, list, read } = windowsFolder({ "a.sol": SAVE });
    const result = await script(`fs.openSync("a.sol", "r+");
      const args = [CLI, "set", "a.sol", "coins", "1", "--in-place"];
      process.exitCode = child_process.spawnSync(process.execPath, args, { stdio: "inherit" }).status;`);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("another program has it open") });
    expect([list(), read("a.sol")]).toEqual([["a.sol"], SAVE]);
  });

  it("waits for a program that has the file open for a moment", async () => {
    const hook = `const fs = require("fs"), rename = fs.renameSync;
      let held = fs.openSync("a.sol", "r");
      fs.renameSync = (...args) => { try { rename(...args); } catch (error) { fs.closeSync(held); throw error; } };`;
    const { script, read } = windowsFolder({ "a.sol": SAVE, "hook.cjs": hook });
    await script(`const args = ["-r", "./hook.cjs", CLI, "set", "a.sol", "coins", "1", "--in-place"];
      child_process.spawnSync(process.execPath, args);`);
    expect(read("a.sol")).toEqual(saveWith("3FF0000000000000"));
  });

  it.each([
    ["SIGHUP", 129],
    ["SIGBREAK", 149],
  ])("cleans up after %s", async (signal, status) => {
    // No program can send these, so the hook raises the event that Node would, during the first write.
    const hook = `const fs = require("fs"), write = fs.writeFileSync;
      fs.writeFileSync = (...args) => { write(...args); process.emit("${signal}"); };`;
    const { script, list, read } = windowsFolder({ "a.sol": SAVE, "hook.cjs": hook });
    const result = await script(`const args = ["-r", "./hook.cjs", CLI, "set", "a.sol", "coins", "1", "--in-place"];
      process.exitCode = child_process.spawnSync(process.execPath, args, { stdio: "inherit" }).status;`);
    expect([result, list(), read("a.sol")]).toEqual([{ status, stdout: "", stderr: "" }, ["a.sol", "hook.cjs"], SAVE]);
  });

  it("passes binary data through pipes, and ends quietly when the reader closes one", async () => {
    const { stdout, stderr } = await windowsFolder({ long: LONG }).script(`
      const pipe = (input, ...args) =>
        child_process.execFileSync(process.execPath, [CLI, ...args], { input, maxBuffer: 1e7 });
      const long = fs.readFileSync("long");
      console.log(pipe(pipe(long, "decode", "-"), "encode", "-").equals(long));
      const child = child_process.spawn(process.execPath, [CLI, "decode", "long"], { stdio: [0, "pipe", 2] });
      child.stdout.once("data", () => child.stdout.destroy());
      child.on("exit", (status) => console.log(status));`);
    expect({ stdout, stderr }).toEqual({ stdout: "true\n0\n", stderr: "" });
  });
});
