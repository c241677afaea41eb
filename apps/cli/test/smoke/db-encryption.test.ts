import { expect, it } from "vitest";
import { databaseOf, UTF16 } from "../db-fixtures.ts";
import { shell } from "../run.ts";

it("encrypts a database with a key from a file, and reads it with one from the environment", async () => {
  const { cwd } = await databaseOf(`${UTF16} CREATE TABLE t (a); INSERT INTO t VALUES (7)`);
  const script = `echo $AMFKIT_DB_KEY > key; amfkit db encrypt a.db --key-file key -o - | amfkit db dump -`;
  const { stdout, stderr } = await shell(script, { cwd, env: { AMFKIT_DB_KEY: "8f".repeat(16) } });
  expect([stdout, stderr]).toEqual(['{"table":"t","rowid":1,"row":{"a":7}}\n', "amfkit: Encrypted 2 pages.\n"]);
});
