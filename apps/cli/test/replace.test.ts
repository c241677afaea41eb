import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { spriteAtf, spriteDds } from "@amfkit/samples/atf";
import { sampleRecording } from "@amfkit/samples/flv";
import { describe, expect, it } from "vitest";
import { lockHolders, usersByLsof } from "../src/io/replace/other-users.ts";
import { replaceFile } from "../src/io/replace/replace-file.ts";
import { databaseOf, UTF16 } from "./db-fixtures.ts";
import { amfkit, commandLine, folderWith, isWindows, run } from "./run.ts";
import { OBJECT, SAVE, saveWith } from "./samples.ts";

const ONE_COIN = saveWith("3FF0000000000000");
const SET = ["set", "a.sol", "coins", "1", "--in-place"];
const SET_NAME = ["set", "a.sol", "name", "Eve", "--in-place"];
const TABLE = `${UTF16} CREATE TABLE t (b BLOB); INSERT INTO t VALUES (x'0C03AA');`;
const KEY = { AMFKIT_DB_KEY: "8f".repeat(16) };

const isLinux = process.platform === "linux";
const has = (program) => !spawnSync(program, ["-v"]).error;
const read = (cwd, name) => new Uint8Array(fs.readFileSync(join(cwd, name)));
const modeOf = (cwd, name) => (fs.statSync(join(cwd, name)).mode & 0o777).toString(8);
const script = (code) => [process.execPath, "--no-warnings", "-e", code];

function preloaded(module, args, options) {
  const [node, rest] = commandLine(args);
  return run([node, ["--import", module, ...rest]], options);
}

/** Runs the command, and in the middle of its writing the `other` program. */
function interrupted(args, other, cwd) {
  const env = { DURING_WRITE: JSON.stringify(other) };
  return preloaded(new URL("during-write.mjs", import.meta.url).href, args, { cwd, env });
}

/** Starts a program that runs `code` and then lives until the test ends. */
async function holder(code, cwd, onTestFinished) {
  const [node, ...args] = script(`${code}; console.log("ready"); process.stdin.resume()`);
  const child = spawn(node, args, { cwd });
  onTestFinished(() => void child.kill());
  await once(child.stdout, "data");
  return child;
}

describe.concurrent("an input that changes after it was read", () => {
  it.each([
    ["a.flv", ["flv", "index", "a.flv", "--in-place"]],
    ["a.sol", SET],
    ["a.sol", ["delete", "./a.sol", "coins", "-o", "a.sol", "--in-place"]],
    ["a.atf", ["atf", "create", "a.dds", "--like", "a.atf", "--in-place"]],
  ])("is not replaced: %s by %j", async (name, args) => {
    const files = { "a.atf": spriteAtf(8), "a.dds": spriteDds(8), "a.flv": sampleRecording(), "a.sol": SAVE };
    const cwd = folderWith(files);
    const result = await interrupted(args, script(`fs.appendFileSync("${name}", "!")`), cwd);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("it changed after it was read") });
    expect([fs.readdirSync(cwd).sort(), read(cwd, name)]).toEqual([
      Object.keys(files),
      Uint8Array.of(...files[name], 33),
    ]);
  });

  it("is noticed even if its size and time are as before", async () => {
    const cwd = folderWith({ "a.sol": SAVE });
    fs.utimesSync(join(cwd, "a.sol"), 1, 1);
    const edit = 'fs.writeFileSync("a.sol", fs.readFileSync("a.sol").reverse()); fs.utimesSync("a.sol", 1, 1)';
    expect((await interrupted(SET, script(edit), cwd)).status).toBe(1);
    expect(read(cwd, "a.sol")).toEqual(SAVE.toReversed());
  });

  it("is not brought back after it was moved", async () => {
    const cwd = folderWith({ "a.sol": SAVE });
    expect((await interrupted(SET, script('fs.renameSync("a.sol", "b.sol")'), cwd)).status).toBe(1);
    expect(fs.readdirSync(cwd)).toEqual(["b.sol"]);
  });
});

