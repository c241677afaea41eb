// Encrypted databases. What they hold is stated in test/databases.test.ts.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import initSqlJs from "sql.js";
import type { Checkout } from "../checkout.ts";
import type { Files } from "./files.ts";

const KEY = "000102030405060708090a0b0c0d0e0f";

/** A picture is longer than a page, so it has overflow pages. */
async function plainDatabase(checkout: Checkout, pragmas: string): Promise<Uint8Array> {
  const { airDatabase } =
    await checkout.load<typeof import("@amfkit/sqlite-blob/sql-js")>("@amfkit/sqlite-blob/sql-js");
  const connection = new (await initSqlJs()).Database();
  connection.run(`${pragmas};
    CREATE TABLE photos (id INTEGER PRIMARY KEY, title String, image BLOB, taken Date, tag Object);
    CREATE INDEX by_title ON photos (title)`);
  const air = airDatabase(connection);
  const image = Uint8Array.from({ length: 5000 }, (_, at) => at % 251);
  air.insert("photos", { title: "Côte d’Azur", image, taken: new Date("2011-10-19T13:25:08.123Z"), tag: { n: 1 } });
  air.insert("photos", { id: 7, title: "Blank" });
  return connection.export();
}

export async function databaseFiles(checkout: Checkout): Promise<Files> {
  const { encryptDatabase } = await checkout.load<typeof import("@amfkit/sqlite-blob/encryption")>(
    "@amfkit/sqlite-blob/encryption",
  );
  const likeAir = await plainDatabase(checkout, "PRAGMA encoding = 'UTF-16le'; PRAGMA page_size = 1024");
  const likeStock = await plainDatabase(checkout, "PRAGMA page_size = 4096; PRAGMA auto_vacuum = FULL");
  const folder = mkdtempSync(join(tmpdir(), "amfkit-record-"));
  try {
    const [keyFile, plain, encrypted] = ["key", "plain.db", "encrypted.db"].map((name) => join(folder, name));
    writeFileSync(keyFile, KEY);
    writeFileSync(plain, likeAir);
    checkout.amfkit(["db", "encrypt", plain, "--key-file", keyFile, "-o", encrypted]);
    return {
      "encrypted/utf16.db": encryptDatabase(likeAir, Buffer.from(KEY, "hex")),
      "encrypted/auto-vacuum.db": encryptDatabase(likeStock, Buffer.from(KEY, "hex")),
      "encrypted/command.db": readFileSync(encrypted),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
