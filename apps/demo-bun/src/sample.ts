import { Database } from "bun:sqlite";
import { allCodecsAtf, cubeAtf, legacyAtf, spriteAtf } from "@amfkit/samples/atf";
import { airDatabase } from "@amfkit/sqlite-blob/bun";

/** A database in memory, written as AIR would write it. */
export function sampleDatabase(): Database {
  const connection = new Database(":memory:");
  connection.run("PRAGMA encoding = 'UTF-16le'; CREATE TABLE textures (name TEXT PRIMARY KEY, atf BLOB)");
  const air = airDatabase(connection);
  const textures = { ball: spriteAtf(128), banner: legacyAtf(), sky: cubeAtf(), "every codec": allCodecsAtf() };
  for (const [name, atf] of Object.entries(textures)) air.insert("textures", { name, atf });
  return connection;
}
