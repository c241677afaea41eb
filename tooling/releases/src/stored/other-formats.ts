// Textures, database cells and compressed bytes. What each one means is stated in test/other-formats.test.ts.
import type { AtfPixelsInput } from "@amfkit/atf";
import type { StoredValue } from "@amfkit/sqlite-blob";
import type { Checkout } from "../checkout.ts";
import { type Files, hexOf, jsonLines } from "./files.ts";

/** Four squares of one colour each, in reading order. DXT holds pure colours exactly. */
function squares(colours: number[], size = 8): AtfPixelsInput {
  const data = new DataView(new ArrayBuffer(size * size * 4));
  for (let pixel = 0; pixel < size * size; pixel++) {
    const square = (pixel / size >= size / 2 ? 2 : 0) + (pixel % size >= size / 2 ? 1 : 0);
    data.setUint32(pixel * 4, colours[square]);
  }
  return { width: size, height: size, data };
}

const OPAQUE = [0xff0000ff, 0x00ff00ff, 0x0000ffff, 0xffffffff];
const TRANSLUCENT = [0xff0000ff, 0x00ff0080, 0x0000ff40, 0xffffffff];

async function textures(checkout: Checkout): Promise<Files> {
  const { encodeAtf, toDds } = await checkout.load<typeof import("@amfkit/atf")>("@amfkit/atf");
  const opaque = squares(OPAQUE);
  const faces = [0xff0000ff, 0x00ff00ff, 0x0000ffff, 0xffff00ff, 0x00ffffff, 0xff00ffff];
  const cube = encodeAtf(faces.map((colour) => squares([colour, colour, colour, colour])));
  return {
    "textures/opaque.atf": encodeAtf(opaque),
    "textures/version-0.atf": encodeAtf(opaque, { version: 0, mipmaps: false }),
    "textures/alpha.atf": encodeAtf(squares(TRANSLUCENT)),
    "textures/cube.atf": cube,
    "textures/cube.dds": toDds(cube),
  };
}

/** Textures for phones, and of JPEG XR. PVRTC blends neighbouring blocks, so the squares are larger. */
async function texturesOfEveryCodec(checkout: Checkout): Promise<Files> {
  const { encodeAtf, toKtx } = await checkout.load<typeof import("@amfkit/atf")>("@amfkit/atf");
  const [opaque, translucent] = [squares(OPAQUE, 32), squares(TRANSLUCENT, 32)];
  const codecs = ["dxt", "etc1", "etc2", "pvrtc"] as const;
  const everyCodec = encodeAtf(opaque, { codecs });
  return {
    "codecs/opaque.atf": everyCodec,
    "codecs/alpha.atf": encodeAtf(translucent, { codecs }),
    "codecs/etc1.ktx": toKtx(everyCodec, { codec: "etc1" }),
    "codecs/jxr-opaque.atf": encodeAtf(opaque, { format: 0 }),
    "codecs/jxr-alpha.atf": encodeAtf(translucent, { format: 1 }),
    "codecs/jxr-lossy.atf": encodeAtf(opaque, { format: 0, quality: 80 }),
    "codecs/padded.atf": encodeAtf(squares(OPAQUE, 6), { format: 1, pad: true }),
  };
}

async function splitTextures(checkout: Checkout): Promise<Files> {
  const { encodeAtf } = await checkout.load<typeof import("@amfkit/atf")>("@amfkit/atf");
  const codecs = ["dxt", "etc1", "pvrtc"] as const;
  const files = ([2, 4, 0x0c, 0x0d] as const).map((format) => {
    const picture = squares(format === 2 || format === 0x0c ? OPAQUE : TRANSLUCENT, 32);
    return [`split/${format}.atf`, encodeAtf(picture, { format, codecs })];
  });
  return Object.fromEntries(files);
}

function toJson(stored: StoredValue): object {
  if (stored instanceof Uint8Array) return { blob: hexOf(stored) };
  return typeof stored === "bigint" ? { integer: String(stored) } : { value: stored };
}

async function cells(checkout: Checkout): Promise<Files> {
  const { encodeCell } = await checkout.load<typeof import("@amfkit/sqlite-blob")>("@amfkit/sqlite-blob");
  const { typed, Xml } = await checkout.load<typeof import("@amfkit/amf")>("@amfkit/amf");
  const date = new Date("2011-10-19T13:25:08.123Z");
  const tag = typed("shop.Tag", { name: "sea", since: date });
  const album: Record<string, unknown> = { tags: [tag, tag], changed: date };
  album.self = album;
  const values: [name: string, type: string, value: unknown, timeZone?: string][] = [
    ["text", "String", "Côte d’Azur"],
    ["blob", "BLOB", Uint8Array.of(0x0c, 0x03, 0xff)],
    ["empty blob", "BLOB", new Uint8Array()],
    ["object", "Object", album],
    ["date", "Date", date],
    ["date in Paris", "Date", date, "Europe/Paris"],
    ["boolean", "Boolean", true],
    ["large integer", "INTEGER", 9007199254740993n],
    ["real", "Number", 4.5],
    ["xml", "XML", new Xml('<place name="Nice"/>')],
    ["null", "Object", null],
  ];
  const rows = values.map(([name, type, value, timeZone]) => {
    return { name, type, timeZone, ...toJson(encodeCell(value, type, { timeZone })) };
  });
  return { "cells.jsonl": jsonLines(rows) };
}

async function compressed(checkout: Checkout): Promise<Files> {
  const { ByteArray } = await checkout.load<typeof import("@amfkit/bytes")>("@amfkit/bytes");
  const files: Files = {};
  for (const algorithm of ["zlib", "deflate", "lzma"] as const) {
    const array = new ByteArray();
    array.writeUTF("né ".repeat(50));
    array.writeDouble(0.1);
    array.compress(algorithm);
    files[`compressed/${algorithm}`] = array.toUint8Array();
  }
  return files;
}

export async function otherFiles(checkout: Checkout): Promise<Files> {
  const groups = await Promise.all(
    [textures, texturesOfEveryCodec, splitTextures, cells, compressed].map((write) => write(checkout)),
  );
  return Object.assign({}, ...groups);
}
