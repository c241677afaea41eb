import { deflateSync } from "node:zlib";
import { encode } from "@amfkit/amf";
import { fromDocument, toDocument } from "@amfkit/amf/document";
import { sampleSave } from "@amfkit/samples/amf";
import { expect, test } from "vitest";
import { inspect } from "./driver.ts";

const amf3 = (value) => fromDocument({ amfkit: 1, format: "amf3", value });
const packed = (value) => new Uint8Array(deflateSync(encode(value)));

test.each(["x", "7", "$x"])("an entry is renamed to %s in its place, and stays selected", async (name) => {
  const { edit, download } = await inspect(amf3({ b: 2, a: 1 }));
  const key = name.replace("$", () => "$$");
  const after = { b: 2, [key]: 1, $order: ["b", key] };
  expect(edit("a", { action: "rename", name }).tree.selection.name).toBe(name);
  expect(download()).toEqual(amf3(after));
});

test("a name that is taken is refused, and an item has none to change", async () => {
  const { edit, select } = await inspect(encode({ a: [1], b: 2 }));
  expect(() => edit("a", { action: "rename", name: "b" })).toThrow("already an entry");
  expect(select("a[0]").canRename).toBe(false);
});

test("a match inside a ByteArray is entered, and shows its whole path", async () => {
  const { inspector } = await inspect(encode({ save: packed({ coins: 12 }) }));
  expect(inspector.find("12").search.entries).toEqual([{ path: "save.coins", values: ["12"] }]);
  expect((await inspector.showMatch(0)).tree.selection).toMatchObject({ path: "save.coins", draft: { text: "12" } });
});

test("a comparison marks what differs and what holds it, and follows edits", async () => {
  const { inspector, set } = await inspect(encode({ p: { gold: 5, name: "A" }, q: 1 }));
  const { comparison } = await inspector.compareWith("old", encode({ p: { gold: 9, name: "A" }, q: 1 }));
  expect(comparison.entries).toEqual([{ path: "p.gold", values: ["5", "9"] }]);
  expect(inspector.rows(0, 9).map((row) => row.difference)).toEqual(["inside", "inside", "here", undefined, undefined]);
  expect((await inspector.showDifference(0)).tree.selection).toMatchObject({ path: "p.gold", other: "9" });
  expect(set("p.gold", "number", "9").comparison.count).toBe(0);
  await expect(inspector.compareWith("cut", sampleSave().slice(0, 99))).rejects.toThrow("cannot be compared");
});

test("an exported document opens as its file, and a mistake in it is named", async () => {
  const { name, bytes } = (await inspect(sampleSave(), "slot.sol")).inspector.export("json");
  const reopened = await inspect(bytes, name);
  expect([reopened.file.name, reopened.download()]).toEqual(["slot.sol", sampleSave()]);
  const broken = await inspect(JSON.stringify({ ...toDocument(sampleSave()), data: { a: { $bytes: "x" } } }));
  expect(broken.file.problem.message).toContain("data.a.$bytes");
});

test.each(["\nHello, this is a note.\n", "score=12&level=3", "\tname\tscore\n"])(
  "compressed text is shown as text: %j",
  async (text) => {
    const { file } = await inspect(new Uint8Array(deflateSync(text)));
    expect(file).toMatchObject({
      format: undefined,
      text,
      problem: { message: expect.stringContaining("plain text") },
    });
  },
);

test("messages name what the page has, or the command", async () => {
  const messageFor = async (bytes) => (await inspect(bytes)).file.problem.message;
  expect(await messageFor(`SQLite format 3\0${"\0".repeat(99)}`)).toContain('"amfkit db"');
  let deep = [];
  for (let depth = 0; depth < 1001; depth++) deep = [deep];
  expect(await messageFor(encode(deep, { maxDepth: 2000 }))).toMatch(/The amfkit command can raise this limit\.$/);
});

test("the References menu settles a numbering that is in doubt", async () => {
  const data = { a: { $id: "x" }, b: {}, c: { $ref: "x" } };
  const { notes, inspector } = await inspect(fromDocument({ amfkit: 1, format: "sol", name: "s", version: 0, data }));
  expect(notes[0].text).toContain("The References menu names the numbering.");
  expect((await inspector.setNumbering("as3")).notes).toEqual([]);
  expect(inspector.rows(3, 4)).toMatchObject([{ name: "c", text: "→ b" }]);
});