describe.concurrent("two runs on one file", () => {
  /** Sets the time of every temporary file, and then runs the command. */
  const afterSettingTime = (seconds, args) =>
    script(`for (const name of fs.readdirSync(".")) if (name.endsWith(".tmp")) fs.utimesSync(name, 0, ${seconds});
      child_process.spawnSync(...${JSON.stringify(commandLine(args))}, { stdio: "inherit" })`);
  const soon = Date.now() / 1000 + 3600;

  it("refuses the second while the first is writing", async () => {
    const cwd = folderWith({ "a.sol": SAVE });
    const result = await interrupted(SET, afterSettingTime(soon, SET_NAME), cwd);
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining("another amfkit is changing it") });
    expect([fs.readdirSync(cwd), read(cwd, "a.sol")]).toEqual([["a.sol"], ONE_COIN]);
  });

  it.each([
    ["edits in place", SET],
    ["names it with -o", ["set", "b.sol", "coins", "1", "-o", "a.sol"]],
  ])("lets the second take over from a stalled one that %s, which then fails", async (_, args) => {
    const cwd = folderWith({ "a.sol": SAVE, "b.sol": SAVE });
    expect((await interrupted(args, afterSettingTime(1, SET_NAME), cwd)).status).toBe(1);
    expect([fs.readdirSync(cwd).length, read(cwd, "a.sol")]).toEqual([2, saveWith(undefined, "07 457665")]);
  });

  it("lets a run on another file of the folder go ahead", async () => {
    const cwd = folderWith({ "a.sol": SAVE, "b.sol": SAVE });
    const result = await interrupted(SET, afterSettingTime(soon, SET.with(1, "b.sol")), cwd);
    expect([result.stderr, read(cwd, "a.sol"), read(cwd, "b.sol")]).toEqual(["", ONE_COIN, ONE_COIN]);
  });

  it("keeps the edit of every run that reports success", async () => {
    const cwd = folderWith({ "a.sol": SAVE });
    const names = ["k0", "k1", "k2", "k3", "k4", "k5"];
    const results = await Promise.all(names.map((name) => amfkit(SET.with(2, name), { cwd })));
    const { stdout } = await amfkit(["decode", "a.sol", "--plain"], { cwd });
    expect(stdout.match(/k\d/g).sort()).toEqual(names.filter((_, index) => results[index].status === 0));
  });

  it("is not blocked by a killed run, and removes what that left", async () => {
    const cwd = folderWith({ "a.sol": SAVE });
    await interrupted(SET_NAME, script('process.kill(process.ppid, "SIGKILL")'), cwd);
    expect(fs.readdirSync(cwd).length).toBe(2);
    expect(await amfkit(SET, { cwd })).toMatchObject({ status: 0, stderr: "" });
    expect([fs.readdirSync(cwd), read(cwd, "a.sol")]).toEqual([["a.sol"], ONE_COIN]);
  });

  it("keeps the old file when the writing stops halfway", async () => {
    const cwd = folderWith({ old: OBJECT });
    function* chunks() {
      yield "half";
      throw new Error("stopped");
    }
    await expect(replaceFile(join(cwd, "old"), chunks())).rejects.toThrow("stopped");
    expect([fs.readdirSync(cwd), read(cwd, "old")]).toEqual([["old"], OBJECT]);
  });
});

