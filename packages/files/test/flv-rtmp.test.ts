import { parsePath } from "@amfkit/amf/document";
import { decodeScriptTag, editFlv, encodeScriptTag, isKeyframe, readFlv, writeFlv } from "@amfkit/flv";
import { ChunkEncoder } from "@amfkit/rtmp";
import { sampleFlv, sampleScriptForms, sampleTags } from "@amfkit/samples/flv";
import { flexCallBody, publisherCapture, publisherChunks, serverChunks } from "@amfkit/samples/rtmp";
import { describe, expect, it } from "vitest";
import { targetOf } from "../src/core/references.ts";
import { jsonAt, openFile, setValue } from "../src/index.ts";
import { encodeDocument } from "../src/tasks/convert/index.ts";
import { Revision } from "../src/tasks/edits/index.ts";
import { Item } from "../src/tasks/outline/index.ts";
import { hex, join } from "./samples.ts";

const parsed = (pieces) => JSON.parse([...pieces].join(""));
const get = async (bytes, path) => parsed(jsonAt((await openFile(bytes)).content.placeOf(parsePath(path))));
const set = async (bytes, path, value) =>
  join(...setValue((await openFile(bytes)).content.placeOf(parsePath(path)), () => value).pieces);
const flvOf = (tags) => writeFlv({ hasAudio: true, hasVideo: true, tags });
const descendants = (item) => [item, ...item.children.flatMap(descendants)];

async function plainWithWarnings(bytes) {
  const codes = [];
  const { format, content } = await openFile(bytes, { onWarning: ({ code }) => codes.push(code) });
  return { format, json: parsed(content.json({ plain: true })), codes };
}

const NUMBER_2 = "00 4000000000000000";
const LONG_COMMAND = join(hex(`02 0001 66 ${NUMBER_2} 05 02 0082`), "x".repeat(130));
const CHUNKED_COMMAND = join(LONG_COMMAND.subarray(0, 128), hex("C3"), LONG_COMMAND.subarray(128));

describe.each([
  ["an indexed FLV", sampleFlv()],
  ["an FLV of rare forms", sampleScriptForms()],
  ["a cut FLV", sampleFlv().subarray(0, -9)],
  ["a publisher", publisherCapture()],
  ["a server", serverChunks()],
  ["a Flex call", flexCallBody()],
  ["a body with its chunk headers", CHUNKED_COMMAND],
])("the outline of %s", (_, bytes) => {
  it("gives each byte one meaning, and has only paths that can be got", async () => {
    const { content } = await openFile(bytes);
    const items = descendants(new Item(content.outline().root));
    const fields = items.flatMap(({ node }) => node.fields).sort((a, b) => a.start - b.start);
    expect([...fields.map(({ start }) => start), bytes.length]).toEqual([0, ...fields.map(({ end }) => end)]);
    for (const { node, path } of items) {
      const value = parsed(jsonAt(content.placeOf(path)));
      if (node.type === "string" || node.type === "number") expect(String(value)).toBe(node.text);
    }
  });
});

describe("an FLV", () => {
  it("is its metadata and a row for each tag in JSON", async () => {
    const { json } = await plainWithWarnings(flvOf(sampleTags(1)));
    expect(json).toMatchObject({ hasAudio: true, metadata: { width: 96 }, tags: { length: 5 } });
    expect(json.tags[0].values).toEqual(["onMetaData", json.metadata]);
    expect(json.tags[3]).toEqual({ offset: 191, type: 9, timestamp: 0, length: 145, keyframe: true });
  });

  it("has metadata wherever the first onMetaData stands, and is given some by a change", async () => {
    const [metadata, ...media] = sampleTags(1);
    expect(await get(flvOf([...media, metadata]), "metadata.title")).toBe("Lighthouse");
    expect(await get(sampleScriptForms(), "metadata.width")).toBe(96);
    await expect(get(flvOf(media), "metadata")).rejects.toThrow("no metadata");
    expect(await get(await set(flvOf(media), "metadata.title", "new"), "metadata")).toEqual({ title: "new" });
  });

  it("keeps its index true when a path is set, and names its own paths in errors", async () => {
    const edited = await set(
      await set(sampleFlv(), "metadata.title", "A longer title"),
      "tags[15].values[1].name",
      "stairs",
    );
    const { tags } = readFlv(edited);
    const [, { filesize, keyframes, title }] = decodeScriptTag(tags[0]);
    expect([title, filesize, decodeScriptTag(tags[15])[1].name]).toEqual(["A longer title", edited.length, "stairs"]);
    expect(keyframes.filepositions.slice(1)).toEqual(
      tags
        .filter(isKeyframe)
        .map(({ offset }) => offset)
        .slice(1),
    );
    await expect(get(edited, "metadata.nope")).rejects.toThrow("no value at metadata.nope");
    await expect(set(edited, "tags[15].timestamp", 1)).rejects.toThrow("tags[15].values");
    await expect(set(edited, "tags[99].values", 1)).rejects.toThrow("The file has 28 tags");
  });

  it("finds any tag again among several pages of them", async () => {
    const bytes = flvOf(sampleTags(300));
    const list = (await openFile(bytes)).content.outline().root.children.at(1).children;
    const { tags } = readFlv(bytes);
    for (const index of [600, 3, 255, 254, 511]) expect(list.at(index).start).toBe(tags[index + 1].offset);
  });

  it("names a reference's target by its whole path", async () => {
    const shared = {};
    const tags = ["onMetaData", "onCuePoint"].map((name) => encodeScriptTag([name, { a: shared, b: shared }]));
    const { root } = (await openFile(flvOf(tags))).content.outline();
    const references = descendants(new Item(root)).filter(({ node }) => node.type === "reference");
    expect(references.map(({ node }) => node.text)).toEqual(["metadata.a", "tags[1].values[1].a"]);
    expect(targetOf(references[1]).path).toEqual(["tags", 1, "values", 1, "a"]);
  });

  it("is read past a damaged script tag, with each kind of warning once", async () => {
    const damaged = { type: 18, timestamp: 0, data: hex("02 0001 66 7F") };
    const { json, codes } = await plainWithWarnings(flvOf([damaged, damaged, encodeScriptTag(["g"])]));
    expect([json.tags[0].error, json.tags[2].values, codes]).toEqual([
      expect.stringContaining("byte 28"),
      ["g"],
      ["UNKNOWN_MARKER"],
    ]);
  });

  it("can be edited in its outline, as far as its script tags go", async () => {
    const { reader, bytes } = await openFile(sampleFlv());
    const revision = new Revision(reader, bytes);
    const root = new Item(revision.outline.root);
    const at = (path) => parsePath(path).reduce((item, step) => item.childNamed(step), root);
    const retitled = revision.edited(at("metadata.title"), {
      action: "set",
      draft: { kind: "string", text: "Harbour" },
    });
    expect(retitled.bytes).toEqual(editFlv(bytes, { metadata: { title: "Harbour" } }));
    expect(revision.edited(at("tags[15]"), { action: "remove" }).bytes).toEqual(
      editFlv(bytes, { cuePoints: () => [] }),
    );
    expect(() => revision.edited(at("tags[3]"), { action: "remove" })).toThrow("is no AMF value");
  });
});

