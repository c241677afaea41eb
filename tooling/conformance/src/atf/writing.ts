import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { type AtfPixels, decodeAtf, decodeAtfBlocks, encodeAtf, fromDds, readAtf, toDds, toKtx } from "@amfkit/atf";
import type { Case } from "../suite.ts";
import type { Entry } from "./manifest.ts";
import { largestDifference, psnr } from "./pictures.ts";

type Squish = (data: Uint8Array, width: number, height: number, flags: number) => Uint8Array;
const dxtJs: { compress: Squish; decompress: Squish; flags: { DXT1: number; DXT5: number } } = createRequire(
  import.meta.url,
)("dxt-js");

const hasImageMagick = spawnSync("convert", ["-version"]).status === 0;
if (!hasImageMagick) console.log("ImageMagick is absent, so it does not open our DDS files.");

export function* writingCases({ file, header, codecs }: Entry, bytes: Uint8Array): Iterable<Case> {
  if (header.format === 3 || header.format === 5) yield [`${file}: written back`, () => checkRewrite(bytes)];
  if (codecs.includes("dxt")) yield [`${file}: DXT blocks survive DDS`, () => checkDdsRoundTrip(bytes)];
  if (hasImageMagick) yield [`${file}: ImageMagick opens the DDS`, () => checkDds(bytes)];
  if (header.cubemap && codecs.length > 1) yield [`${file}: KTX faces agree`, () => checkCubeSides(bytes)];
}

export function* encodingCases(name: string, picture: AtfPixels): Iterable<Case> {
  const opaque = { ...picture, data: picture.data.map((value, at) => (at % 4 === 3 ? 255 : value)) };
  yield [`${name}: DXT1 within 1 dB of dxt-js`, () => checkQuality(opaque, 3, [[0, 1, 2]])];
  yield [`${name}: DXT5 within 1 dB of dxt-js`, () => checkQuality(picture, 5, [[0, 1, 2], [3]])];
}

function checkRewrite(bytes: Uint8Array): void {
  const { version, format, width, height, mipCount, images } = readAtf(bytes);
  const input = { format: format as 3 | 5, width, height, mipCount, images: images.flatMap(({ gpu }) => gpu ?? []) };
  assert.ok(Buffer.from(encodeAtf(input, { version: version as 0 })).equals(bytes));
}

function checkDdsRoundTrip(bytes: Uint8Array): void {
  const copy = fromDds(toDds(bytes));
  for (const image of readAtf(bytes).images.filter(({ codec }) => codec === "dxt")) {
    assert.deepEqual(decodeAtfBlocks(copy, image), decodeAtfBlocks(bytes, image));
  }
}

function checkDds(bytes: Uint8Array): void {
  const { cubemap, codecs } = readAtf(bytes);
  // checkCubeSides covers the other codecs of a cube, whose stored order varies.
  for (const codec of cubemap ? codecs.slice(0, 1) : codecs) {
    const input = toDds(bytes, { codec });
    // ImageMagick gives the first level of each face, in the order +X, -X, +Y, -Y, +Z, -Z. In an uncompressed cube,
    // version 6 fails to skip each face's 1x1 level, so only its first face is right.
    const opened = execFileSync("convert", ["dds:-", "-depth", "8", "rgba:-"], { input, maxBuffer: 1 << 30 });
    const faces = cubemap ? [1, 0, 3, 2, 5, 4].slice(0, codec === "dxt" ? 6 : 1) : [0];
    const ours = Buffer.concat(faces.map((face) => decodeAtf(bytes, { face, codec }).data));
    assert.ok(ours.equals(opened.subarray(0, ours.length)), `${codec}: off by ${largestDifference(ours, opened)}`);
  }
}

/** Whichever codec a cube is exported in, each side must show the same view. */
function checkCubeSides(bytes: Uint8Array): void {
  const { codecs, width, height, format, images } = readAtf(bytes);
  for (const codec of codecs) {
    const ktx = Buffer.from(toKtx(bytes, { codec }));
    const sizeAt = 64 + ktx.readUint32LE(60);
    const size = ktx.readUint32LE(sizeAt);
    for (const [side, face] of [1, 0, 3, 2, 5, 4].entries()) {
      const data = ktx.subarray(sizeAt + 4 + side * size).subarray(0, size);
      const alone = encodeAtf({ format: format as 3 | 5, width, height, images: [{ codec: codec as "dxt", data }] });
      const decibels = psnr(decodeAtf(alone).data, decodeAtf(bytes, { face, codec: images[0].codec }).data);
      assert.ok(decibels > 28, `${codec}, side ${side}: ${decibels.toFixed(1)} dB`);
    }
  }
}

function checkQuality(picture: AtfPixels, format: 3 | 5, channelGroups: number[][]): void {
  const { width, height, data } = picture;
  const flags = format === 3 ? dxtJs.flags.DXT1 : dxtJs.flags.DXT5;
  // dxt-js returns views of freed memory. It decodes both results, so that our decoder has no say.
  const decode = (blocks: Uint8Array): Uint8Array => dxtJs.decompress(blocks, width, height, flags).slice();
  const theirs = decode(dxtJs.compress(data, width, height, flags).slice());
  const ours = decode(decodeAtfBlocks(encodeAtf(picture, { format, mipmaps: false })).data);
  for (const channels of channelGroups) {
    const [our, their] = [psnr(data, ours, channels), psnr(data, theirs, channels)];
    assert.ok(our >= their - 1, `channels ${channels}: ${our.toFixed(2)} dB against ${their.toFixed(2)} dB`);
  }
}