describe.concurrent.skipIf(isWindows)("a file that another program has open", () => {
  const OPEN_DATABASE = 'const db = new (require("node:sqlite").DatabaseSync)("a.db")';

  it("is not replaced while it is being recorded, even between two writes", async ({ onTestFinished }) => {
    const cwd = folderWith({ "a.flv": sampleRecording() });
    const { pid } = await holder('fs.openSync("a.flv", "a")', cwd, onTestFinished);
    const result = await amfkit(["flv", "index", "a.flv", "--in-place"], { cwd });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(`(process ${pid}) has it open`) });
    expect(read(cwd, "a.flv")).toEqual(sampleRecording());
    expect((await amfkit(["flv", "index", "a.flv", "-o", "b.flv"], { cwd })).status).toBe(0);
  });

  it("is replaced while it is only being played", async ({ onTestFinished }) => {
    const cwd = folderWith({ "a.flv": sampleRecording() });
    await holder('fs.openSync("a.flv", "r")', cwd, onTestFinished);
    expect((await amfkit(["flv", "index", "a.flv", "--in-place"], { cwd })).status).toBe(0);
  });

  it.for([
    [`${OPEN_DATABASE}; db.exec("SELECT * FROM t")`, ["a.db", "--in-place"]],
    [`${OPEN_DATABASE}; db.exec("BEGIN EXCLUSIVE")`, ["a.db", "--in-place"]],
    ['fs.openSync("a.db", "r")', ["b.db", "-o", "a.db"]],
  ])("is not replaced if it is a database: %s", async ([code, args], { onTestFinished }) => {
    const { cwd, db, read } = await databaseOf(TABLE);
    fs.copyFileSync(join(cwd, "a.db"), join(cwd, "b.db"));
    await holder(code, cwd, onTestFinished);
    expect(await db("unwrap", ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining("has it open") });
    expect(read("a.db") === read("b.db")).toBe(true);
  });

  it.skipIf(!isLinux)("shows by SQLite's lock, which Linux tells to every user", async ({ onTestFinished }) => {
    const { cwd } = await databaseOf(TABLE);
    const stats = fs.statSync(join(cwd, "a.db"), { bigint: true });
    expect(lockHolders(stats)).toEqual([]);
    const { pid } = await holder(`${OPEN_DATABASE}; db.exec("BEGIN IMMEDIATE")`, cwd, onTestFinished);
    expect(lockHolders(stats)).toContain(pid);
  });

  it.skipIf(!has("lsof")).for(["r", "a", "r+"])("shows in lsof when opened as %s", async (flag, { onTestFinished }) => {
    const cwd = folderWith({ a: "" });
    const { pid } = await holder(`fs.openSync("a", "${flag}")`, cwd, onTestFinished);
    expect(usersByLsof(join(cwd, "a"))).toEqual([{ pid, program: expect.any(String), mayWrite: flag !== "r" }]);
  });
});

