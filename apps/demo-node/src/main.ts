import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { albumDatabase } from "@amfkit/samples/air-database";
import { migrate } from "./migrate.ts";

const USAGE = "Usage: npm run demo:node -- [DATABASE NEW_FOLDER] [--time-zone ZONE]";

async function samplePaths(): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-album-"));
  writeFileSync(join(folder, "album.db"), await albumDatabase());
  return [join(folder, "album.db"), join(folder, "migrated")];
}

try {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { "time-zone": { type: "string" } } });
  const paths = positionals.length > 0 ? positionals : await samplePaths();
  if (paths.length !== 2) throw new Error(USAGE);
  const [database, folder] = paths;

  const tables = await migrate(database, folder, { timeZone: values["time-zone"] });
  for (const { file, rows, blobs } of tables) console.log(`${file}: ${rows} rows, ${blobs} files`);
  console.log(`Migrated ${database} to ${folder}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
