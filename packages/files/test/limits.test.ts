import { deflateSync } from "node:zlib";
import { encode } from "@amfkit/amf";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { openFile } from "../src/index.ts";
import { Item, Search } from "../src/tasks/outline/index.ts";
import { TypeSurvey } from "../src/tasks/types/index.ts";
import { hex, join, text } from "./samples.ts";

const many = (count, item) => Array.from({ length: count }, (_, index) => item(index));
/** An RTMP data message whose body is a list of 100 empty objects. */
const DATA = join(hex("03 000000 000195 12 00000000 0A 00000064"), ...many(100, () => hex("03 000009")));
const CHUNK_SIZE = hex("02 000000 000004 01 00000000 00010000");

async function readWhole(bytes, options) {
  const { problem } = (await openFile(bytes, options)).content.outline();
  if (problem) throw new Error(problem.message);
}

describe("maxMemoryBytes holds for the whole file", () => {
  it.each([
    [
      "empty RTMP messages",
      (count) => join(CHUNK_SIZE, hex("04 000000 000000 08 01000000"), new Uint8Array(count).fill(0xc4)),
    ],
    ["the values of RTMP messages", (count) => join(CHUNK_SIZE, ...many(count / 100, () => DATA))],
    ["Diffusion frames", (count) => join(...many(count, () => hex("00000006 1D00")))],
    ["a HAR's entries", (count) => text(JSON.stringify({ log: { entries: many(count, () => ({})) } }))],
    ["the rest of a HAR", (count) => text(JSON.stringify({ log: { entries: [], pages: many(count, () => []) } }))],
    [
      "a ZIP's files",
      (count) => zipSync(Object.fromEntries(many(count / 10, (at) => [`${at}.sol`, new Uint8Array()]))),
    ],
    ["hex", (count) => text("05 ".repeat(count))],
  ])("%s", async (_, make) => {
    const options = { maxMemoryBytes: 500_000 };
    await readWhole(make(100), options);
    await expect(readWhole(make(20_000), options)).rejects.toThrow("maxMemoryBytes");
  });
});

describe("maxOutputBytes holds for the whole file", () => {
  it.each([
    ["AMF", encode("x".repeat(4000))],
    ["other bytes", new Uint8Array(4000).fill(0xff)],
  ])("ByteArrays that inflate to %s", async (_, inside) => {
    const { content } = await openFile(encode(many(4, () => new Uint8Array(deflateSync(inside)))));
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    new Search(new Item(content.outline().root), "y", { maxOutputBytes: 10_000, onWarning });
    expect(warnings).toEqual([2, 3].map((at) => expect.stringMatching(`at \\[${at}\\] is not .* past 10000 bytes`)));
  });

  it("types that all have one long name", async () => {
    const name = "n".repeat(1000);
    const survey = new TypeSurvey({ maxOutputBytes: 10_000 });
    survey.add(await openFile(encode(Object.fromEntries(many(20, (at) => [`k${at}`, { [name]: 1 }])))));
    expect(() => [...survey.finish()]).toThrow("maxOutputBytes");
  });
});
