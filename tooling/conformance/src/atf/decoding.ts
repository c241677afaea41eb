import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { type AtfCodec, decodeAtf, decodeAtfBlocks, readAtf, readAtfHeader } from "@amfkit/atf";
// The planes are an inner step that the package does not export, so they are checked on the source.
import { decodeJxr } from "../../../../packages/atf/src/jxr/decode-jxr.ts";
import type { Case } from "../suite.ts";
import type { Entry, Expectation, Hashes } from "./manifest.ts";
import { largestDifference, psnr, readPng } from "./pictures.ts";

const LEAST_PVRTC_DB = 40;

export function* decodingCases(folder: string, entry: Entry, bytes: Uint8Array): Iterable<Case> {
  yield [`${entry.file}: header`, () => checkHeader(entry, bytes)];
  yield [`${entry.file}: table of contents`, () => checkContents(entry, bytes)];
  for (const codec of entry.codecs) {
    const expected = entry.expected[codec] as Expectation;
    const name = `${entry.file} ${codec}`;
    yield [`${name}: pictures`, () => checkPictures(folder, bytes, codec, expected)];
    const pixelsAt = (face: number, level: number): Uint8Array[] => [decodeAtf(bytes, { face, level, codec }).data];
    yield [`${name}: pixel hashes`, () => checkHashes(expected.rgbaHash, pixelsAt)];

    const { blocksHash, planeHash = {} } = expected;
    const blocksAt = (face: number, level: number): Uint8Array[] => {
      const { data, alphaData } = decodeAtfBlocks(bytes, { face, level, codec });
      return alphaData ? [data, alphaData] : [data];
    };
    if (blocksHash) yield [`${name}: block hashes`, () => checkHashes(blocksHash, blocksAt)];
    for (const [plane, hashes] of Object.entries(planeHash)) {
      const planeAt = (face: number, level: number): Uint8Array[] => [
        decodeJxr(blockOf(bytes, face, level, plane)).data,
      ];
      yield [`${name}: ${plane} hashes`, () => checkHashes(hashes, planeAt)];
    }
  }
}

function checkHeader(entry: Entry, bytes: Uint8Array): void {
  const header = readAtfHeader(bytes.subarray(0, 16));
  for (const field of ["version", "format", "formatName", "cubemap", "width", "height", "mipCount"] as const) {
    assert.equal(header[field], entry.header[field], field);
  }
  assert.equal(header.byteLength, entry.bytes);
}

function checkContents(entry: Entry, bytes: Uint8Array): void {
  const { codecs, levels, images } = readAtf(bytes);
  assert.deepEqual(codecs.toSorted(), entry.codecs.toSorted());
  assert.deepEqual(levels, entry.levelsPresent);
  const lengths = entry.blockLengths.map((face) => face.map((level) => level.map(() => 0)));
  for (const { face, level, blocks } of images) {
    for (const { name, data } of blocks) lengths[face][level][entry.blockNames.indexOf(name)] = data.length;
  }
  assert.deepEqual(lengths, entry.blockLengths);
}

function checkPictures(folder: string, bytes: Uint8Array, codec: AtfCodec, { pictures, tolerance }: Expectation): void {
  for (const { face, level, png } of pictures) {
    const expected = readPng(join(folder, png));
    const { width, height, data } = decodeAtf(bytes, { face, level, codec });
    assert.deepEqual([width, height], [expected.width, expected.height]);
    if (tolerance === null) {
      const decibels = psnr(data, expected.data);
      assert.ok(decibels >= LEAST_PVRTC_DB, `${png}: ${decibels.toFixed(1)} dB`);
    } else {
      const difference = largestDifference(data, expected.data);
      assert.ok(difference <= tolerance, `${png}: off by ${difference}`);
      // JPEG XR's tolerance is for alpha only.
      if (codec === "jxr") assert.equal(largestDifference(data, expected.data, [0, 1, 2]), 0, png);
    }
  }
}

function checkHashes(hashes: Hashes, piecesAt: (face: number, level: number) => Uint8Array[]): void {
  for (const [face, levels] of hashes.entries()) {
    for (const [level, expected] of levels.entries()) {
      if (expected === null) {
        assert.throws(() => piecesAt(face, level), { code: "NOT_PRESENT" });
        continue;
      }
      const hash = createHash("sha256");
      for (const piece of piecesAt(face, level)) hash.update(piece);
      assert.equal(hash.digest("hex").slice(0, 16), expected, `face ${face}, level ${level}`);
    }
  }
}

function blockOf(bytes: Uint8Array, face: number, level: number, name: string): Uint8Array {
  const images = readAtf(bytes).images.filter((image) => image.face === face && image.level === level);
  const block = images.flatMap(({ blocks }) => blocks).find((each) => each.name === name);
  assert.ok(block, `face ${face}, level ${level} has no ${name}`);
  return block.data;
}
