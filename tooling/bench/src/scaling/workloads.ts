// For each codec, input of any size and the two directions; and for the command's tasks, files of any size.
import { decode, decodePacket, decodeSol, encode, encodePacket, encodeSol, type Packet, typed } from "@amfkit/amf";
import { fromDocument, toDocument } from "@amfkit/amf/document";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { decodeAtf, encodeAtf, fromDds, toDds } from "@amfkit/atf";
import { decodeZlib, encodeZlib } from "@amfkit/bytes/core";
import { decodeLzma, encodeLzma } from "@amfkit/bytes/lzma";
import { DataMessage, decodeFrame, MessageType } from "@amfkit/diffusion";
import { loadFormat } from "@amfkit/files/formats";
import { differencesBetween, Item, Search } from "@amfkit/files/outline";
import { TypeSurvey } from "@amfkit/files/types";
import { samplePicture } from "@amfkit/samples/atf";
import { decodeCell, encodeCell } from "@amfkit/sqlite-blob";
import { decodeJxr } from "../../../../packages/atf/src/jxr/decode-jxr.ts";
import { ATF_STYLE, encodeWithJxrlib, hasJxrlib } from "../../../../packages/atf/test/jxr/support/jxrlib.ts";
import { drawPicture } from "../../../../packages/atf/test/jxr/support/pictures.ts";

export type Direction = "read" | "write";

export interface Workload {
  /** How many times larger the large input is. Sides of textures are powers of two, so theirs is not 10. */
  factor: number;
  directions: Direction[];
  /** Builds an input of `scale` units, and returns the call to measure. */
  prepare(direction: Direction, scale: number): () => unknown;
}

const ROWS = 5000;

function codec<Value, Coded>(
  make: (scale: number) => Value,
  write: (value: Value) => Coded,
  read: (coded: Coded) => unknown,
  factor = 10,
): Workload {
  function prepare(direction: Direction, scale: number): () => unknown {
    const value = make(scale);
    return direction === "write" ? write.bind(null, value) : read.bind(null, write(value));
  }
  return { factor, directions: ["read", "write"], prepare };
}

function rows(scale: number): object[] {
  return Array.from({ length: ROWS * scale }, (_, id) =>
    typed("shop.Order", { id, customer: `Customer ${id}`, total: id / 8, placed: new Date(id), tags: ["new", "paid"] }),
  );
}

function packet(scale: number): Packet {
  return { version: 3, headers: [], messages: [{ target: "/1/onResult", response: "", value: rows(scale) }] };
}

const records = (scale: number): string[][] => rows(scale).map((row) => Object.values(row).map(String));
const plain = (scale: number): Uint8Array => encode(rows(scale), { version: 0 });
const picture = (scale: number): ReturnType<typeof samplePicture> => samplePicture(256 * Math.sqrt(scale));

export const WORKLOADS: Record<string, Workload> = {
  AMF0: codec(
    rows,
    (value) => encode(value, { version: 0 }),
    (bytes) => decode(bytes, { version: 0 }),
  ),
  AMF3: codec(rows, encode, decode),
  ".sol": codec((scale) => ({ name: "s", version: 3 as const, data: { rows: rows(scale) } }), encodeSol, decodeSol),
  packet: codec(packet, encodePacket, decodePacket),
  document: codec((scale) => toDocument(encode(rows(scale))), fromDocument, toDocument),
  AMFX: codec(packet, encodeAmfx, decodeAmfx),
  "Object cell": codec(
    rows,
    (value) => encodeCell(value, "Object"),
    (cell) => decodeCell(cell, "Object"),
  ),
  Diffusion: codec(
    records,
    (value) => new DataMessage(MessageType.TOPIC_LOAD, ["orders"]).putRecords(value).toBytes(),
    (frame) => decodeFrame(frame).asRecords(),
  ),
  zlib: codec(plain, (bytes) => encodeZlib(bytes, { level: 6 }), decodeZlib),
  LZMA: codec(plain, encodeLzma, decodeLzma),
  ATF: codec(picture, encodeAtf, decodeAtf, 16),
  DDS: codec((scale) => encodeAtf(picture(scale * 4)), toDds, fromDds, 16),
};

/** A task of the command on one file. */
function task(make: (scale: number) => Uint8Array, run: (bytes: Uint8Array) => unknown): Workload {
  return { factor: 10, directions: ["read"], prepare: (_, scale) => run.bind(null, make(scale)) };
}

const amf3 = await loadFormat("amf3");
const treeOf = (bytes: Uint8Array): Item => new Item(amf3.read(bytes, {}).outline({ bare: true }).root);

function typesOf(bytes: Uint8Array): string[] {
  const survey = new TypeSurvey();
  survey.add({ format: "amf3", bytes, wrappers: [], isGuess: false, reader: amf3, content: amf3.read(bytes, {}) });
  return [...survey.finish()];
}

/** Both the number of objects and the length of the class name and key that they share grow. */
function withLongNames(scale: number): Uint8Array {
  const name = "1".repeat(20_000 * scale);
  return encode(Array.from({ length: ROWS * scale }, () => typed(name, { [name]: 1 })));
}

const file = (scale: number): Uint8Array => encode(rows(scale));
WORKLOADS.find = task(file, (bytes) => new Search(treeOf(bytes), "gold"));
WORKLOADS.diff = task(file, (bytes) => differencesBetween(treeOf(bytes), treeOf(bytes)));
WORKLOADS.types = task(file, typesOf);
// Only for types: the outline that find and diff need refuses to repeat such names past maxOutputBytes.
WORKLOADS["types, names"] = task(withLongNames, typesOf);

// JxrEncApp (Debian's libjxr-tools) makes the input.
if (hasJxrlib()) {
  const workload = codec(
    (scale) => drawPicture("scene", "bgra32", 512, 256 * scale),
    (image) => encodeWithJxrlib(image, `${ATF_STYLE} -d 1 -q 30 -Q 30`),
    decodeJxr,
  );
  WORKLOADS["JPEG XR"] = { ...workload, directions: ["read"] };
}
