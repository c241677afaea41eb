// One table of edits, through the library, the command and the inspector's model, on every format that can be edited.
import { deflateSync, inflateSync } from "node:zlib";
import {
  classNameOf,
  decode,
  decodePacket,
  decodeSol,
  encode,
  encodeAll,
  encodePacket,
  encodeSol,
  typed,
} from "@amfkit/amf";
import { deleteAt, fromDocument, renameAt, replaceAt, toDocument } from "@amfkit/amf/document";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { decodeScriptTag, editFlv, editScriptTag, encodeScriptTag, readFlv, writeFlv } from "@amfkit/flv";
import { describe, expect, test } from "vitest";
import { filesInZip, harOf, zipOf } from "../../inspector/test/containers.ts";
import { inspect } from "../../inspector/test/driver.ts";
import { amfkit } from "./run.ts";

const item = (name) => typed("Item", { name, found: new Date(0) });
const lamp = item("Lamp");
const DATA = { coins: 12, title: "Ada", items: [lamp, item("Rope")], held: lamp };
const LATER = "2020-01-01T00:00:00.000Z";

/** A path, the edit, and what must then be true of the decoded values. */
const EDITS = [
  ["coins", { set: 99.5 }, ({ coins }) => expect(coins).toBe(99.5)],
  ["title", { set: "Zoë <&>" }, ({ title }) => expect(title).toBe("Zoë <&>")],
  ["level", { add: 3 }, ({ level }) => expect(level).toBe(3)],
  [
    "items[0]",
    { set: { name: "Torch", found: LATER } },
    ({ items: [first], held }) =>
      expect([classNameOf(first), first.name, first.found, held === first]).toEqual([
        "Item",
        "Torch",
        new Date(LATER),
        true,
      ]),
  ],
  [
    "held",
    { set: { name: "Axe", found: LATER } },
    ({ items, held }) => expect([classNameOf(held), held.name, items[0].name]).toEqual(["Item", "Axe", "Lamp"]),
  ],
  [
    "items[0]",
    { remove: true },
    ({ items, held }) => expect([items.length, items[0].name, held.name]).toEqual([1, "Rope", "Lamp"]),
  ],
  ["coins", { rename: "gold" }, (data) => expect(Object.entries(data)[0]).toEqual(["gold", 12])],
];

const text = (bytes) => new TextDecoder().decode(bytes);
const utf8 = (string) => new TextEncoder().encode(string);
const base64 = (bytes) => Buffer.from(bytes).toString("base64");
const fromBase64 = (string) => new Uint8Array(Buffer.from(string, "base64"));
const packet = { version: 3, headers: [], messages: [{ target: "/1/onResult", response: "", value: DATA }] };
const save = (version) => encodeSol({ name: "s", version, data: DATA });
const script = encodeScriptTag(["onMetaData", DATA]);

/** Edits plain AMF with the library. `inside` is the path of DATA in it. */
const plain = (format, inside, bytes, read) => ({
  bytes,
  prefix: inside,
  read,
  byLibrary(edit) {
    const document = toDocument(bytes, { format });
    edit(document, inside);
    return fromDocument(document);
  },
});
const AMF3 = plain("amf3", "", encode(DATA), decode);
const SAVE = plain("sol", "", save(3), (bytes) => decodeSol(bytes).data);
const PACKET = plain(
  "packet",
  "messages[0].value.",
  encodePacket(packet),
  (bytes) => decodePacket(bytes).messages[0].value,
);

/** The library has no containers, so its bytes are compared with those that `takeOut` finds in the result. */
const holding = (inner, way, bytes, takeOut) => ({ ...inner, bytes, prefix: way + inner.prefix, takeOut });

