import { decode, decodePacket, decodeSol, encode } from "@amfkit/amf";
import { decodeZlib, encodeZlib, fromBase64, fromHex, toBase64, toHex } from "@amfkit/bytes/core";
import { samplePacket, sampleSave, sampleValue } from "@amfkit/samples/amf";
import { describe, expect, test } from "vitest";
import { inspect } from "./driver.ts";

describe.each([0, 3])("an AMF%i save", (version) => {
  const saved = (page) => decodeSol(page.download()).data;

  test.each([
    ["player.coins", "number", " 1e6 ", (data) => data.player.coins, 1_000_000],
    ["player.coins", "number", "-0", (data) => data.player.coins, -0],
    ["player.coins", "string", "many", (data) => data.player.coins, "many"],
    ["player.name", "null", "", (data) => data.player.name, null],
    ["player.name", "bytes", "0A ff", (data) => [...data.player.name], [10, 255]],
    ["settings.music", "boolean", "false", (data) => data.settings.music, false],
    ["savedAt", "date", "2020-02-29 10:00", (data) => data.savedAt.getTime(), Date.UTC(2020, 1, 29, 10)],
    ["savedAt", "string", "never", (data) => data.savedAt, "never"],
    ["settings", "JSON", '{"a": [1]}', (data) => data.settings, { a: [1] }],
  ])("sets %s to the %s %j", async (path, kind, text, read, expected) => {
    const page = await inspect(sampleSave(version));
    page.set(path, kind, text);
    expect(read(saved(page))).toEqual(expected);
  });

  test("keeps a shared object when the place that held it is removed", async () => {
    const page = await inspect(sampleSave(version));
    page.edit("player.items[0]", { action: "remove" });
    const { items, equipped } = saved(page).player;
    expect([items.map(({ name }) => name), equipped.name]).toEqual([["Rope", "Crème brûlée"], "Lantern"]);
  });

  test("duplicates a shared item as an object of its own, and selects it", async () => {
    const page = await inspect(sampleSave(version));
    expect(page.edit("player.items[0]", { action: "duplicate" }).tree.selection.path).toBe("player.items[1]");
    page.set("player.items[1].name", "string", "Torch");
    const { items, equipped } = saved(page).player;
    expect(items.map(({ name }) => name)).toEqual(["Lantern", "Torch", "Rope", "Crème brûlée"]);
    expect(equipped).toBe(items[0]);
  });

  test.each(["$id", "__proto__", "a.b"])("adds and removes an entry named %s", async (name) => {
    const page = await inspect(sampleSave(version));
    const { path } = page.add("settings", name, "number", "5").tree.selection;
    expect(Object.entries(saved(page).settings).at(-1)).toEqual([name, 5]);
    expect(page.edit(path, { action: "remove" }).file.isEdited).toBe(false);
  });

  test("follows a reference", async () => {
    const page = await inspect(sampleSave(version));
    page.select("player.equipped");
    expect(page.inspector.followReference().tree.selection.path).toBe("player.items[0]");
  });
});

test.each([
  ["number", "1,200", /is not a number/],
  ["number", "", /is not a number/],
  ["number", "1e999", /range of a double/],
  ["number", "9007199254740993", /nearest is 9007199254740992/],
  ["date", "2011-02-30", /is not a date/],
  ["date", "01/02/2024", /is not a date/],
  ["bytes", "abc", /pairs of hex digits/],
  ["JSON", "{", /Not valid JSON.* line 1, column 2/],
  ["JSON", '{"$ref": "nowhere"}', /nowhere/],
])("refuses the %s %j and changes nothing", async (kind, text, message) => {
  const page = await inspect(sampleSave());
  expect(() => page.set("player.coins", kind, text)).toThrow(message);
  expect(page.download()).toEqual(sampleSave());
});

test("an edit changes only its own bytes, and a double stays a double", async () => {
  const page = await inspect(fromHex("0905010540000000000000000401"));
  page.set("[0]", "number", "3");
  expect(toHex(page.download())).toBe("0905010540080000000000000401");
});

