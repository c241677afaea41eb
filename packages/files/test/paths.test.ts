import { deflateSync, inflateSync } from "node:zlib";
import { decode } from "@amfkit/amf";
import { fromDocument, getAt, parsePath, toDocument } from "@amfkit/amf/document";
import { samplePacket, sampleSave, sampleValue } from "@amfkit/samples/amf";
import { amfxResponse } from "@amfkit/samples/amfx";
import { spriteAtf } from "@amfkit/samples/atf";
import { diffusionServerCapture } from "@amfkit/samples/diffusion";
import { sampleFlv } from "@amfkit/samples/flv";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { atPath, deleteValue, jsonIn, openFile, setValue } from "../src/index.ts";
import { Item, pathText } from "../src/tasks/outline/index.ts";
import { hex, join } from "./samples.ts";

const amf3 = (value) => fromDocument({ amfkit: 1, format: "amf3", value });
const save = (data, version = 3) => fromDocument({ amfkit: 1, format: "sol", name: "s", version, data });

async function get(bytes, path, options = {}) {
  const { content } = await openFile(bytes);
  return JSON.parse([...jsonIn(content, parsePath(path), options)].join(""));
}

async function change(bytes, path, work) {
  const said = [];
  const options = { onWarning: ({ message }) => said.push(message), onNote: (message) => said.push(message) };
  const { content } = await openFile(bytes);
  const { pieces } = atPath(content, parsePath(path), options, (place) => work(place, options));
  const changed = join(...pieces);
  const { value, data } = toDocument(changed, { format: toDocument(bytes).format });
  return { bytes: changed, value: value ?? data, said: said.join("\n") };
}

const set = (bytes, path, json) => change(bytes, path, (place, options) => setValue(place, () => json, options));
const remove = (bytes, path) => change(bytes, path, deleteValue);
const itemsBelow = (item) => item.children.flatMap((child) => [child, ...itemsBelow(child)]);

describe("get takes", () => {
  it.each([
    sampleSave,
    sampleValue,
    samplePacket,
    amfxResponse,
    diffusionServerCapture,
    () => spriteAtf(4),
    sampleFlv,
    () => zipSync({ "a.sol": sampleSave(), "b.sol": sampleSave() }),
  ])("the path of every node of an outline, and the text of every reference (%#)", async (sample) => {
    const { content } = await openFile(sample());
    const items = itemsBelow(new Item(content.outline().root));
    const jsonOf = (path) => [...jsonIn(content, parsePath(path), {})].join("");
    expect(items.length).toBeGreaterThan(0);
    for (const { node, path } of items) {
      const json = jsonOf(pathText(path));
      if (node.type === "reference") expect(jsonOf(node.text)).toBe(json);
      if (node.type === "string") expect(JSON.parse(json)).toBe(node.text);
    }
  });

  it("the id of a deep object, of the root, and of an object in the first of several values", () => {
    const deep = { a: { b: [{ c: [{ $id: "x" }] }] }, r: { $ref: "x" } };
    expect(getAt(toDocument(amf3(deep)), "r")).toEqual({ $ref: "a.b[0].c[0]" });
    expect(getAt(toDocument(amf3({ $id: "x", r: { $ref: "x" } })), "r")).toEqual({ $ref: "." });
    expect(getAt(toDocument(join(amf3(deep), amf3(1))), "[0].r")).toEqual({ $ref: "[0].a.b[0].c[0]" });
  });

  const long = "n".repeat(300);
  const file = save({
    list: { $array: [[1, 2]], name: "x" },
    map: { $dictionary: [[{ k: 3 }, 4]] },
    when: { $date: 0 },
    $$price: 5,
    [long]: 6,
    data: { own: 7 },
  });

  it.each([
    ["data.list.$array[0][1]", 2],
    ["data.map.$dictionary[0][0].k", 3],
    ["data.map.$dictionary[0][1]", 4],
    ["data.when.$date", "1970-01-01T00:00:00.000Z"],
    ["data.$$price", 5],
    [pathText([long]), 6],
    ["data.own", 7],
    ["data.data.own", 7],
  ])("a path as errors spell it (%#)", async (path, expected) => {
    expect(await get(file, path)).toEqual(expected);
  });
});

it.each([
  ["06 09 6B", "$key1"],
  ["06 03 6B 05 00", "$value1"],
])("an error in a dictionary names its entry as get does, not by a key that it has (%#)", (entry, path) => {
  const cut = hex(`11 05 00 04 01 03 ${entry}`);
  expect(() => decode(cut)).toThrow(expect.objectContaining({ code: "TRUNCATED", path }));
});

describe("in a save with an entry named data", () => {
  const file = save({ coins: 1, data: { own: 7 } });

  it("get says when it leaves that step out", async () => {
    const notes = [];
    expect(await get(file, "data.coins", { onNote: (note) => notes.push(note) })).toBe(1);
    expect(notes).toEqual(["There is no data.coins, so this is coins."]);
  });

  it("a change stays inside that entry", async () => {
    expect((await set(file, "data.coins", 2)).value).toEqual({ coins: 1, data: { own: 7, coins: 2 } });
    await expect(remove(file, "data.coins")).rejects.toThrow("There is no value");
  });
});

