import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { albumDatabase } from "@amfkit/samples/air-database";
import { sampleSave } from "@amfkit/samples/amf";
import { spriteAtf } from "@amfkit/samples/atf";
import { expect } from "vitest";
import { shell } from "./user.ts";

/** Tries the parts of an installed `amfkit` that load files of their own: chunks, threads, WebAssembly and the version. */
export async function expectWorkingCommand(project: string, version: string): Promise<void> {
  const amfkit = (args: string): string => shell(project, `node_modules/.bin/amfkit ${args}`);
  writeFileSync(join(project, "save.sol"), sampleSave());
  writeFileSync(join(project, "sprite.atf"), spriteAtf(512));
  writeFileSync(join(project, "album.db"), await albumDatabase());

  expect(amfkit("--version")).toBe(`${version}\n`);
  amfkit("set save.sol player.coins 9999 -o rich.sol");
  expect(amfkit("get rich.sol player.coins")).toBe("9999\n");
  expect(amfkit("atf info sprite.atf")).toMatch(/512 ?[x×] ?512/);
  amfkit("atf extract sprite.atf --jobs 2 -o sprite.png");
  expect(readFileSync(join(project, "sprite.png")).readUint32BE(16)).toBe(512);
  expect(amfkit("db dump album.db")).toContain("Côte d’Azur");
}
