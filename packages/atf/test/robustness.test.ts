import { AtfError, decodeAtf, findAtf, fromDds, fromKtx, readAtf, toDds, toKtx } from "@amfkit/atf";
import { expect, test } from "vitest";
import * as samples from "../../../samples/src/atf.ts";
import { errorOf, noise } from "./support/textures.ts";

function openEverything(bytes: Uint8Array) {
  findAtf(bytes);
  for (const image of readAtf(bytes).images) decodeAtf(bytes, image);
  toDds(bytes);
  toKtx(bytes);
}

const FILES = [
  ["format 0", samples.jxrAtf(), openEverything],
  ["format 2", samples.splitAtf(), openEverything],
  ["a format 3 cube", samples.cubeAtf(2), openEverything],
  ["format 4", samples.splitAlphaAtf(), openEverything],
  ["format 5", samples.allCodecsAtf(4), openEverything],
  ["DDS", samples.spriteDds(8), fromDds],
  ["KTX", toKtx(samples.spriteAtf(8)), fromKtx],
] as const;

test.each(FILES)("every prefix of %s is reported as truncated", (_name, bytes, open) => {
  const codes = new Set(Array.from(bytes, (_, length) => errorOf(() => open(bytes.subarray(0, length))).code));
  expect([...codes]).toEqual(["TRUNCATED"]);
});

test.each(FILES)("any changed byte of %s gives a result or an AtfError", (_name, bytes, open) => {
  const flips = noise(bytes.length);
  const outcomes = Array.from(bytes, (_, at) => {
    try {
      open(bytes.with(at, bytes[at] ^ (flips[at] || 1)));
      return "opened";
    } catch (error) {
      return error instanceof AtfError ? "refused" : `${error} after changing byte ${at}`;
    }
  });
  expect([...new Set(outcomes)].sort()).toEqual(["opened", "refused"]);
});
