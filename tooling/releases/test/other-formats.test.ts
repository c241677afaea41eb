import { decodeAtf, fromDds, fromKtx, readAtf, readAtfHeader } from "@amfkit/atf";
import { ByteArray } from "@amfkit/bytes";
import { decodeCell } from "@amfkit/sqlite-blob";
import { describe, expect, test } from "vitest";
import { spell } from "./spelling.ts";
import { fromHex, STORES, storesWith } from "./stored.ts";

const [RED, GREEN, BLUE, WHITE] = ["ff0000ff", "00ff00ff", "0000ffff", "ffffffff"];
const FACES = [RED, GREEN, BLUE, "ffff00ff", "00ffffff", "ff00ffff"];

/** The rows of a picture of four squares, in RGBA hex. */
function squares(topLeft, topRight, bottomLeft, bottomRight, size = 8) {
  const half = (left, right) => Array(size / 2).fill(left.repeat(size / 2) + right.repeat(size / 2));
  return [...half(topLeft, topRight), ...half(bottomLeft, bottomRight)];
}

function rowsOf(texture, options?) {
  const { width, data } = decodeAtf(texture, options);
  return Buffer.from(data)
    .toString("hex")
    .match(new RegExp(`.{${width * 8}}`, "g"));
}

const DATE = { Date: "2011-10-19T13:25:08.123Z" };
const CELLS = {
  text: "Côte d’Azur",
  blob: { Uint8Array: [0x0c, 0x03, 0xff] },
  "empty blob": { Uint8Array: [] },
  object: {
    tags: [{ "shop.Tag": { name: "sea", since: DATE } }, "→ tags.0"],
    changed: "→ tags.0.since",
    self: "→ root",
  },
  date: DATE,
  "date in Paris": DATE,
  boolean: true,
  "large integer": 9007199254740993n,
  real: 4.5,
  xml: { Xml: '<place name="Nice"/>' },
  null: null,
};

describe.each(STORES)("what release $release wrote", ({ bytes, rows, list }) => {
  test.each([
    ["opaque", { version: 3, format: 3, mipCount: 4 }, squares(RED, GREEN, BLUE, WHITE)],
    ["version-0", { version: 0, format: 3, mipCount: 1 }, squares(RED, GREEN, BLUE, WHITE)],
    ["alpha", { version: 3, format: 5, mipCount: 4 }, squares(RED, "00ff0080", "0000ff40", WHITE)],
  ])("the texture %s keeps its pixels", (name, header, pixels) => {
    const texture = bytes(`textures/${name}.atf`);
    expect(readAtfHeader(texture)).toMatchObject({ width: 8, height: 8, cubemap: false, ...header });
    expect(rowsOf(texture)).toEqual(pixels);
  });

  test.each(["atf", "dds"])("the cube in %s keeps its faces in order, down to the last level", (type) => {
    const file = bytes(`textures/cube.${type}`);
    const texture = type === "dds" ? fromDds(file) : file;
    for (const [face, colour] of FACES.entries()) {
      expect(rowsOf(texture, { face })).toEqual(squares(colour, colour, colour, colour));
      expect(rowsOf(texture, { face, level: 3 })).toEqual([colour]);
    }
  });

  test.each(rows("cells.jsonl"))("the cell $name keeps its value", ({ name, type, timeZone, blob, integer, value }) => {
    const stored = blob ? fromHex(blob) : integer ? BigInt(integer) : value;
    expect(spell(decodeCell(stored, type, { timeZone }))).toStrictEqual(CELLS[name]);
  });

  test.each(list("compressed"))("a ByteArray compressed with %s keeps its content", (algorithm) => {
    const array = new ByteArray(bytes(`compressed/${algorithm}`));
    array.uncompress(algorithm);
    expect([array.readUTF(), array.readDouble(), array.bytesAvailable]).toEqual(["né ".repeat(50), 0.1, 0]);
  });
});

const OPAQUE = [RED, GREEN, BLUE, WHITE];
const TRANSLUCENT = [RED, "00ff0080", "0000ff40", WHITE];

/** For a lossy 32x32 texture: how far any channel in the middle of a square is from that square's colour. */
function largestError(texture, codec, colours) {
  const { data } = decodeAtf(texture, { codec });
  const errors = colours.flatMap((colour, square) => {
    const [x, y] = [square % 2 ? 24 : 8, square >= 2 ? 24 : 8];
    return Array.from(fromHex(colour), (value, channel) => Math.abs(data[(y * 32 + x) * 4 + channel] - value));
  });
  return Math.max(...errors);
}

describe.each(storesWith("codecs"))("what release $release compressed", ({ bytes }) => {
  test.each([
    ["opaque", 3, OPAQUE],
    ["alpha", 5, TRANSLUCENT],
  ])("the texture %s keeps its picture in the codec of every GPU", (name, format, colours) => {
    const texture = bytes(`codecs/${name}.atf`);
    const { codecs, ...header } = readAtf(texture);
    expect(header).toMatchObject({ format, width: 32, height: 32, levels: [0, 1, 2, 3, 4, 5] });
    expect([...codecs].sort()).toEqual(["dxt", "etc1", "etc2", "pvrtc"]);
    for (const codec of codecs) expect(largestError(texture, codec, colours), codec).toBeLessThanOrEqual(12);
  });

  test("the KTX file keeps its picture", () => {
    expect(largestError(fromKtx(bytes("codecs/etc1.ktx")), "etc1", OPAQUE)).toBeLessThanOrEqual(12);
  });

  test.each([
    ["jxr-opaque", 0, OPAQUE],
    ["jxr-alpha", 1, TRANSLUCENT],
  ])("the lossless texture %s keeps every pixel", (name, format, colours) => {
    const texture = bytes(`codecs/${name}.atf`);
    expect(readAtfHeader(texture)).toMatchObject({ format, mipCount: 6 });
    expect(rowsOf(texture)).toEqual(squares(...colours, 32));
  });

  test("the lossy JPEG XR texture keeps its picture", () => {
    expect(largestError(bytes("codecs/jxr-lossy.atf"), "jxr", OPAQUE)).toBeLessThanOrEqual(12);
  });

  test("a padded picture stays in the top left corner", () => {
    const rows = rowsOf(bytes("codecs/padded.atf"));
    expect(rows).toHaveLength(8);
    expect(rows.slice(0, 6).map((row) => row.slice(0, 6 * 8))).toEqual(squares(...OPAQUE, 6));
  });
});

describe.each(STORES.filter(({ list }) => list(".").includes("split")))("what release $release split", ({ bytes }) => {
  test.each([
    [2, OPAQUE],
    [4, TRANSLUCENT],
    [0x0c, OPAQUE],
    [0x0d, TRANSLUCENT],
  ])("the texture of format %i keeps its picture in every codec", (format, colours) => {
    const texture = bytes(`split/${format}.atf`);
    expect(readAtf(texture)).toMatchObject({ format, codecs: ["dxt", "etc1", "pvrtc"], mipCount: 6 });
    for (const codec of readAtf(texture).codecs) expect(largestError(texture, codec, colours)).toBeLessThanOrEqual(12);
  });
});
