import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { databaseOf, UTF16 } from "../db-fixtures.ts";
import { pipeline } from "../run.ts";

it("encrypts a database with a key from a file, and reads it with one from the environment", async () => {
  const { cwd } = await databaseOf(`${UTF16} CREATE TABLE t (a); INSERT INTO t VALUES (7)`);
  const key = "8f".repeat(16);
  writeFileSync(join(cwd, "key"), `${key}\n`);
  const encrypt = ["db", "encrypt", "a.db", "--key-file", "key", "-o", "-"];
  const { stdout, stderr } = await pipeline([encrypt, ["db", "dump", "-"]], { cwd, env: { AMFKIT_DB_KEY: key } });
  expect([stdout, stderr]).toEqual(['{"table":"t","rowid":1,"row":{"a":7}}\n', "amfkit: Encrypted 2 pages.\n"]);
});