const FORMATS = {
  amf0: plain("amf0", "", encode(DATA, { version: 0 }), (bytes) => decode(bytes, { version: 0 })),
  amf3: AMF3,
  "sol, version 0": plain("sol", "", save(0), SAVE.read),
  "sol, version 3": SAVE,
  packet: PACKET,
  amfx: {
    bytes: utf8(encodeAmfx(packet)),
    prefix: PACKET.prefix,
    read: (bytes) => decodeAmfx(bytes).messages[0].value,
    byLibrary: (edit) => utf8(encodeAmfx(decodePacket(PACKET.byLibrary(edit)))),
  },
  flv: {
    bytes: writeFlv({ hasAudio: false, hasVideo: false, tags: [script] }),
    prefix: "metadata.",
    read: (bytes) => decodeScriptTag(readFlv(bytes).tags[0])[1],
    byLibrary: (edit) =>
      editFlv(FORMATS.flv.bytes, { script: (tag) => editScriptTag(tag, (document) => edit(document, "[1].")) }),
  },
  "rtmp-body": {
    bytes: Uint8Array.of(0, ...encodeAll(["send", 1, DATA], { version: 0, sharedTables: true })),
    prefix: "[2].",
    read: (data) => decodeScriptTag({ type: 15, data })[2],
    byLibrary: (edit) =>
      editScriptTag({ type: 15, data: FORMATS["rtmp-body"].bytes }, (document) => edit(document, "[2].")),
  },
  har: holding(PACKET, "entries[0].response.", harOf({ response: PACKET.bytes }), (bytes) =>
    fromBase64(JSON.parse(text(bytes)).log.entries[0].response.content.text),
  ),
  zip: holding(
    SAVE,
    '["b.sol"].',
    zipOf({ "a.sol": save(0), "b.sol": SAVE.bytes }),
    (bytes) => filesInZip(bytes)["b.sol"],
  ),
  localstorage: holding(SAVE, '["host/s"].', utf8(JSON.stringify({ "host/s": base64(SAVE.bytes) })), (bytes) =>
    fromBase64(JSON.parse(text(bytes))["host/s"]),
  ),
  "a compressed ByteArray": {
    ...holding(
      AMF3,
      "blob.",
      encode({ blob: deflateSync(AMF3.bytes) }),
      (bytes) => new Uint8Array(inflateSync(decode(bytes).blob)),
    ),
    holder: "blob",
  },
  "a string of base64": {
    ...holding(AMF3, "blob.", encode({ blob: base64(AMF3.bytes) }), (bytes) => fromBase64(decode(bytes).blob)),
    holder: "blob",
  },
};

function inLibrary(document, path, { set, add, rename }) {
  if (rename) renameAt(document, path, rename);
  else if (set ?? add) replaceAt(document, path, set ?? add);
  else deleteAt(document, path);
}

async function byCommand({ bytes, prefix }, path, { set, add, rename }) {
  const [verb, ...rest] = rename ? ["rename", rename] : (set ?? add) ? ["set", JSON.stringify(set ?? add)] : ["delete"];
  const result = await amfkit([verb, "-", prefix + path, ...rest], { input: bytes });
  expect(result.status, result.stderr).toBe(0);
  return result.bytes;
}

async function byInspector({ bytes, prefix, holder }, path, { set, add, rename }) {
  const page = await inspect(bytes);
  if (holder) await page.enter(holder);
  if (rename) page.edit(prefix + path, { action: "rename", name: rename });
  else if (add) page.add(prefix.slice(0, -1), path, "number", String(add));
  else if (typeof set === "object") page.set(prefix + path, "JSON", JSON.stringify(set));
  else if (set) page.set(prefix + path, typeof set, String(set));
  else page.edit(prefix + path, { action: "remove" });
  return page.download();
}

describe.each(Object.entries(FORMATS))("in %s", (_, format) => {
  test.each(EDITS)("%s gets the same bytes from all three for %j", async (path, edit, check) => {
    const expected = format.byLibrary((document, inside) => inLibrary(document, inside + path, edit));
    check(format.read(expected));
    const fromCommand = await byCommand(format, path, edit);
    expect(format.takeOut?.(fromCommand) ?? fromCommand).toEqual(expected);
    expect(await byInspector(format, path, edit)).toEqual(fromCommand);
  });
});

test("editFlv's own metadata edits give the command's bytes", async () => {
  const { flv } = FORMATS;
  expect(editFlv(flv.bytes, { metadata: { coins: 99.5 } })).toEqual(await byCommand(flv, "coins", { set: 99.5 }));
  expect(editFlv(flv.bytes, { metadata: { items: undefined } })).toEqual(await byCommand(flv, "items", {}));
});
