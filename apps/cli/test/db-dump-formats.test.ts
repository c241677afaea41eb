import { describe, expect, it } from "vitest";
import { databaseOf, hasSqlite3, UTF16 } from "./db-fixtures.ts";

const TEXTS = ['say "hi", Zoë', "two\nlines", "", "007", "it's", "'quoted'"];
const FORMULAS = ["=1+1", "+1", "-1", "@SUM(A1)", "\tx", " =1", "＝1", "'=1"];
const literal = (text) => `('${text.replaceAll("'", "''")}')`;

const { db, read, sqlite3 } = await databaseOf(`${UTF16}
  CREATE TABLE t (n int, r Number, f Boolean, d Date, b BLOB, o Object, x XML);
  INSERT INTO t VALUES (-9007199254740993, -0.5, 1, 2451545.25, x'0C03AA', x'09030106033D', '<a b="c"/>');
  INSERT INTO t (o) VALUES (x'06053D31');
  CREATE TABLE texts ("=name" TEXT);
  INSERT INTO texts VALUES ${[...TEXTS, ...FORMULAS].map(literal)};
  CREATE TABLE empty (k TEXT PRIMARY KEY, v) WITHOUT ROWID`);
const dump = (...args) => db("dump", "a.db", ...args);

describe.concurrent("db dump", () => {
  it("writes each affinity as CSV, with numbers bare and NULL as an empty field", async () => {
    expect((await dump("-t", "t", "--format", "csv")).stdout.split("\r\n")).toEqual([
      '"rowid","n","r","f","d","b","o","x"',
      '1,-9007199254740993,-0.5,true,"2000-01-01T18:00:00.000Z","{""$bytes"":""AA""}","[""=""]","<a b=""c""/>"',
      `2,,,,,,"'=1",`,
      "",
    ]);
  });

  it.skipIf(!hasSqlite3)("writes CSV that sqlite3 reads back, with an apostrophe before each formula", async () => {
    await dump("-t", "texts", "-f", "csv", "--bom", "-o", "texts.csv");
    expect(read("texts.csv").slice(0, 4)).toBe('\xef\xbb\xbf"');
    const rows = JSON.parse(await sqlite3(":memory:", ".import --csv texts.csv t", ".mode json", "SELECT * FROM t"));
    const expected = [...TEXTS, ...FORMULAS.map((text) => `'${text}`)];
    expect(rows).toEqual(expected.map((text, at) => ({ rowid: String(at + 1), "'=name": text })));
  });

  it("gives a table without rows its heading, and needs one table for CSV", async () => {
    expect((await dump("-t", "empty", "-f", "csv")).stdout).toBe('"k","v"\r\n');
    expect(await dump("-f", "csv")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("--table"),
    });
  });

  it("writes JSON as one array of what JSON Lines has", async () => {
    const [lines, json, none] = await Promise.all([dump(), dump("-f", "json"), dump("-f", "json", "-t", "empty")]);
    expect(json.stdout).toBe(`[\n${lines.stdout.trimEnd().replaceAll("\n", ",\n")}\n]\n`);
    expect([JSON.parse(json.stdout).length, JSON.parse(none.stdout)]).toEqual([16, []]);
  });

  it.each(["csv", "JSON"])("writes JSON Lines to a file named .%s, with a warning", async (extension) => {
    const { stderr } = await dump("-t", "t", "-c", "f", "-o", `out.${extension}`);
    expect(stderr).toContain(`add --format ${extension.toLowerCase()}`);
    expect(read(`out.${extension}`)).toMatch(/^{"table":"t","rowid":1,"row":{"f":true}}\n{/);
    expect((await dump("-t", "t", "-f", "jsonl", "-o", `named.${extension}`)).stderr).toBe("");
  });
});
