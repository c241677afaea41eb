import { encode } from "@amfkit/amf";
import { fromHex, toBase64 } from "@amfkit/bytes/core";
import { sampleSave } from "@amfkit/samples/amf";
import { spriteAtf } from "@amfkit/samples/atf";
import { diffusionServerCapture } from "@amfkit/samples/diffusion";
import { expect, test } from "vitest";
import { TextRows } from "../src/ui/text-rows.ts";
import { inspect } from "./driver.ts";

test.each([
  ["COINS", 1, "player.coins"],
  ["game.Item", 3, "player.items[0]"],
  ["brûlée", 1, "player.items[2].name"],
  ['"3"', 2, "player.items[1].weight"],
  ["player.items[1].name", 1, "player.items[1].name"],
  ["(.*", 0, ""],
])("a search for %s has %i matches, the first at %j", async (query, count, path) => {
  const { search, tree } = (await inspect(sampleSave())).inspector.find(query);
  expect([search.count, tree.selection.path]).toEqual([count, path]);
});

test("a ByteArray is found by four or more of its bytes, in either case", async () => {
  const { inspector } = await inspect(encode({ blob: fromHex("00deadbeef") }));
  expect(["de ad be ef", "DEADBEEF", "dead"].map((query) => inspector.find(query).search.count)).toEqual([1, 1, 0]);
});

test("stepping through matches goes round at both ends", async () => {
  const { inspector } = await inspect(sampleSave());
  inspector.find("weight");
  expect([-1, 1, 1].map((direction) => inspector.find("weight", direction).search.position)).toEqual([3, 1, 2]);
});

test("rows show control codes and reordering marks as escapes", async () => {
  const [, row] = (await inspect(encode({ "a\u202eb": "\0\n" }))).inspector.rows(0, 2);
  expect([row.name, row.text]).toEqual(["a\\u202eb", '"\\u0000\\n"']);
});

test("values nested to the limit can be found and edited", async () => {
  let value = "needle";
  for (let depth = 0; depth < 999; depth++) value = [value];
  const { inspector } = await inspect(encode(value));
  const { selection } = inspector.find("needle").tree;
  expect(inspector.edit({ action: "set", draft: { kind: "number", text: "1" } }, selection.id).tree.selection.row).toBe(
    999,
  );
});

test("a wrapped file that is not edited downloads as it came", async () => {
  const text = `  ${toBase64(sampleSave())}\r\n\r\n`;
  const page = await inspect(text);
  page.set("player.coins", "number", "1");
  page.set("player.coins", "number", "340");
  expect(page.text()).toBe(text);
});

test.each([
  ["an empty file", new Uint8Array(), /empty/],
  ["JSON", '{"coins": 1}', /is JSON/],
  ["other bytes", fromHex("fefdfcfb80"), /no known format/],
])("%s gets a message that names the cause", async (_, bytes, message) => {
  expect((await inspect(bytes)).file.problem.message).toMatch(message);
});

test("a Diffusion capture can be browsed and searched, but not edited", async () => {
  const { file, inspector } = await inspect(diffusionServerCapture());
  expect([file.format, file.problem]).toEqual(["diffusion", undefined]);
  expect(inspector.find("Zürich").tree.selection).toMatchObject({ path: "[0][2][3]", kinds: [] });
});

test("every prefix of a texture opens with a problem", async () => {
  const bytes = spriteAtf(8);
  // The bare signature is also base64 of a valid value.
  for (let length = "ATF".length + 1; length < bytes.length; length++) {
    expect((await inspect(bytes.slice(0, length))).file.problem, `${length} bytes`).toBeDefined();
  }
});

test("text rows break at line ends and at the width, but not inside a surrogate pair", () => {
  const text = "ab\ncde😀fghi";
  const rows = new TextRows(text, 4);
  const cut = Array.from({ length: rows.count }, (_, row) => text.slice(rows.startOf(row), rows.startOf(row + 1)));
  expect(cut).toEqual(["ab\n", "cde😀", "fgh", "i"]);
  expect([rows.rowOf(3), rows.rowOf(text.length), rows.lineStartingAt(1), rows.lineStartingAt(2)]).toEqual([
    1,
    3,
    2,
    undefined,
  ]);
});
