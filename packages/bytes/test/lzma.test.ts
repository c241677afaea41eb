import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BytesError, decodeLzma, encodeLzma } from "@amfkit/bytes/lzma";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytes, errorOf, hex } from "./hex.ts";

/** Noise, runs, and copies from near and far, so that every kind of packet occurs. */
function sample(length) {
  const data = Buffer.alloc(length);
  let seed = length;
  const random = (bound) => {
    seed = (Math.imul(seed, 1103515245) + 12345) | 0;
    return (seed >>> 8) % bound;
  };
  const recent = [1, 2, 3, 4];
  for (let at = 0; at < length; ) {
    if (random(3) === 0) recent[random(4)] = 1 + random(1 << random(22));
    const distance = recent[random(4)];
    for (let left = random(2 << random(9)); left > 0 && at < length && distance <= at; left--, at++) {
      data[at] = data[at - distance];
    }
    for (let left = random(12); left >= 0; left--) data[at++] = random(256);
  }
  return data;
}

const codeOf = (input, options) => errorOf(() => decodeLzma(input, options))?.code;

describe.skipIf(spawnSync("xz", ["--version"]).status !== 0)("against xz", () => {
  // Through a file, because Deno's execFileSync deadlocks when both pipes are full.
  function xz(flag, input) {
    const folder = mkdtempSync(join(tmpdir(), "amfkit-lzma-"));
    try {
      writeFileSync(join(folder, "input"), input);
      return execFileSync("xz", ["--format=lzma", "--stdout", flag, join(folder, "input")], { maxBuffer: 1e8 });
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  test.each([
    [0, 3, 0, 2],
    [1, 3, 0, 2],
    [50_000, 0, 4, 4],
    [50_000, 4, 0, 0],
    [50_000, 1, 2, 3],
    [1_300_000, 3, 0, 2],
  ])("%i bytes with lc %i, lp %i and pb %i pass both ways", (length, lc, lp, pb) => {
    const data = sample(length);
    const ours = encodeLzma(data, { lc, lp, pb });
    const theirs = xz(`--lzma1=lc=${lc},lp=${lp},pb=${pb}`, data);
    expect(data.equals(xz("-d", ours))).toBe(true);
    expect(data.equals(decodeLzma(theirs))).toBe(true);
    expect(ours.length).toBeLessThan(theirs.length * 1.15);
  });

  test("a stream with an end marker is capped, checked, and may also declare its size", () => {
    const data = sample(3000);
    const packed = xz("-z", data);
    for (let end = 0; end < packed.length; end++) expect(codeOf(packed.subarray(0, end))).toBe("TRUNCATED");
    expect([2999, 3000].map((maxOutputBytes) => codeOf(packed, { maxOutputBytes }))).toEqual([
      "LIMIT_EXCEEDED",
      undefined,
    ]);
    packed.writeBigUInt64LE(3000n, 5);
    expect(data.equals(decodeLzma(packed))).toBe(true);
    packed.writeBigUInt64LE(3001n, 5);
    expect(codeOf(packed)).toBe("MALFORMED");
  });
});

test("any data round-trips with any properties, with either header", () => {
  const data = fc.oneof(fc.uint8Array({ max: 3, maxLength: 400, size: "max" }), fc.nat(5000).map(sample));
  const options = fc.record({ lc: fc.nat(8), lp: fc.nat(4), pb: fc.nat(4), omitSize: fc.boolean() });
  const property = fc.property(data, options, (plain, chosen) => {
    const size = chosen.omitSize ? plain.length : undefined;
    expect(Buffer.compare(decodeLzma(encodeLzma(plain, chosen), { size }), plain)).toBe(0);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a given size stops the decoder there, even within a match", () => {
  const packed = encodeLzma(Buffer.alloc(1000, 7), { omitSize: true });
  expect(hex(packed.subarray(0, 6))).toBe("5D 00 00 10 00 00");
  expect(decodeLzma(packed, { size: 100 })).toEqual(new Uint8Array(100).fill(7));
  expect(codeOf(packed, { size: 5000 })).toBe("TRUNCATED");
});

test("the most compressible data is not mistaken for a false size", () => {
  expect(decodeLzma(encodeLzma(new Uint8Array(2e7)))).toHaveLength(2e7);
});

test("a false size or header is refused before anything is allocated", () => {
  expect(codeOf(bytes("5D 00001000 00000000 01000000 0000000000"))).toBe("LIMIT_EXCEEDED");
  expect(codeOf(bytes("5D 00001000 00000008 00000000 0000000000"))).toBe("TRUNCATED");
  expect(codeOf(bytes("E1 00001000 00000000 00000000 0000000000"))).toBe("MALFORMED");
  expect(() => encodeLzma(bytes(""), { lc: 9 })).toThrow(RangeError);
});

test("a changed byte anywhere in the data is noticed", () => {
  const packed = encodeLzma(sample(2000));
  for (let at = 13; at < packed.length; at++) {
    expect(errorOf(() => decodeLzma(packed.with(at, packed[at] ^ 0x10)))).toBeInstanceOf(BytesError);
  }
});