describe.concurrent.skipIf(isWindows)("access", () => {
  const ordinary = modeOf(folderWith({ a: "" }), "a");

  it.each([
    [0o600, "600"],
    [0o640, "600"],
    [0o444, ordinary],
  ])("of a new file follows an input of mode %i", async (mode, expected) => {
    const cwd = folderWith({ "a.sol": SAVE });
    fs.chmodSync(join(cwd, "a.sol"), mode);
    await amfkit(["decode", "a.sol", "-o", "a.json"], { cwd });
    expect(modeOf(cwd, "a.json")).toBe(expected);
  });

  it.each([
    [0o644, 0o664, "664", ""],
    [0o640, 0o660, "660", ""],
    [0o600, 0o644, "600", expect.stringContaining("Only its owner can read a.json")],
  ])("of an old file, for an input of mode %i, goes from %i to %s", async (input, output, expected, stderr) => {
    const cwd = folderWith({ "a.sol": SAVE, "a.json": "" });
    fs.chmodSync(join(cwd, "a.sol"), input);
    fs.chmodSync(join(cwd, "a.json"), output);
    expect(await amfkit(["decode", "a.sol", "-o", "a.json"], { cwd })).toMatchObject({ status: 0, stderr });
    expect(modeOf(cwd, "a.json")).toBe(expected);
  });

  it.each([
    [["decrypt", "-o", "out"], "out", "600"],
    [["decrypt", "--in-place"], "a.db", "600"],
    [["unwrap", "-o", "out"], "out", "600"],
    [["dump", "-o", "out"], "out", "600"],
    [["extract", "-o", "out"], "out/t/b/1.bin", "600"],
    [["extract", "-o", "out"], "out/t", "700"],
    [["wrap", "--in-place"], "a.db", "644"],
  ])("after db %j of an encrypted database, %s has mode %s", async ([command, ...rest], name, mode) => {
    const { cwd } = await databaseOf(TABLE);
    fs.chmodSync(join(cwd, "a.db"), 0o644);
    await amfkit(["db", "encrypt", "a.db", "--in-place"], { cwd, env: KEY });
    expect((await amfkit(["db", command, "a.db", ...rest], { cwd, env: KEY })).status).toBe(0);
    expect(modeOf(cwd, name)).toBe(mode);
  });

  describe.skipIf(!isLinux || !has("setfacl"))("with an ACL", () => {
    const aclOf = (cwd) => String(execFileSync("getfacl", ["-n", "a.sol"], { cwd }));

    it.each([
      ["on the file", ["-m", "u:4321:rw,g::-", "a.sol"]],
      ["that the folder gives to new files", ["-d", "-m", "u:4321:rw", "."]],
    ])("%s stays as it was", async (_, args) => {
      const cwd = folderWith({ "a.sol": SAVE });
      execFileSync("setfacl", args, { cwd });
      const before = aclOf(cwd);
      expect((await amfkit(SET, { cwd })).status).toBe(0);
      expect([aclOf(cwd), read(cwd, "a.sol")]).toEqual([before, ONE_COIN]);
    });

    it("is a refusal where cp cannot copy it", async () => {
      const [cwd, tools] = [folderWith({ "a.sol": SAVE }), folderWith()];
      fs.symlinkSync("/bin/ls", join(tools, "ls"));
      expect((await amfkit(SET_NAME, { cwd, env: { PATH: tools } })).status).toBe(0);
      execFileSync("setfacl", ["-m", "u:4321:rw", "a.sol"], { cwd });
      const result = await amfkit(SET, { cwd, env: { PATH: tools } });
      expect(result).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("access control list cannot be kept"),
      });
    });
  });

  describe.skipIf(process.getuid?.() !== 0)("among several users", () => {
    const [ADA, BOB, TEAM, OTHERS] = [4001, 4002, 5001, 5002];
    // The build may lie where only root can read, so the user changes once the command has loaded and begins to write.
    const become = (uid) => `import fs from "node:fs";
      const access = fs.accessSync;
      fs.accessSync = (...args) => {
        process.setgroups([${TEAM}]); process.setgid(${uid}); process.setuid(${uid}); access(...args);
      };`;

    it.each([
      ["root keeps the owner", 0, TEAM, 0o640, [0, ADA, TEAM]],
      ["the owner keeps the group", ADA, TEAM, 0o660, [0, ADA, TEAM]],
      ["a member of the group is refused", BOB, TEAM, 0o660, [1, ADA, TEAM]],
      ["an owner outside the group is refused", ADA, OTHERS, 0o640, [1, ADA, OTHERS]],
      ["a group without rights of its own may change", ADA, OTHERS, 0o644, [0, ADA, ADA]],
      ["an owner without rights of its own may change", BOB, TEAM, 0o666, [0, BOB, TEAM]],
    ])("%s", async (_, user, group, mode, expected) => {
      const cwd = folderWith({ "a.sol": SAVE });
      const file = join(cwd, "a.sol");
      fs.chmodSync(cwd, 0o777);
      fs.chownSync(file, ADA, group);
      fs.chmodSync(file, mode);
      const { status } = await preloaded(`data:text/javascript,${encodeURIComponent(become(user))}`, SET, { cwd });
      expect([status, fs.statSync(file).uid, fs.statSync(file).gid]).toEqual(expected);
      expect([modeOf(cwd, "a.sol"), read(cwd, "a.sol")]).toEqual([mode.toString(8), status ? SAVE : ONE_COIN]);
    });
  });
});
