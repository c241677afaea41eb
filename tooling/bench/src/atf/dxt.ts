import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { type AtfPixels, decodeAtf, decodeAtfBlocks, encodeAtf } from "@amfkit/atf";
import { compare, contender } from "../compare.ts";
import { psnr, reportSpeeds, SIDE } from "./picture.ts";

type Squish = (data: Uint8Array, width: number, height: number, flags: number) => Uint8Array;
const dxtJs: { compress: Squish; decompress: Squish; flags: Record<"DXT1" | "DXT5", number> } = createRequire(
  import.meta.url,
)("dxt-js");

/** dxt-js has a fixed heap of 16 MiB, which cannot hold the picture, so it works in strips. */
const STRIP_ROWS = 128;
const ENCODED_ROWS = 256;

export async function compareDxt(name: "DXT1" | "DXT5", picture: AtfPixels): Promise<void> {
  const format = name === "DXT1" ? 3 : 5;
  const flags = dxtJs.flags[name];
  const atf = encodeAtf(picture, { format, mipmaps: false });
  const blocks = decodeAtfBlocks(atf).data;
  const expected = decompress(blocks, SIDE, flags);
  const check = (pixels: Uint8Array): void => assert.ok(Buffer.from(pixels).equals(expected));
  reportSpeeds(
    await compare({
      title: `Decode ${name}, ${SIDE}x${SIDE}`,
      contenders: [
        contender({ name: "amfkit", run: () => decodeAtf(atf).data, check }),
        contender({ name: "dxt-js", run: () => decompress(blocks, SIDE, flags), check }),
      ],
      targets: [{ against: ["dxt-js"], atLeast: 3 }],
    }),
  );
  await compareEncoding(name, format, picture);
}

async function compareEncoding(name: "DXT1" | "DXT5", format: 3 | 5, picture: AtfPixels): Promise<void> {
  const flags = dxtJs.flags[name];
  const strip = { width: SIDE, height: ENCODED_ROWS, data: picture.data.subarray(0, SIDE * ENCODED_ROWS * 4) };
  // Every tile is the same, so one of them is a fair share for the slow encoder.
  const tile = { width: ENCODED_ROWS, height: ENCODED_ROWS, data: new Uint8Array(ENCODED_ROWS ** 2 * 4) };
  for (let y = 0; y < tile.height; y++) {
    tile.data.set(strip.data.subarray(y * SIDE * 4, (y * SIDE + tile.width) * 4), y * tile.width * 4);
  }
  const qualities: string[] = [];
  const note = (who: string, decibels: number): void => {
    assert.ok(decibels > 30);
    qualities.push(`${who} ${decibels.toFixed(2)} dB`);
  };
  const medians = await compare({
    title: `Encode ${name}, ${SIDE}x${SIDE}`,
    rounds: 5,
    contenders: [
      contender({
        name: "amfkit",
        run: () => encodeAtf(strip, { format, mipmaps: false }),
        check: (atf) => note("amfkit", psnr(strip.data, decodeAtf(atf).data)),
        share: strip.height / SIDE,
      }),
      contender({
        name: "dxt-js",
        run: () => dxtJs.compress(tile.data, tile.width, tile.height, flags).slice(),
        check: (blocks) => note("dxt-js", psnr(tile.data, dxtJs.decompress(blocks, tile.width, tile.height, flags))),
        share: (tile.width / SIDE) ** 2,
      }),
    ],
  });
  reportSpeeds(medians);
  console.log(`  PSNR over RGBA: ${qualities.join(", ")}`);
}

/** Each strip is a view of freed memory, so a user of dxt-js has to copy it too. */
function decompress(blocks: Uint8Array, side: number, flags: number): Uint8Array {
  const pixels = new Uint8Array(side * side * 4);
  const stripBytes = (blocks.length * STRIP_ROWS) / side;
  for (let strip = 0; strip < side / STRIP_ROWS; strip++) {
    const source = blocks.subarray(strip * stripBytes, (strip + 1) * stripBytes);
    pixels.set(dxtJs.decompress(source, side, STRIP_ROWS, flags), strip * STRIP_ROWS * side * 4);
  }
  return pixels;
}
