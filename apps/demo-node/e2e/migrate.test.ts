import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { airDatabase } from "@amfkit/sqlite-blob/node";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { runDemo } from "../../../tooling/packaging/demos/demo.ts";

const scratch = mkdtempSync(join(tmpdir(), "amfkit-demo-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const jsonIn = (folder, file) => JSON.parse(readFileSync(join(folder, file), "utf8"));

test("with no arguments it migrates the sample's images, objects and dates", () => {
  const folder = runDemo("node").stdout.match(/^Migrated .* to (.*)$/m)[1];
  onTestFinished(() => rmSync(dirname(folder), { recursive: true }));

  const [first, second] = jsonIn(folder, "photos.json");
  expect(first).toMatchObject({
    title: "Côte d’Azur",
    image: { $file: "photos/1.gif" },
    taken: "2011-10-19T13:25:08.231Z",
    starred: true,
    tag: { $class: "shop.Tag", name: "sea", uses: 3 },
    place: '<place name="Nice"/>',
  });
  expect(second.views).toBe("9007199254740993");
  const image = readFileSync(join(folder, first.image.$file), "latin1");
  expect([image.slice(0, 6), image.length]).toEqual(["GIF89a", 35]);
});

test("cycles, odd keys, damaged cells and a table named like a path lose nothing", () => {
  const [path, folder] = [join(scratch, "odd.db"), join(scratch, "odd out")];
  const connection = new DatabaseSync(path);
  connection.exec(`CREATE TABLE "../up" (state Object, day Date); INSERT INTO "../up" VALUES (x'0A0B', 2440587.5)`);
  const state = { $file: Number.NaN, icon: Uint8Array.of(1, 2), scores: new Map([["a", Int32Array.of(4)]]) };
  airDatabase(connection).insert("../up", { state: Object.assign(state, { self: state }) });
  connection.close();

  const { status, stderr } = runDemo("node", path, folder, "--time-zone", "+02:00");
  expect([status, stderr]).toEqual([0, expect.stringContaining("Kept as stored")]);
  const name = "%2e%2e%2fup";
  expect(jsonIn(folder, `${name}.json`)).toEqual([
    { state: { $file: `${name}/1.bin` }, day: "1969-12-31T22:00:00.000Z" },
    {
      state: { $$file: "NaN", icon: { $file: `${name}/2.bin` }, scores: [["a", [4]]], self: { $ref: "#/state" } },
      day: null,
    },
  ]);
  expect([...readFileSync(join(folder, name, "1.bin"))]).toEqual([0x0a, 0x0b]);
});

test("a file that is no database, or a folder that exists, fails and writes nothing", () => {
  const folder = mkdtempSync(join(scratch, "bad-"));
  const path = join(folder, "notes.txt");
  writeFileSync(path, "Not a database. ".repeat(20));

  expect(runDemo("node", path, join(folder, "out"))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not a database"),
  });
  expect(runDemo("node", path, folder).stderr).toContain("already exists");
  expect(readdirSync(folder)).toEqual(["notes.txt"]);
});
