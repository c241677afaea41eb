import { decode, encode, Xml } from "@amfkit/amf";
import { parsePath } from "@amfkit/amf/document";
import { encodeDeflate, encodeZlib } from "@amfkit/bytes/core";
import { describe, expect, it } from "vitest";
import { atPath, jsonIn, openFile, setValue } from "../src/index.ts";
import { differencesBetween, Item, pathText, Search } from "../src/tasks/outline/index.ts";
import { join } from "./samples.ts";

const NOTE = "The quick brown fox jumps over the lazy dog.";
const base64 = (bytes) => Buffer.from(bytes).toString("base64");
const rootOf = async (bytes) => new Item((await openFile(bytes)).content.outline().root);
const found = async (bytes, query, options) =>
  new Search(await rootOf(bytes), query, options).matches.map(({ path }) => pathText(path));

describe.each([
  ["base64", "b.gems", (gems) => base64(encode({ gems }))],
  ["base64 of AMF0", "b.gems", (gems) => base64(encode({ gems }, { version: 0 }))],
  ["compressed base64", "b.gems", (gems) => base64(encodeZlib(encode({ gems })))],
  ["base64 of bare deflate", "b.gems", (gems) => base64(encodeDeflate(encode({ gems, note: NOTE })))],
  ["hex", "b.gems", (gems) => Buffer.from(encode({ gems, note: NOTE })).toString("hex")],
  ["a ByteArray of one value", "b.value", (text) => encode(new Xml(text))],
  ["a ByteArray of one ByteArray", "b.value.gems", (gems) => encode(encode({ gems }))],
])("AMF in %s", (_, path, hold) => {
  const [before, after] = ["five", "seventy"].map((text) => encode({ b: hold(text) }));

  it("is found at a path that get takes", async () => {
    expect(await found(before, "five")).toEqual([path]);
    expect(await found(before, path)).toEqual([path]);
    const { content } = await openFile(before);
    expect(JSON.parse([...jsonIn(content, parsePath(path), {})].join(""))).toBe("five");
  });

  it("is changed in its wrappers", async () => {
    const { content } = await openFile(before);
    const { pieces, isAdded } = atPath(content, parsePath(path), {}, (place) => setValue(place, () => "seventy"));
    expect([decode(join(...pieces)), isAdded]).toEqual([decode(after), false]);
  });

  it("is compared", async () => {
    const differences = differencesBetween(await rootOf(before), await rootOf(after));
    expect(differences.map((each) => [pathText(each.path), each.second.text])).toEqual([[path, "seventy"]]);
  });
});

it("words, ids and other base64 stay text, in silence", async () => {
  const texts = [
    "AAAAAAAAAAAAAAAA",
    "CorrectHorse",
    "0a0b010361040101",
    "A".repeat(80),
    base64(Buffer.from('{"cash":12}')),
  ];
  const warnings = [];
  const paths = await found(encode(texts), "", { onWarning: (warning) => warnings.push(warning) });
  expect([paths, warnings]).toEqual([texts.map((_, index) => `[${index}]`), []]);
});

it.each([
  [16, 1, []],
  [17, 0, ["NOT_ENTERED"]],
])("a value inside %i ByteArrays gives a match or a warning", async (levels, count, expected) => {
  let bytes = encode({ needle: 1 });
  for (let level = 0; level < levels; level++) bytes = encode({ b: bytes });
  const codes = [];
  const paths = await found(bytes, "needle", { onWarning: ({ code }) => codes.push(code) });
  expect([paths.length, codes]).toEqual([count, expected]);
});
