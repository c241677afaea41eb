// Our encoders beside what Adobe's tools and jxrlib made of the same pictures.
import assert from "node:assert/strict";
import { join } from "node:path";
import { type AtfCodec, type AtfPixels, decodeAtf, encodeAtf, readAtf } from "@amfkit/atf";
import {
  ATF_STYLE,
  decodeWithJxrlib,
  encodeWithJxrlib,
  hasJxrlib,
} from "../../../../packages/atf/test/jxr/support/jxrlib.ts";
import type { Case } from "../suite.ts";
import type { Entry } from "./manifest.ts";
import { psnr, readPng } from "./pictures.ts";

/** How many decibels we may fall short of Adobe's blocks. */
const ALLOWANCES: Partial<Record<AtfCodec, number>> = { etc1: 1, etc2: 1, pvrtc: 3 };

const hasTools = hasJxrlib();
if (!hasTools) console.log("libjxr-tools is absent, so our JPEG XR is not compared with jxrlib's.");

export function* adobeCases(folder: string, entry: Entry, bytes: Uint8Array): Iterable<Case> {
  const { file, codecs, sourcePicture } = entry;
  yield [`${file}: a replacement is like it`, () => checkReplacement(bytes)];
  if (sourcePicture === undefined) return;
  const picture = (): AtfPixels => readPng(join(folder, sourcePicture));
  for (const codec of codecs) {
    const allowance = ALLOWANCES[codec];
    if (allowance === undefined) continue;
    const check = (): void => checkQuality(picture(), bytes, codec, allowance);
    yield [`${file}: our ${codec} is within ${allowance} dB of Adobe's`, check];
  }
  if (file.includes("lossless"))
    yield [`${file}: our JPEG XR has Adobe's coded data`, () => checkCodedData(picture(), bytes)];
}

export function* jxrlibCases(name: string, picture: AtfPixels): Iterable<Case> {
  if (!hasTools) return;
  yield [`${name}: JxrDecApp gives the same pixels`, () => checkDecoding(picture)];
  yield [`${name}: lossless JPEG XR is at most 10% larger than JxrEncApp's`, () => checkSize(picture)];
}

/** Colour and alpha each count alone, and then together as they show on black. */
function checkQuality(picture: AtfPixels, adobe: Uint8Array, codec: AtfCodec, allowance: number): void {
  const ours = encodeAtf(picture, { codecs: [codec], mipmaps: false });
  const measuresOf = (atf: Uint8Array): number[] => {
    const { data } = decodeAtf(atf, { codec });
    const shown = psnr(premultiplied(picture.data), premultiplied(data));
    return [psnr(picture.data, data, [0, 1, 2]), psnr(picture.data, data, [3]), shown];
  };
  const [our, their] = [measuresOf(ours), measuresOf(adobe)];
  const spell = (measures: number[]): string => measures.map((decibels) => decibels.toFixed(1)).join(", ");
  const comparison = `${codec}, ${picture.width}x${picture.height}: colour, alpha, as shown: ${spell(our)} dB; Adobe ${spell(their)} dB`;
  console.log(comparison);
  assert.ok(
    our.every((decibels, index) => decibels >= their[index] - allowance),
    comparison,
  );
}

function premultiplied(data: Uint8Array): Uint8Array {
  return data.map((value, at) => (at % 4 === 3 ? value : Math.round((value * data[at | 3]) / 255)));
}

/** A blank picture will do, since only the settings are compared. */
function checkReplacement(bytes: Uint8Array): void {
  const old = readAtf(bytes);
  const picture = { width: old.width, height: old.height, data: new Uint8Array(old.width * old.height * 4).fill(255) };
  const faces = Array(old.cubemap ? 6 : 1).fill(picture);
  const codecs = old.codecs.filter((codec) => codec !== "pvrtc" || old.width === old.height);
  const made = readAtf(encodeAtf(faces, { like: bytes }));
  assert.deepEqual(made.codecs, codecs);
  for (const key of ["version", "format", "hasAlpha", "mipCount", "levels"] as const) {
    assert.deepEqual(made[key], old[key], key);
  }
}

function imageIn(atf: Uint8Array): Buffer {
  return Buffer.from(readAtf(atf).images[0].blocks[0].data);
}

/** Lossless coding leaves no choices, so the tiles must be the same bytes. The headers spell QP 0 in different ways. */
function checkCodedData(picture: AtfPixels, adobe: Uint8Array): void {
  const tilesOf = (atf: Uint8Array): Buffer => {
    const file = imageIn(atf);
    return file.subarray(file.indexOf("6fff0001", 90, "hex"));
  };
  // Up to three bytes of filler follow.
  const theirs = tilesOf(adobe).subarray(0, -3);
  assert.ok(theirs.length > 1000);
  assert.ok(
    tilesOf(encodeAtf(picture, { like: adobe }))
      .subarray(0, theirs.length)
      .equals(theirs),
  );
}

function checkDecoding(picture: AtfPixels): void {
  for (const quality of [100, 70]) {
    const atf = encodeAtf(picture, { format: 1, mipmaps: false, quality });
    const expected = quality === 100 ? picture.data : decodeAtf(atf).data;
    assert.ok(Buffer.from(decodeWithJxrlib(imageIn(atf), "bgra32").data).equals(expected), `quality ${quality}`);
  }
}

function checkSize(picture: AtfPixels): void {
  const { length } = encodeAtf(picture, { format: 1, mipmaps: false });
  for (const options of ["-q 1", `${ATF_STYLE} -q 1`]) {
    const theirs = encodeWithJxrlib({ ...picture, pixelFormat: "bgra32" }, options).length;
    assert.ok(length <= 1.1 * theirs, `${length} bytes against ${theirs} with ${options}`);
  }
}
