import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Holds a folder for each release. */
export const RECORDS: string = fileURLToPath(new URL("../records", import.meta.url));

export function releases(): { name: string; folder: string }[] {
  return readdirSync(RECORDS, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({ name, folder: join(RECORDS, name) }));
}
