import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import { decryptDatabase, encryptDatabase, isEncryptedDatabase } from "@amfkit/sqlite-blob/encryption";
import { describe, expect, it } from "vitest";
import { databaseOf, hasSqlite3 } from "./db-fixtures.ts";
import { amfkit } from "./run.ts";

const hex = (text) => Buffer.from(text).toString("hex").toUpperCase();
/** A shop.Tag with the sealed members name, since (a date) and icon (a ByteArray). */
const tag = (name = "sea", icon = "0C05FFD8") =>
  `0A3311${hex("shop.Tag")}09${hex("name")}0B${hex("since")}09${hex("icon")}` +
  `06${(name.length * 2 + 1).toString(16).padStart(2, "0").toUpperCase()}${hex(name)}0801408F400000000000${icon}`;

/** Stock SQLite lays the table out as AIR does, and then gets AIR's spelling. So "007" stays text, as in AIR. */
const ALBUM = `PRAGMA encoding = 'UTF-16le';
  CREATE TABLE photos (id INTEGER PRIMARY KEY AUTOINCREMENT, code BLOB_, title TEXT UNIQUE ON CONFLICT REPLACE,
    image BLOB, taken Date, starred Boolean, views int CHECK (views >= 0), rating Number, place XML, tag Object, any);
  CREATE INDEX by_code ON photos (code);
  CREATE TABLE log (n);
  CREATE TRIGGER logged AFTER UPDATE ON photos BEGIN INSERT INTO log VALUES (1); END;
  INSERT INTO photos VALUES (7, '007', 'Côte', x'0C07FFD8FF', 2451545.25, 1, 3, 4.5, '<a/>', x'${tag()}', 1);
  INSERT INTO photos (id, code, title) VALUES (9007199254740993, '1e3', 'Other');
  PRAGMA writable_schema = ON;
  UPDATE sqlite_master SET sql = replace(replace(sql, 'INTEGER', 'int'), 'BLOB_', 'String')`;

/** Changes the words in the file's schema back, so that stock SQLite opens it. */
function asStock(content) {
  const air = "int PRIMARY KEY AUTOINCREMENT, code String";
  const [from, to] = [air, "INTEGER PRIMARY KEY, code BLOB".padEnd(air.length)].map((text) =>
    Buffer.from(text, "utf16le").toString("latin1"),
  );
  return content.replaceAll(from, to);
}

async function albumOf(sql = ALBUM) {
  const database = await databaseOf(sql);
  const { cwd, db, read, ask } = database;
  const save = (name, content) => writeFileSync(join(cwd, name), content, "latin1");
  let copies = 0;
  /** The name of a copy that stock SQLite opens. */
  function stock(name) {
    save(`stock-${name}`, asStock(read(name)));
    return `stock-${name}`;
  }
  /** Sets a value in a copy, and gives what a query then finds. The copy must be sound. */
  async function after(query, ...args) {
    const name = `${copies++}.db`;
    const { status, stderr } = await db("set", "a.db", "-o", name, ...args);
    expect(status, stderr).toBe(0);
    const [cells, check] = await ask(stock(name), query, "PRAGMA integrity_check");
    expect(check).toEqual(["ok"]);
    return cells.join();
  }
  const cellAfter = (path, ...args) =>
    after(`SELECT quote(${/^\w+/.exec(path)[0]}) FROM photos WHERE id = 7`, `photos[7].${path}`, ...args);
  return { ...database, save, stock, after, cellAfter, load: (name) => readFileSync(join(cwd, name)) };
}

const album = await albumOf();