it.each([
  ["player.coin", "player.coins"],
  ["Player.itmes[1].nam", "player.items[1].name"],
  ["player.items[7]", "player.items[1]"],
  ["coins", "player.coins"],
  ["player.zzzzzz", "player"],
])("%s fails, and suggests %s", async (path, nearest) => {
  const file = save({ player: { coins: 1, items: [{}, { name: "Rope" }] } });
  const { message } = await get(file, path).catch((error) => error);
  expect(message.split("The nearest path is ")[1]).toBe(nearest);
});

describe("set", () => {
  it("keeps a date a date", async () => {
    const { bytes, said } = await set(hex("09 03 01 08 01 0000000000000000"), "[0]", 1577836800000);
    expect([bytes, said]).toEqual([hex("09 03 01 08 01 4276F5E66E800000"), ""]);
  });

  it.each(["2011-10-19 13:25:08.000Z", "2011-10-19T15:25:08+0200"])("takes the date %s", async ($date) => {
    const { bytes } = await set(amf3([1]), "[0]", { $date });
    expect(decode(bytes)[0].getTime()).toBe(Date.UTC(2011, 9, 19, 13, 25, 8));
  });

  it("warns when a container or a type is replaced", async () => {
    const file = amf3({ list: [1, 2, 3], when: { $date: 0 } });
    expect((await set(file, "list", 5000)).said).toContain("a container of 3 values");
    expect((await set(file, "when", null)).said).toContain("was a date");
  });

  it.each([sampleSave, sampleValue])("gives the same bytes for the output of get (%#)", async (sample) => {
    expect(await set(sample(), ".", await get(sample(), "."))).toMatchObject({ bytes: sample(), said: "" });
  });

  const item = (name, more) => ({ $class: "Item", ...more, name });
  const bag = amf3({ items: [item("a", { $id: "x" }), item("b")], held: { $ref: "x" } });

  it("keeps classes and sharing in an edited output of get", async () => {
    const { value } = await set(bag, "items", [{ name: "A" }, { name: "b" }]);
    expect(value).toEqual({ items: [item("A", { $id: "items[0]" }), item("b")], held: { $ref: "items[0]" } });
  });

  it("does not hand a shared item's holders its neighbour", async () => {
    const { value, said } = await set(bag, "items", [{ name: "b" }]);
    expect(value).toEqual({ items: [item("b")], held: item("a") });
    expect(said).toContain("stays in those places");
  });

  it("keeps the class of a small Flex message, and of its body", async () => {
    const { value } = await set(amf3({ $message: "DSK", body: item("a") }), ".", { body: { name: "b" } });
    expect(value).toEqual({ $class: "flex.messaging.messages.AcknowledgeMessage", body: item("b") });
  });

  it("lets a node of the document form say everything itself", async () => {
    expect((await set(bag, "items[1]", { $class: "Other" })).value.items[1]).toEqual({ $class: "Other" });
  });
});

describe("delete", () => {
  it("says when a shared value stays for another holder", async () => {
    const { value, said } = await remove(amf3({ a: { $id: "x", n: 1 }, b: { $ref: "x" } }), "a");
    expect([value, said]).toEqual([{ b: { n: 1 } }, expect.stringContaining("stays in those places")]);
  });

  it("refuses a value that is not there", async () => {
    await expect(remove(amf3({ gold: 1 }), "gould")).rejects.toThrow("The nearest path is gold");
  });
});

describe.each([
  ["plain", (bytes) => bytes, (bytes) => bytes],
  ["compressed", deflateSync, inflateSync],
])("a path into a %s ByteArray", (_, pack, unpack) => {
  const file = amf3({ save: { $bytes: Buffer.from(pack(hex("0A 0B 01 03 61 04 0C 01"))).toString("hex") } });
  const innerOf = ({ bytes }) => new Uint8Array(unpack(decode(bytes).save));

  it("reads, sets and deletes", async () => {
    expect([await get(file, "save.a"), await get(file, "save.a", { exact: true })]).toEqual([12, 12]);
    expect(innerOf(await set(file, "save.a", 99))).toEqual(hex("0A 0B 01 03 61 04 63 01"));
    expect(innerOf(await remove(file, "save.a"))).toEqual(hex("0A 0B 01 01"));
  });

  it("is named whole when it fails", async () => {
    await expect(get(file, "save.A")).rejects.toThrow(/no value at save\.A\..* nearest path is save\.a$/);
  });
});

it("an index into other bytes reads one of them, and a name says that they are no AMF", async () => {
  const file = amf3({ raw: { $bytes: "FFFE" } });
  expect(await get(file, "raw[1]")).toBe(0xfe);
  await expect(set(file, "raw.a", 1)).rejects.toThrow("no AMF was recognised");
});

it("the parts of an archive share the memory limit", async () => {
  const part = save({ list: new Array(1000).fill([]) });
  const zipOf = (count) => zipSync(Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.sol`, part])));
  const [one, many] = await Promise.all([1, 20].map((count) => openFile(zipOf(count), { maxMemoryBytes: 1e6 })));
  expect(one.content.outline().root.children[0].type).toBe("sol");
  expect(() => many.content.outline()).toThrow("maxMemoryBytes");
  expect(() => many.content.json({ plain: true })).toThrow("maxMemoryBytes");
});
