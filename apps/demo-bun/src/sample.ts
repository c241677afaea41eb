import { Database } from "bun:sqlite";
import { encodeAtf } from "@amfkit/atf";
import { cubeAtf, legacyAtf, samplePicture, spriteAtf } from "@amfkit/samples/atf";
import { airDatabase } from "@amfkit/sqlite-blob/bun";

/** A database in memory, written as AIR would write it. */
export function sampleDatabase(): Database {
  const connection = new Database(":memory:");
  connection.run("PRAGMA encoding = 'UTF-16le'; CREATE TABLE textures (name TEXT PRIMARY KEY, atf BLOB)");
  const air = airDatabase(connection);
  const everyCodec = encodeAtf(samplePicture(), { codecs: ["dxt", "etc1", "etc2", "pvrtc"] });
  const textures = { ball: spriteAtf(128), banner: legacyAtf(), sky: cubeAtf(), "every codec": everyCodec };
  for (const [name, atf] of Object.entries(textures)) air.insert("textures", { name, atf });
  return connection;
}
