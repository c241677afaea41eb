// Each driver that this runtime has, on a real file.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

function native(Database, { airDatabase }) {
  return (file, options) => {
    const connection = new Database(file);
    return {
      air: airDatabase(connection, options),
      exec: (sql) => connection.exec(sql),
      close: () => connection.close(),
    };
  };
}

async function sqlJs() {
  const { Database } = await require("sql.js")();
  const { airDatabase } = await import("@amfkit/sqlite-blob/sql-js");
  return (file, options) => {
    const connection = new Database(existsSync(file) ? readFileSync(file) : undefined);
    const close = () => {
      writeFileSync(file, connection.export());
      connection.close();
    };
    return { air: airDatabase(connection, options), exec: (sql) => connection.run(sql), close };
  };
}

export async function drivers() {
  // Set by "npm run check -- better-sqlite3".
  const built = process.env.AMFKIT_BETTER_SQLITE3;
  if (built) return { "better-sqlite3": native(require(built), await import("@amfkit/sqlite-blob/better-sqlite3")) };
  const found = { "sql.js": await sqlJs() };
  if ("Bun" in globalThis) {
    found["bun:sqlite"] = native(require("bun:sqlite").Database, await import("@amfkit/sqlite-blob/bun"));
  } else if (Number.parseInt(process.versions.node, 10) >= 22) {
    found["node:sqlite"] = native(require("node:sqlite").DatabaseSync, await import("@amfkit/sqlite-blob/node"));
  }
  return found;
}
