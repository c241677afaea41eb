import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { releases } from "../src/records.ts";

/** The files that each release wrote. */
export const STORES = releases().map(({ name, folder }) => {
  const pathOf = (file) => join(folder, "stored", file);
  const text = (file) => readFileSync(pathOf(file), "utf8");
  return {
    release: name,
    pathOf,
    text,
    bytes: (file) => new Uint8Array(readFileSync(pathOf(file))),
    rows: (file) =>
      text(file)
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    list: (subfolder) => readdirSync(pathOf(subfolder)).sort(),
  };
});

export const fromHex = (hex) => new Uint8Array(Buffer.from(hex, "hex"));

/** The stores that have this folder. Releases from before a feature lack its files. */
export function storesWith(subfolder) {
  const stores = STORES.filter(({ pathOf }) => existsSync(pathOf(subfolder)));
  if (stores.length === 0) throw new Error(`No record has stored/${subfolder}.`);
  return stores;
}
