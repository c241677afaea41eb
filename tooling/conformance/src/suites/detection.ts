// The reported files that were taken for what they are not, or refused although they hold AMF.
import assert from "node:assert/strict";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";
import { parsePath } from "@amfkit/amf/document";
import { jsonAt, type OpenedFile, openFile, setValue } from "@amfkit/files";
import type { Place } from "@amfkit/files/formats";
import { Item, Search } from "@amfkit/files/outline";
import { bytesAt } from "../streaming/corpus.ts";
import type { Suite } from "../suite.ts";

const RESULT = "entries[0].response.messages[0].value";

const REFUSED: [file: string, message: RegExp][] = [
  ["video.mp4", /an MP4/],
  ["sheet.png", /a PNG image/],
  ["mitmproxy.flow", /mitmproxy.*HAR/],
];
const DETECTED: [file: string, format: string][] = [
  ["id3-in-front.flv", "flv"],
  ["diffusion-cut.bin", "diffusion"],
  ["diffusion-subscribe.bin", "diffusion"],
];
const PRICES: [file: string, path: string, price: number][] = [
  ["mitmproxy-utf8.har", `${RESULT}[0].price`, 19.5],
  ["brotli.har", `${RESULT}.price`, 1.5],
  ["false-base64.har", `${RESULT}.price`, 1.5],
  ["fiddler.saz", `${RESULT}.price`, 1.5],
];

export const cases: Suite = function* (corpus) {
  const read = (name: string): Uint8Array => bytesAt(corpus, "reported", name);
  for (const [file, message] of REFUSED) yield [file, () => assert.rejects(opened(read(file)), message)];
  for (const [file, format] of DETECTED) {
    yield [file, async () => assert.equal((await opened(read(file))).format, format)];
  }
  for (const [file, path, price] of PRICES) yield [file, () => matchPrice(read(file), path, price)];
  const capture = read("extended-time-other-value.rtmp");
  yield ["extended-time-other-value.rtmp", () => matchAudio(capture)];
  yield ["RTMP cut in its handshake", () => assert.rejects(opened(capture.subarray(0, 900)), /no known format/)];
  yield [
    "diffusion-amf-body.bin",
    async () => {
      const { root } = (await opened(read("diffusion-amf-body.bin"))).content.outline();
      const paths = new Search(new Item(root), '"id"').matches.map(({ path }) => path.join("."));
      assert.deepEqual(paths, ["4.body.id", "5.body.id"]);
    },
  ];
};

function opened(bytes: Uint8Array): Promise<OpenedFile> {
  const br = { decode: (body: Uint8Array) => brotliDecompressSync(body), encode: brotliCompressSync };
  return openFile(bytes, { guess: true, codings: { br } });
}

async function placeIn(bytes: Uint8Array, path: string): Promise<Place> {
  return (await opened(bytes)).content.placeOf?.(parsePath(path)) as Place;
}

async function valueIn(bytes: Uint8Array, path: string): Promise<unknown> {
  return JSON.parse([...jsonAt(await placeIn(bytes, path))].join(""));
}

async function matchPrice(bytes: Uint8Array, path: string, price: number): Promise<void> {
  assert.equal(await valueIn(bytes, path), price);
  const edited = Buffer.concat([...setValue(await placeIn(bytes, path), () => 99.25).pieces]);
  assert.equal(await valueIn(edited, path), 99.25);
}

/** ffprobe finds three packets of sound. */
async function matchAudio(bytes: Uint8Array): Promise<void> {
  const messages = (await valueIn(bytes, "messages")) as { type: number; timestamp: number; length: number }[];
  const audio = messages.filter(({ type }) => type === 8).map(({ timestamp, length }) => [timestamp, length]);
  assert.deepEqual(
    audio,
    [11_000, 20_011_000, 20_011_040].map((time) => [time, 201]),
  );
}