describe("RTMP", () => {
  it("reads the same with and without its handshake", async () => {
    const [{ json: whole }, { json: bare }] = await Promise.all(
      [publisherCapture(), publisherChunks()].map(plainWithWarnings),
    );
    expect([whole.hasHandshake, bare.hasHandshake]).toEqual([true, false]);
    expect(whole.messages).toEqual(bare.messages.map((each) => ({ ...each, offset: each.offset + 3073 })));
    expect(bare.messages[1]).toMatchObject({ chunkStream: 3, type: 20, values: ["createStream", 2, null] });
    expect(bare.messages[3].control).toEqual({ kind: "setChunkSize", size: 100 });
  });

  it("matches interleaved and aborted chunks to their messages", async () => {
    const encoder = new ChunkEncoder();
    const [video, audio] = [9, 8].map((type) => encoder.chunks({ type, data: new Uint8Array(130) }));
    const pieces = [
      video.next().value,
      audio.next().value,
      encoder.encode({ type: 2, data: hex("00000004") }),
      ...video,
    ];
    const bytes = join(...pieces, encoder.encode({ type: 8, data: hex("AA") }));
    const { json } = await plainWithWarnings(bytes);
    expect(json.messages.map(({ offset, type }) => [offset, type])).toEqual([
      [280, 2],
      [0, 9],
      [299, 8],
    ]);
  });

  it.each([
    ["of type 17", hex(`00 02 0001 66 ${NUMBER_2} 05`), ["f", 2, null], []],
    ["that needs shared tables", hex(`02 0001 66 ${NUMBER_2} 11 060378 11 0600`), ["f", 2, "x", "x"], []],
    [
      "that reads two ways",
      hex(`02 0001 66 ${NUMBER_2} 11 060378 11 090501 060379 0600`),
      ["f", 2, "x", ["y", "x"]],
      ["SHARED_TABLES"],
    ],
    ["with its chunk headers", CHUNKED_COMMAND, ["f", 2, null, "x".repeat(130)], []],
    ["with no end marker", hex("02 0001 66 03 0001 61 05"), ["f", { a: null }], ["MISSING_END_MARKER"]],
  ])("a lone body %s has its values, and a document that gives it back", async (_, bytes, json, codes) => {
    expect(await plainWithWarnings(bytes)).toEqual({ format: "rtmp-body", json, codes });
    expect(await encodeDocument(parsed((await openFile(bytes)).content.json({})))).toEqual(bytes);
    expect(await get(await set(bytes, "[0]", "longer"), "[0]")).toBe("longer");
  });

  it("leaves a command that reads one way to amf0, and takes a cut one for nothing", async () => {
    expect((await openFile(LONG_COMMAND)).format).toBe("amf0");
    await expect(openFile(hex(`02 0001 66 ${NUMBER_2} 03 0001 61 05`))).rejects.toMatchObject({
      code: "UNKNOWN_FORMAT",
    });
  });

  it.each(["D4C3B2A1 02000400 00000000", "0A0D0D0A 1C000000 4D3C2B1A"])(
    "names the packet capture %s",
    async (start) => {
      await expect(openFile(hex(start), { guess: true })).rejects.toThrow(/packet capture.*TCP Stream/);
    },
  );
});
