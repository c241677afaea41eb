import { deflateSync, inflateSync } from "node:zlib";
import { decode, encode, encodeAll, Xml } from "@amfkit/amf";
import { fromDocument } from "@amfkit/amf/document";
import { decodeScriptTag, editFlv, readFlv, writeFlv } from "@amfkit/flv";
import { sampleSave } from "@amfkit/samples/amf";
import { sampleFlv } from "@amfkit/samples/flv";
import { expect, test } from "vitest";
import { inspect } from "./driver.ts";

const amf3 = (value) => fromDocument({ amfkit: 1, format: "amf3", value });
const json = (text) => ({ action: "set", draft: { kind: "JSON", text } });

test.each([
  ["a", { action: "remove" }, "Removed a, which was object (2)."],
  ["a", json('{"list": [1]}'), "Removed a.n, 2 items of a.list."],
  ["a", json("5"), "Removed all that a held. It was object (2)."],
  ["a", json('{"n": 2, "list": [1, 2, 3]}'), undefined],
])("an edit of %s says what it removed: %j", async (path, edit, outcome) => {
  const page = await inspect(encode({ a: { n: 1, list: [1, 2, 3] } }));
  expect(page.edit(path, edit).outcome).toBe(outcome);
});

test.each([
  ["player.equipped", '{"name": "Axe"}'],
  ["player.items[0]", '{"$class": "game.Item", "name": "Axe"}'],
])("replacing the shared %s by another object says that the other place keeps the old one", async (path, text) => {
  expect((await inspect(sampleSave())).edit(path, json(text)).outcome).toContain("stays in those places");
});

test.each([
  ["", { 1: true, 8: true, 9: 7 }, 9],
  ["3", { 1: true, 3: 7, 8: true }, 3],
])("an item with the index %j is added to an array with holes", async (name, after, index) => {
  const page = await inspect(amf3({ $array: [], 1: true, 8: true }));
  expect(page.add("", name, "number", "7").tree.selection.name).toBe(String(index));
  expect({ ...decode(page.download()) }).toEqual(after);
});

test("a number that may be a year or seconds is not taken for a date in 1970", async () => {
  const page = await inspect(encode([new Date(0)]));
  expect(() => page.set("[0]", "date", "2024")).toThrow("Did you mean 2024-01-01?");
  expect(() => page.set("[0]", "date", "1319030708")).toThrow("Did you mean 2011-10-19T13:25:08.000Z?");
  page.set("[0]", "date", "2024 ms");
  expect(decode(page.download())).toEqual([new Date(2024)]);
});

test("a renamed entry says what it was named, and its children are unchanged", async () => {
  const { edit, select, inspector } = await inspect(encode({ a: { n: 1 } }));
  expect(edit("a", { action: "rename", name: "b" }).tree.selection.was).toBe("named a");
  expect(select("b.n").was).toBeUndefined();
  inspector.travel("undo");
  expect(select("a").was).toBeUndefined();
});

test("the list of matches outlasts edits, also inside a value, and a space at the end is ignored", async () => {
  const { inspector, set, edit } = await inspect(encode({ cash: 1, b: { cash: 2 }, c: encode({ cash: 3 }) }));
  const valuesOf = ({ search }) => search.entries.map(({ values }) => values[0]);
  expect(valuesOf(inspector.find("cash "))).toEqual(["1", "2", "3"]);
  expect(valuesOf(set("cash", "number", "7"))).toEqual(["7", "2", "3"]);
  await inspector.showMatch(2);
  expect(valuesOf(set("c.cash", "number", "9"))).toEqual(["7", "2", "9"]);
  await inspector.showMatch(1);
  expect(valuesOf(edit("b.cash", { action: "remove" }))).toEqual(["7", "9"]);
});

test("a ByteArray's one value is found, and entered at the path that the list gave", async () => {
  const { inspector } = await inspect(encode({ fort: encode(new Xml("<a>Langley</a>")) }));
  expect(inspector.find("Langley").search.entries[0].path).toBe("fort.value");
  expect((await inspector.showMatch(0)).tree.selection).toMatchObject({ path: "fort.value", type: "XML" });
});

test("a reference to another object is marked, and not the object", async () => {
  const items = [{ damage: 10 }, { damage: 25 }];
  const { inspector, select } = await inspect(encode({ items, equipped: items[0] }));
  await inspector.compareWith("other", encode({ items, equipped: items[1] }));
  expect(select("equipped").other).toBe("reference items[1]");
  expect(inspector.rows(0, 99).flatMap(({ name, difference }) => (difference === "here" ? name : []))).toEqual([
    "equipped",
  ]);
});

test("comparing does not make downloaded edits count as unsaved", async () => {
  const { inspector, set } = await inspect(sampleSave());
  set("player.coins", "number", "1");
  expect(inspector.export("file").isUnsaved).toBe(false);
  expect((await inspector.compareWith("old", sampleSave())).isUnsaved).not.toBe(true);
  expect(inspector.travel("undo").isUnsaved).toBe(false);
});

test("the document of a compressed file is compressed again, or the page says that it is not", async () => {
  const { inspector, download } = await inspect(new Uint8Array(deflateSync(encode({ a: 1 }))), "game.sav");
  const { name, bytes } = inspector.export("json");
  expect((await inspector.open(name, bytes)).file.name).toBe("game.sav");
  expect(decode(inflateSync(download()))).toEqual({ a: 1 });
  expect((await inspect(bytes, name)).notes[0].text).toContain("does not record compression");
});

test("an FLV's metadata is shown as JSON, and is added to a file that has none", async () => {
  const whole = await inspect(sampleFlv());
  whole.select("metadata");
  expect(JSON.parse(whole.inspector.selectedJson())).toHaveProperty("duration");
  const bare = editFlv(sampleFlv(), { script: () => null });
  const page = await inspect(bare);
  page.add("metadata", "title", "string", "A");
  expect(page.download()).toEqual(editFlv(bare, { metadata: { title: "A" } }));
  expect(decodeScriptTag(readFlv(page.download()).tags[0])[1].title).toBe("A");
});

test("an edit of metadata that players do not see warns", async () => {
  const data = encodeAll(["@setDataFrame", "onMetaData", { a: 1 }], { version: 0 });
  const page = await inspect(writeFlv({ hasAudio: false, hasVideo: false, tags: [{ type: 18, timestamp: 0, data }] }));
  expect(page.add("metadata", "title", "string", "A").notes[0].text).toContain("Players do not see");
});

test("a number that is typed over a reference to a date is a number", async () => {
  const date = new Date(0);
  const page = await inspect(encode([date, date]));
  page.set("[1]", "number", "7");
  expect(decode(page.download())).toEqual([date, 7]);
});
