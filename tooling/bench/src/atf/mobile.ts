import assert from "node:assert/strict";
import { type AtfGpuCodec, decodeAtf, decodeAtfBlocks, encodeAtf } from "@amfkit/atf";
import { allCodecsAtf } from "@amfkit/samples/atf";
import { compare, contender } from "../compare.ts";
import { corpusFile, psnr, reportSpeeds, SIDE } from "./picture.ts";

const NAMES = { etc1: "ETC1 with alpha", etc2: "ETC2 with EAC", pvrtc: "PVRTC" };

/** No other JavaScript decoder of these codecs can be installed, so they stand alone. */
export async function compareMobileCodecs(): Promise<void> {
  const source = corpusFile("v2-f5-atf2png-leaf.atf") ?? allCodecsAtf();
  const etc2Source = corpusFile("v3-f5-ics-alpha.atf") ?? allCodecsAtf();
  const contenders = (["etc1", "etc2", "pvrtc"] as const).map((codec) => {
    const small = codec === "etc2" ? etc2Source : source;
    const atf = enlarge(small, codec);
    const tile = decodeAtf(small, { codec });
    // The start of the fourth row, which is clear of PVRTC's wrapped top edge.
    const sample = ({ width, data }: typeof tile): Uint8Array => data.subarray(width * 12 + 8, width * 12 + tile.width);
    return contender({
      name: NAMES[codec],
      run: () => decodeAtf(atf),
      check: (pixels) => assert.equal(psnr(sample(pixels), sample(tile)), Number.POSITIVE_INFINITY),
    });
  });
  reportSpeeds(await compare({ title: `Decode the mobile codecs, ${SIDE}x${SIDE}`, contenders, rounds: 7 }));
}

/** Repeats a texture's blocks until they cover the full size. */
function enlarge(small: Uint8Array, codec: AtfGpuCodec): Uint8Array {
  const { width, height, data, alphaData } = decodeAtfBlocks(small, { codec });
  const repeat = (blocks: Uint8Array): Uint8Array => {
    const large = new Uint8Array((blocks.length * SIDE * SIDE) / (width * height));
    for (let at = 0; at < large.length; at += blocks.length) large.set(blocks, at);
    return large;
  };
  const image = { codec, data: repeat(data), alphaData: alphaData && repeat(alphaData) };
  return encodeAtf({ format: 5, width: SIDE, height: SIDE, images: [image] });
}
