import { decryptDatabase, isEncryptedDatabase } from "@amfkit/sqlite-blob/encryption";
import { airDatabase } from "@amfkit/sqlite-blob/sql-js";
import initSqlJs from "sql.js";
import { describe, expect, test } from "vitest";
import { fromHex, storesWith } from "./stored.ts";

const KEY = fromHex("000102030405060708090a0b0c0d0e0f");
const SQL = await initSqlJs();

describe.each(storesWith("encrypted"))("what release $release encrypted", ({ bytes }) => {
  test.each([
    ["utf16", "UTF-16le", 1024, 0],
    ["command", "UTF-16le", 1024, 0],
    ["auto-vacuum", "UTF-8", 4096, 1],
  ])("%s.db opens with its key, and keeps its rows", (name, encoding, pageSize, autoVacuum) => {
    const file = bytes(`encrypted/${name}.db`);
    expect(isEncryptedDatabase(file)).toBe(true);
    const connection = new SQL.Database(decryptDatabase(file, KEY));
    const pragma = (setting) => connection.exec(`PRAGMA ${setting}`)[0].values[0][0];
    const settings = ["integrity_check", "encoding", "page_size", "auto_vacuum"].map(pragma);
    expect(settings).toEqual(["ok", encoding, pageSize, autoVacuum]);
    const image = Uint8Array.from({ length: 5000 }, (_, at) => at % 251);
    expect([...airDatabase(connection).select("photos")]).toEqual([
      { id: 1, title: "Côte d’Azur", image, taken: new Date("2011-10-19T13:25:08.123Z"), tag: { n: 1 } },
      { id: 7, title: "Blank", image: null, taken: null, tag: null },
    ]);
    connection.close();
  });
});
