import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decryptDatabase, encryptDatabase } from "@amfkit/sqlite-blob/encryption";
import { describe, expect, it } from "vitest";
import { databaseOf, manyBlobs, UTF16 } from "./db-fixtures.ts";
import { amfkit, slashed } from "./run.ts";

const HEX = "8f1e2d3c4b5a69788796a5b4c3d2e1f0";
const KEY = Buffer.from(HEX, "hex");
const CHECK = "PRAGMA integrity_check";
const NOTES = `${UTF16} CREATE TABLE t (id INTEGER PRIMARY KEY AUTOINCREMENT, b BLOB);
  INSERT INTO t VALUES (5, x'0C07FFD8FF'), (9, x'AA');
  PRAGMA writable_schema = ON; UPDATE sqlite_master SET sql = replace(sql, 'INTEGER', 'int')`;

/** A folder with the plain `a.db`, and with `e.db`, which is that encrypted. */
async function encryptedOf(sql, options?) {
  const database = await databaseOf(sql, options);
  const { cwd } = database;
  const load = (name) => readFileSync(join(cwd, name));
  const save = (name, content) => writeFileSync(join(cwd, name), content);
  save("e.db", encryptDatabase(load("a.db"), KEY));
  const withKey = (key, args, input?) => amfkit(["db", ...args], { cwd, input, env: { AMFKIT_DB_KEY: key } });
  return { ...database, load, save, withKey, keyed: (...args) => withKey(HEX, args) };
}

describe.concurrent("an encrypted database", () => {
  it("is read by every command, and only unwrap's output is plain", async () => {
    const { keyed, withKey, load, save, ask, files } = await encryptedOf(NOTES);
    const [tables, dump, extract] = await Promise.all([
      keyed("tables", "e.db"),
      withKey(HEX, ["dump", "-", "-c", "id"], load("e.db")),
      keyed("extract", "e.db", "-o", "out", "-n"),
      keyed("unwrap", "e.db", "-o", "u.db"),
      keyed("wrap", "e.db", "-o", "w.db"),
    ]);
    expect(tables.stdout).toContain("t (2 rows)");
    expect(dump.stdout).toBe('{"table":"t","rowid":5,"row":{"id":5}}\n{"table":"t","rowid":9,"row":{"id":9}}\n');
    expect(slashed(extract.stdout)).toBe("out/t/b/5.jpg\nout/t/b/9.bin\n");
    expect(files()).toEqual(["a.db", "e.db", "u.db", "w.db"]);
    save("w.db", decryptDatabase(load("w.db"), KEY));
    const results = await Promise.all(["u.db", "w.db"].map((name) => ask(name, "SELECT id, hex(b) FROM t", CHECK)));
    expect(results.flat(2)).toEqual(["5|FFD8FF", "9|AA", "ok", "5|0C07FFD8FF", "9|0C03AA", "ok"]);
  });

  it("is converted when its changes outgrow memory", async () => {
    const { keyed, ask } = await encryptedOf(manyBlobs(2500));
    await keyed("unwrap", "e.db", "-o", "u.db");
    const right = "SELECT count(*) FROM t WHERE b = unhex(printf('%08X', rowid) || hex(zeroblob(4092)))";
    expect(await ask("u.db", right, CHECK)).toEqual([["2500"], ["ok"]]);
  });

  it("takes a key file in any usual form, before the environment, and never replaces it", async () => {
    const { withKey, save } = await encryptedOf(NOTES);
    const forms = [KEY, `${HEX.toUpperCase()}\r\n`, `\ufeff${HEX}`, Buffer.from(`\ufeff${HEX}\r\n`, "utf16le")];
    for (const [at, form] of forms.entries()) save(`${at}.key`, form);
    const decrypt = (at, ...flags) =>
      withKey("00".repeat(16), ["decrypt", "e.db", "--key-file", `${at}.key`, ...flags]);
    const results = await Promise.all([...forms.map((_, at) => decrypt(at, "-n")), decrypt(0, "-o", "0.key")]);
    expect(results.map(({ status }) => status)).toEqual([0, 0, 0, 0, 2]);
  });

  it("says what is wrong with a key, and never shows it", async () => {
    const { withKey } = await encryptedOf(NOTES);
    const cases = [
      [undefined, [], 1, "is an encrypted SQLite database. Give its key"],
      [`0${HEX.slice(1)}`, [], 1, "e.db: The key is wrong"],
      [HEX.slice(1), [], 2, "32 hex digits"],
      [undefined, [`--key=${HEX}`], 2, "the key is not one"],
      [undefined, ["--key-file", HEX], 1, "Cannot read the key file: no such file"],
    ];
    const run = async ([key, flags, status, message]) => {
      const result = await withKey(key, ["dump", "e.db", ...flags]);
      expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
      expect(result.stderr).not.toContain(HEX.slice(1));
    };
    await Promise.all(cases.map(run));
  });

  it("gives no output when it is damaged, cut off or in the middle of a transaction", async () => {
    const { keyed, load, save, files } = await encryptedOf(`${UTF16} ${manyBlobs(300)}`);
    const whole = load("e.db");
    save("cut.db", whole.subarray(0, 9 * 1024));
    save("e.db-journal", Buffer.from("D9D505F920A163D7", "hex"));
    whole[1100 * 1024 - 1] ^= 1;
    save("bad.db", whole);
    const before = files();
    const cases = [
      [["decrypt", "bad.db", "-o", "out"], "bad.db: Page 1100 is damaged"],
      [["decrypt", "bad.db", "-o", "-"], "bad.db: Page 1100 is damaged"],
      [["dump", "bad.db", "-o", "out"], "bad.db: Page 1100 is damaged"],
      [["decrypt", "cut.db", "--in-place"], "it ends before page 10"],
      [["tables", "e.db"], "its -journal file cannot be read"],
    ];
    const run = async ([args, message]) =>
      expect(await keyed(...args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
    await Promise.all(cases.map(run));
    expect(files()).toEqual(before);
  });
});

describe.concurrent("db encrypt and decrypt", () => {
  it("keep rows, rowids and the schema, and include the write-ahead log", async () => {
    const sql = `${UTF16} PRAGMA journal_mode = WAL; CREATE TABLE t (a); INSERT INTO t (oid, a) VALUES (7, 'a secret')`;
    const { keyed, read, ask } = await encryptedOf(sql, { crash: true });
    expect((await keyed("encrypt", "a.db", "-o", "b.db")).stderr).toBe("amfkit: Encrypted 2 pages.\n");
    expect(read("b.db")).not.toContain("s\0e\0c\0r\0e\0t");
    expect((await keyed("decrypt", "b.db", "--in-place")).stderr).toMatch(/^amfkit: Decrypted 2 pages\.\n$/m);
    expect(await ask("b.db", "SELECT oid, a FROM t", CHECK)).toEqual([["7|a secret"], ["ok"]]);
  });

  it("refuse to do nothing, or to do it twice", async () => {
    const { keyed, withKey } = await encryptedOf(NOTES);
    const results = await Promise.all([
      keyed("decrypt", "a.db", "-n"),
      keyed("encrypt", "e.db", "-n"),
      withKey(undefined, ["encrypt", "a.db", "-n"]),
    ]);
    expect(results.map(({ status, stderr }) => `${status} ${stderr}`)).toEqual([
      "1 amfkit: a.db is not encrypted.\n",
      "1 amfkit: e.db is already encrypted.\n",
      expect.stringMatching(/^2 .*needs a key/),
    ]);
  });
});
