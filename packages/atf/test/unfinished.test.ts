import { decodeAtf, encodeAtf, readAtf, toDds } from "@amfkit/atf";
import { expect, test } from "vitest";
import { samplePicture } from "../../../samples/src/atf.ts";
import { errorOf, withWarnings } from "./support/textures.ts";

const whole = encodeAtf(samplePicture(16), { codecs: ["dxt", "etc1"] });
// The header, and then for each level four lengths and two images.
const levelEnds = [16 + 16 + 512, 544 + 16 + 128, 688 + 16 + 32];
const interrupted = (length: number) => whole.slice(0, length).fill(0, 8, 12);

test.each([
  [levelEnds[1], [0, 1]],
  [levelEnds[2] - 1, [0, 1]],
  [levelEnds[2] + 2, [0, 1, 2]],
  [whole.length, [0, 1, 2, 3, 4]],
])("a file of %i bytes with a length of 0 gives its whole levels, with a warning", (length, levels) => {
  const { result, codes } = withWarnings((options) => readAtf(interrupted(length), options));
  expect([result.levels, result.mipCount, result.images.length]).toEqual([levels, 5, 2 * levels.length]);
  expect([codes, result.byteLength]).toEqual([["UNFINISHED"], levelEnds[levels.length - 1] ?? whole.length]);
});

test("decoding and converting warn too", () => {
  const decoded = withWarnings((options) => decodeAtf(interrupted(700), { ...options, level: 1 }));
  expect(decoded).toEqual({ result: decodeAtf(whole, { level: 1 }), codes: ["UNFINISHED"] });
  expect(withWarnings((options) => toDds(interrupted(700), options)).codes).toEqual(["UNFINISHED"]);
});

test("the original header has its length elsewhere", () => {
  const atf = encodeAtf(samplePicture(16), { format: 1, version: 0 });
  expect(readAtf(atf.slice(0, -1).fill(0, 3, 6)).levels).toEqual([0, 1, 2, 3]);
});

test("without a whole level there is nothing to give", () => {
  const { code, message } = errorOf(() => readAtf(interrupted(levelEnds[0] - 1)));
  expect([code, message]).toEqual(["TRUNCATED", expect.stringContaining("no level is whole")]);
});

test("a replacement gets the levels that the writer did not reach", () => {
  expect(readAtf(encodeAtf(samplePicture(16), { like: interrupted(700) })).levels).toEqual([0, 1, 2, 3, 4]);
});
