import { gzipSync } from "node:zlib";
import { sampleCommand, samplePacket, sampleSave, sampleValue } from "@amfkit/samples/amf";
import { amfxResponse } from "@amfkit/samples/amfx";
import { spriteAtf } from "@amfkit/samples/atf";
import { diffusionServerCapture } from "@amfkit/samples/diffusion";
import { sampleFlv } from "@amfkit/samples/flv";
import { flexCallBody, publisherCapture } from "@amfkit/samples/rtmp";
import { describe, expect, it } from "vitest";
import { FORMAT_NAMES, FORMATS, formatsOffering } from "../src/formats/index.ts";
import { formatsThatFit, jsonAt, openFile, setValue } from "../src/index.ts";
import { Revision } from "../src/tasks/edits/index.ts";
import { Item } from "../src/tasks/outline/index.ts";
import { hex, join, text, VALUE } from "./samples.ts";

const SAMPLES = {
  amf0: sampleCommand,
  amf3: sampleValue,
  sol: sampleSave,
  packet: samplePacket,
  amfx: amfxResponse,
  atf: () => spriteAtf(4),
  diffusion: diffusionServerCapture,
  flv: sampleFlv,
  rtmp: publisherCapture,
  "rtmp-body": flexCallBody,
};

/** Files that hold other files have tests of their own. */
const CONTAINERS = ["har", "zip", "localstorage"];
const isOwn = (name) => !CONTAINERS.includes(name);

const parsed = (pieces) => JSON.parse([...pieces].join(""));

describe.each(FORMAT_NAMES.filter(isOwn))("%s", (name) => {
  it("is detected inside a wrapper, and gives an outline and JSON", async () => {
    const { format, wrappers, content } = await openFile(gzipSync(SAMPLES[name]()));
    expect([format, wrappers.map((wrapper) => wrapper.name)]).toEqual([name, ["gzip"]]);
    const { root, problem } = content.outline();
    expect(problem).toBeUndefined();
    expect(root.children.length).toBeGreaterThan(0);
    expect(Object.keys(parsed(content.json({}))).length).toBeGreaterThan(1);
  });

  it("does what its line in the table offers", async () => {
    const { reader, content } = await openFile(SAMPLES[name]());
    const offers = [content.placeOf && "paths", reader.codec && "codec"].filter(Boolean);
    expect(offers).toEqual(FORMATS[name].offers ?? []);
  });

  // A recording that was cut off is an ordinary FLV.
  it.skipIf(name === "flv")("has a problem, and cannot be edited, when it is cut short", async () => {
    const { reader, bytes } = await openFile(SAMPLES[name]());
    const revision = new Revision(reader, bytes.subarray(0, bytes.length - 3));
    expect(revision.problem.offset).toBeLessThan(bytes.length);
    expect(revision.abilitiesOf(new Item(revision.outline.root)).kinds).toEqual([]);
  });
});

describe("the one object of options", () => {
  it.each(formatsOffering("paths").filter(isOwn))("limits every way of reading %s", async (format) => {
    const { content } = await openFile(SAMPLES[format](), { format, maxMemoryBytes: 16 });
    const place = content.placeOf(format === "flv" ? ["metadata"] : []);
    expect(content.outline().problem.message).toContain("maxMemoryBytes");
    for (const read of [() => content.json({}), () => content.json({ plain: true }), place.values, place.document]) {
      expect(read).toThrow("maxMemoryBytes");
    }
  });

  it("limits a Diffusion capture", async () => {
    const { content } = await openFile(diffusionServerCapture(), { maxOutputBytes: 16 });
    expect(content.outline().problem.message).toContain("maxOutputBytes");
  });
});

describe("opening what is in doubt", () => {
  it("takes damaged AMF for the format that reads furthest, but only if asked", async () => {
    const cut = VALUE.subarray(0, 12);
    await expect(openFile(cut)).rejects.toMatchObject({ code: "UNKNOWN_FORMAT" });
    expect(await openFile(cut, { guess: true })).toMatchObject({ format: "amf3", isGuess: true });
  });

  it.each([[hex("FE FD FC FB 80")], [text('{"a": 1}')]])("makes no guess where nothing reads (%#)", async (bytes) => {
    await expect(openFile(bytes, { guess: true })).rejects.toMatchObject({ code: "UNKNOWN_FORMAT" });
  });

  it("lists the formats that fit equally", () => {
    expect(formatsThatFit(hex("06 01 01"))).toEqual(["amf0", "amf3"]);
  });
});

describe("paths", () => {
  it("read and change one value", async () => {
    const { content } = await openFile(hex("0A 0B 01 03 61 04 01 01"));
    expect(parsed(jsonAt(content.placeOf(["a"])))).toBe(1);
    const changed = setValue(content.placeOf(["a"]), (old) => old + 1);
    expect([join(...changed.pieces), changed.isAdded]).toEqual([hex("0A 0B 01 03 61 04 02 01"), false]);
    const added = setValue(content.placeOf(["b"]), () => true);
    expect([join(...added.pieces), added.isAdded]).toEqual([hex("0A 0B 01 03 61 04 01 03 62 03 01"), true]);
  });

  it.each([
    [2, '<amfx ver="3"><!-- note --><body><int>2</int></body></amfx>', []],
    [[], expect.not.stringContaining("note"), ["REWRITTEN"]],
  ])("keep the layout of AMFX for a single value, and else warn (%j)", async (json, expected, warned) => {
    const codes = [];
    const xml = text('<amfx ver="3"><!-- note --><body><int>1</int></body></amfx>');
    const { content } = await openFile(xml, { onWarning: ({ code }) => codes.push(code) });
    const [bytes] = setValue(content.placeOf(["messages", 0, "value"], "change"), () => json).pieces;
    expect([new TextDecoder().decode(bytes), codes]).toEqual([expected, warned]);
  });
});