describe.concurrent("db get", () => {
  it.each([
    ["photos[7].code", '"007"'],
    ["PHOTOS[7].Taken", '"2000-01-01T18:00:00.000Z"'],
    ["photos[7].taken --time-zone +06:00", '"2000-01-01T12:00:00.000Z"'],
    ["photos[7].taken --as taken=Number", "2451545.25"],
    ["photos[7].image", '{"$bytes":"FFD8FF"}'],
    ["photos[7].tag.since", '"1970-01-01T00:00:01.000Z"'],
    ["photos[9007199254740993].id", "9007199254740993"],
    ["photos[9007199254740993].tag", "null"],
  ])("prints %s", async (args, json) => {
    expect((await album.db("get", "a.db", "--compact", ...args.split(" "))).stdout).toBe(`${json}\n`);
  });

  it("prints a whole row, an exact node, and raw bytes", async () => {
    const get = (...args) => album.db("get", "a.db", ...args);
    const [row, exact, image, icon] = await Promise.all([
      get("photos[7]"),
      get("photos[7].tag", "--exact"),
      get("photos[7].image", "--raw"),
      get("photos[7].tag.icon", "--raw"),
    ]);
    expect(JSON.parse(row.stdout)).toMatchObject({ id: 7, starred: true, place: "<a/>", tag: { name: "sea" } });
    expect(JSON.parse(exact.stdout).$class).toBe("shop.Tag");
    expect([[...image.bytes], [...icon.bytes]]).toEqual([
      [0xff, 0xd8, 0xff],
      [0xff, 0xd8],
    ]);
  });

  it.each([
    ["photos.title", 2, "a table and a rowid"],
    ["films[7].title", 1, 'no table "films"'],
    ["photos[8].title", 1, "no row with the rowid 8"],
    ["photos[7].titel", 1, 'It has "id", "code", "title"'],
    ["photos[7].title.x", 1, "photos[7].title holds text"],
    ["photos[7].tag.nmae", 1, /In photos\[7\]\.tag: .*nearest path is name/],
    ["photos[7].tag --raw", 1, "not a blob"],
    ["photos[7].tag.name --raw", 1, "not a blob"],
  ])("explains %s", async (args, status, message) => {
    const result = await album.db("get", "a.db", ...args.split(" "));
    expect(result).toMatchObject({ status, stdout: "" });
    expect(result.stderr).toMatch(message);
  });

  it.each(["get a.db title", "set a.db title x -o b.db"])("is named by amfkit %s", async (args) => {
    const { stderr } = await amfkit(args.split(" "), { cwd: album.cwd });
    expect(stderr).toContain('"amfkit db get" and "amfkit db set"');
  });
});