test("edits dictionaries, vectors and collections", async () => {
  const page = await inspect(sampleValue());
  page.add("dictionary", "k", "number", "1");
  page.edit("dictionary.$value0", { action: "remove" });
  page.add("vectors[0]", "", "number", "7");
  page.edit("flex[0][0]", { action: "remove" });
  expect(() => page.set("vectors[0][0]", "number", "0.5")).toThrow(/whole number/);
  expect(() => page.add("dictionary", "k", "number", "2")).toThrow(/already/);
  const { dictionary, vectors, flex } = decode(page.download());
  expect([[...dictionary], [...vectors[0]], [...flex[0]]]).toEqual([[["k", 1]], [-1, 7], [2]]);
});

test("keeps every shared object inside a removed one", async () => {
  const inner = { n: 1 };
  const outer = { inner };
  const page = await inspect(encode({ gone: { outer }, first: inner, second: outer }));
  page.edit("gone", { action: "remove" });
  const value = decode(page.download());
  expect(value).toEqual({ first: inner, second: outer });
  expect(value.second.inner).toBe(value.first);
});

test("edits a packet's frame", async () => {
  const page = await inspect(samplePacket());
  page.set("messages[0].response", "string", "/2");
  page.edit("headers[0]", { action: "remove" });
  expect(decodePacket(page.download())).toMatchObject({ headers: [], messages: [{ response: "/2" }] });
});

test("does not edit a member that a later one of the same name hides", async () => {
  const page = await inspect(fromHex("0a0b010361040100040201"));
  expect(() => page.set("a", "number", "9")).toThrow(/same name/);
});

test("of an item and a named member with its index, only the member is edited", async () => {
  const page = await inspect(fromHex("090303300401010402"));
  expect(() => page.set("[0]", "number", "9")).toThrow(/same name/);
  page.set('["0"]', "number", "9");
  expect(toHex(page.download())).toBe("090303300409010402");
});

test("refuses an edit that was meant for another selection", async () => {
  const page = await inspect(sampleSave());
  const { id } = page.select("player.coins");
  page.select("player.level");
  expect(() => page.inspector.edit({ action: "remove" }, id)).toThrow(/selection has moved/);
});

test("offers text with a carriage return as escapes, so that a text box cannot lose it", async () => {
  const page = await inspect(encode({ note: "a\r\nb\u202e" }));
  const { draft } = page.select("note");
  expect(draft).toEqual({ kind: "string", text: '"a\\r\\nb\\u202e"', isEscaped: true });
  page.edit("note", { action: "set", draft: { ...draft, text: draft.text.replace("a", "c") } });
  expect(decode(page.download()).note).toBe("c\r\nb\u202e");
});

test("undo gives the opened bytes back, and redo the edit", async () => {
  const page = await inspect(sampleSave());
  expect(page.set("player.coins", "number", "1").tree.selection.was).toBe("340");
  expect(page.inspector.travel("undo").file).toMatchObject({ isEdited: false, canUndo: false, canRedo: true });
  expect(page.download()).toEqual(sampleSave());
  page.inspector.travel("redo");
  expect(decodeSol(page.download()).data.player.coins).toBe(1);
});

test.each([
  ["a compressed ByteArray", (bytes) => bytes, (value) => value, "blob.player.coins"],
  ["a base64 string", toBase64, fromBase64, "blob.player.coins"],
])("edits a file inside %s", async (_, wrap, unwrap, path) => {
  const page = await inspect(encode({ blob: wrap(encodeZlib(sampleSave())) }));
  expect(page.select("blob").canEnter).toBe(true);
  expect((await page.inspector.enter()).file).toMatchObject({ format: "sol", outerNames: ["file"] });
  expect(page.set(path, "number", "7").notes[0].text).toMatch(/wrapped afresh/);
  const fromInside = page.download();
  expect(decodeSol(decodeZlib(unwrap(decode(fromInside).blob))).data.player.coins).toBe(7);
  expect(page.inspector.leave().file.canUndo).toBe(true);
  expect(page.download()).toEqual(fromInside);
});
