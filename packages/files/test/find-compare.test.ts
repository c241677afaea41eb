import { deflateSync } from "node:zlib";
import { encode } from "@amfkit/amf";
import { describe, expect, it } from "vitest";
import { openFile } from "../src/index.ts";
import { differencesBetween, Item, pathText, Search, sidesOf, valueText } from "../src/tasks/outline/index.ts";

async function rootOf(value, version = 3) {
  const { content } = await openFile(encode(value, { version }), { format: `amf${version}` });
  return new Item(content.outline().root);
}

async function found(value, query) {
  const { matches } = new Search(await rootOf(value), query);
  return matches.map((match) => `${pathText(match.path)} ${valueText(match.value, 20)}`);
}

async function differences(first, second, version) {
  const all = differencesBetween(await rootOf(first), await rootOf(second, version));
  return all.map((each) => [pathText(each.path), ...sidesOf(each, 40)].join(" | "));
}

const packed = (value) => new Uint8Array(deflateSync(encode(value)));

describe("a search", () => {
  it("ranks exact matches first, then other cases, starts and parts", async () => {
    const value = { a: "marigold", goldMine: 1, Gold: 2, b: { gold: [3] }, c: "gold" };
    const expected = ["b.gold array (1)", 'c "gold"', "Gold 2", "goldMine 1", 'a "marigold"'];
    expect(await found(value, "gold")).toEqual(expected);
    expect(await found(value, '"gold"')).toEqual(expected.slice(0, 3));
  });

  it("goes into ByteArrays, by text and by path", async () => {
    const value = { save: packed({ coins: 12 }), zeros: new Uint8Array(18) };
    expect(await found(value, "12")).toEqual(["save.coins 12"]);
    expect(await found(value, "save.coins")).toEqual(["save.coins 12"]);
    expect(await found(value, "0")).toEqual([]);
  });

  it("does not take a reference's path for its value", async () => {
    const gold = {};
    expect(await found({ gold, other: gold }, "gold")).toEqual(["gold object (0)"]);
  });
});

describe("a comparison", () => {
  it("gives changes, removals and additions by path", async () => {
    const lines = await differences({ a: 1, b: "1", c: [1, 2], d: [] }, { a: 2, b: 1, c: [1], d: {}, e: { f: 1 } });
    expect(lines).toEqual([
      "a | 1 | 2",
      'b | "1" | 1',
      "c[1] | 2 | (absent)",
      "d | array (0) | object (0)",
      "e | (absent) | object (1)",
    ]);
  });

  it("sets aside order, encoding, and which holder spells a shared object out", async () => {
    const shared = { n: 1 };
    expect(await differences({ a: shared, b: shared, c: [1] }, { c: [1], b: shared, a: shared }, 0)).toEqual([]);
  });

  it("ends on cycles of different lengths, and gives a shared change once", async () => {
    const ring = (...numbers) => {
      const nodes = numbers.map((n) => ({ n }));
      for (const [index, node] of nodes.entries()) node.next = nodes[(index + 1) % nodes.length];
      return nodes[0];
    };
    expect(await differences(ring(1, 1), ring(1, 1, 1))).toEqual([]);
    expect(await differences(ring(1), ring(2))).toEqual(["n | 1 | 2"]);
  });

  it("sees a reference that points elsewhere", async () => {
    const [cat, dog] = [{ name: "cat" }, { name: "dog" }];
    expect(await differences({ cat, dog, pet: cat }, { cat, dog, pet: dog })).toEqual(['pet.name | "cat" | "dog"']);
  });

  it("goes into ByteArrays", async () => {
    expect(await differences({ s: packed({ coins: 12 }) }, { s: packed({ coins: 7 }) })).toEqual(["s.coins | 12 | 7"]);
  });

  it("shows long texts where they part", async () => {
    const [line] = await differences([`${"x".repeat(500)}a`], [`${"x".repeat(500)}b`]);
    expect(line).toMatch(/^\[0\] \| "…x+a" \| "…x+b"$/);
  });
});