describe.concurrent("db set", () => {
  it.each([
    [["code", "0042"], "'0042'"],
    [["title", "[1.50] true"], "'[1.50] true'"],
    [["title", '"a\\nb"'], "'a\nb'"],
    [["title", "null"], "NULL"],
    [["title", "null", "--string"], "'null'"],
    [["image", "89 50"], "X'0C058950'"],
    [["image", '{"$bytes":""}'], "X'0C01'"],
    [["taken", "2000-01-01T12:00:00Z"], "2451545.0"],
    [["taken", "2000-01-01T12:00:00Z", "--time-zone", "+06:00"], "2451545.25"],
    [["starred", "false"], "0"],
    [["views", "9223372036854775807"], "9223372036854775807"],
    [["rating", "-5"], "-5.0"],
    [["place", "<b>é</b>"], "'<b>é</b>'"],
    [["any", "9007199254740993"], "9007199254740993"],
    [["any", "5", "--string"], "'5'"],
    [["any", "[5]", "--as", "any=Object"], "X'0903010405'"],
    [["tag", "null"], "NULL"],
    [["tag.name", "lake"], `X'${tag("lake")}'`],
    [["tag.icon", "AA"], `X'${tag("sea", "0C03AA")}'`],
    [["tag", '{"name":"x","since":"1970-01-01T00:00:01.000Z","icon":{"$bytes":"FFD8"}}'], `X'${tag("x")}'`],
  ])("stores %j as AIR does", async (args, cell) => {
    expect(await album.cellAfter(...args)).toBe(cell);
  });

  it("gives an empty Object cell its first value", async () => {
    const query = "SELECT quote(tag) FROM photos WHERE id > 7";
    expect(await album.after(query, "photos[9007199254740993].tag", "hi")).toBe("X'06056869'");
  });

  it("puts a file's bytes inside an object", async () => {
    album.save("icon.bin", "\x00\x0c");
    expect(await album.cellAfter("tag.icon", "--file", "icon.bin")).toBe(`X'${tag("sea", "0C05000C")}'`);
  });

  it("edits AMF inside a compressed blob, and leaves a raw blob raw", async () => {
    const packed = deflateSync(Buffer.from(`0A0B0109${hex("gems")}040501`, "hex")).toString("hex");
    const prefix = `0C${(packed.length + 1).toString(16)}`;
    const { after, db } = await albumOf(
      `CREATE TABLE t (b BLOB); INSERT INTO t VALUES (x'${prefix}${packed}'), (x'${packed}')`,
    );
    expect((await db("get", "a.db", "t[2].b.gems")).stdout).toBe("5\n");
    for (const [rowid, prefixBytes] of [
      [1, 2],
      [2, 0],
    ]) {
      const cell = await after(`SELECT hex(b) FROM t WHERE rowid = ${rowid}`, `t[${rowid}].b.gems`, "9");
      expect(hex(inflateSync(Buffer.from(cell, "hex").subarray(prefixBytes)))).toBe(`0A0B0109${hex("gems")}040901`);
    }
  });

  it.skipIf(!hasSqlite3)("stores a picture, and the sqlite3 program finds no other change", async () => {
    const { db, save, stock, sqlite3 } = await albumOf();
    const picture = Buffer.from(Array.from({ length: 8192 }, (_, at) => at % 251));
    save("harbour.jpg", picture);
    const before = await sqlite3(stock("a.db"), ".dump");
    const { stderr } = await db("set", "a.db", "photos[7].image", "--file", "harbour.jpg", "--in-place");
    expect(stderr).toContain('The trigger "logged" does not run');
    const cell = `X'0c818001${picture.toString("hex")}'`;
    expect(before).toMatch(/'007'.*X'0c07ffd8ff'/i);
    const dump = await sqlite3(stock("a.db"), ".dump", "PRAGMA integrity_check");
    expect(dump.toLowerCase()).toBe(`${before.replace(/X'0c07ffd8ff'/i, cell)}ok\n`.toLowerCase());
    const schema = await sqlite3("a.db", "PRAGMA writable_schema = ON", "SELECT sql FROM sqlite_master");
    expect(schema).toContain("(id int PRIMARY KEY AUTOINCREMENT, code String,");
  });

  it("keeps an encrypted database encrypted with its key", async () => {
    const { cwd, db, save, load, stock, ask } = await albumOf();
    const key = Buffer.from("0123456789abcdef");
    save("key", key);
    save("e.db", encryptDatabase(load("a.db"), key));
    expect((await db("set", "e.db", "photos[7].tag.name", "lake", "--key-file", "key", "--in-place")).status).toBe(0);
    expect(isEncryptedDatabase(load("e.db"))).toBe(true);
    expect((await amfkit(["get", "e.db", "title"], { cwd })).stderr).toMatch(/encrypted AIR database.*"amfkit db get"/);
    expect((await db("get", "e.db", "photos[7].tag.name", "--key-file", "key")).stdout).toBe('"lake"\n');
    save("p.db", decryptDatabase(load("e.db"), key));
    const cells = await ask(stock("p.db"), "SELECT quote(code), hex(tag) FROM photos", "PRAGMA integrity_check");
    expect(cells.flat()).toEqual([`'007'|${tag("lake")}`, "'1e3'|", "ok"]);
  });

  it("takes rows from a write-ahead log along, and works in a STRICT table", async () => {
    const sql = "PRAGMA journal_mode = WAL; CREATE TABLE t (a ANY, b INT) STRICT; INSERT INTO t VALUES (1, 2)";
    const { db, ask } = await databaseOf(sql, { crash: true });
    await db("set", "a.db", "t[1].a", "1.5", "-o", "b.db");
    expect((await ask("b.db", "SELECT * FROM t", "PRAGMA journal_mode")).flat()).toEqual(["1.5|2", "wal"]);
  });

  it.each([
    [["photos[7].title", "Other"], 1, "UNIQUE"],
    [["photos[7].views", "-1"], 1, "CHECK"],
    [["photos[7].views", "1.5"], 1, "cannot hold"],
    [["photos[7].id", "8"], 1, "it is the rowid"],
    [["photos[7].taken", "1319030708"], 1, "cannot hold"],
    [["photos[7].place", "<a>"], 1, "not well-formed"],
    [["photos[7].title", '"\\ud800"'], 1, "surrogate"],
    [["photos[7].starred", "no"], 2, "true or false"],
    [["photos[7].any", "[1]"], 2, "--as any=Object"],
    [["photos[7].tag.since", "soon"], 2, "is a date"],
    [["photos[7].tag.a.b", "1"], 1, "In photos[7].tag:"],
    [["photos[7].image", "--file", "missing.jpg"], 1, "missing.jpg"],
    [["photos[7].image"], 2, "either a value or --file"],
    [["photos[7]", "1"], 2, "Name the column"],
    [["photos[7].views", "4", "--dry-run"], 0, "Would set photos[7].views."],
  ])("writes nothing for %j", async (args, status, message) => {
    const { db, read, files } = await albumOf();
    const before = read("a.db");
    const result = await db("set", "a.db", "--in-place", ...args);
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect([read("a.db") === before, files()]).toEqual([true, ["a.db"]]);
  });
});
