// A synthetic AIR database. No public one with blobs is known, so its cells are spelled out from the format.
import { toHex } from "@amfkit/bytes/core";
import initSqlJs from "sql.js";

/** A GIF of one pixel: 35 bytes, which AIR's prefix gives as 0C 47. */
const GIF = "47494638396101000100800000FF6600FFFFFF2C00000000010001000002024401003B";

/** A blob as AIR stores it. */
export function wrappedBlobCell(): Uint8Array {
  return Uint8Array.from(`0C47${GIF}`.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** An Object cell: a `shop.Tag` with the sealed members `name` ("sea") and `uses` (3). */
export function objectCell(): Uint8Array {
  const text = (word: string): number[] => [word.length * 2 + 1, ...new TextEncoder().encode(word)];
  return Uint8Array.of(0x0a, 0x23, ...text("shop.Tag"), ...text("name"), ...text("uses"), 6, ...text("sea"), 4, 3);
}

/** A photo album with a column of each affinity, in UTF-16 and with 1 KiB pages as AIR makes them. */
export function albumDatabase(): Promise<Uint8Array> {
  return databaseOf(`PRAGMA page_size = 1024; PRAGMA encoding = 'UTF-16le';
      CREATE TABLE photos (id INTEGER PRIMARY KEY, title String, image BLOB, taken Date, starred Boolean,
        rating Number, views NUMERIC, tag Object, place XML, people XMLList);
      INSERT INTO photos VALUES
        (1, 'Côte d’Azur', x'${toHex(wrappedBlobCell())}', 2455854.059123044, 1, 4.5, 12, x'${toHex(objectCell())}',
          '<place name="Nice"/>', '<p>Ana</p><p>Bo</p>'),
        (2, 'Added by another program', x'${GIF}', 2454741.5, 0, 3, 9007199254740993, NULL, NULL, NULL),
        (3, 'Empty', x'0C01', NULL, NULL, NULL, NULL, NULL, NULL, NULL)`);
}

/** A small file with every kind of page: interior, index, overflow, free and pointer map. */
export function indexedDatabase(): Promise<Uint8Array> {
  return databaseOf(`PRAGMA page_size = 512; PRAGMA auto_vacuum = INCREMENTAL;
    CREATE TABLE notes (body TEXT UNIQUE);
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 12)
    INSERT INTO notes SELECT printf('%0*d', iif(i > 10, 600, 60), i) FROM n;
    DELETE FROM notes WHERE rowid = 12`);
}

async function databaseOf(script: string): Promise<Uint8Array> {
  const database = new (await initSqlJs()).Database();
  try {
    database.run(script);
    return database.export();
  } finally {
    database.close();
  }
}
