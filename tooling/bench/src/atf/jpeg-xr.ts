import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { type AtfPixels, decodeAtf } from "@amfkit/atf";
import { atfOfBlocks } from "@amfkit/samples/atf";
import { ATF_STYLE, encodeWithJxrlib, hasJxrlib } from "../../../../packages/atf/test/jxr/support/jxrlib.ts";
import { compare, contender } from "../compare.ts";
import { reportSpeeds, SIDE } from "./picture.ts";

interface Peer {
  decode(bytes: Uint8Array): { bytes: Uint8Array; pixelInfo: { bitsPerPixel: number; bgr: boolean } };
}

const CASES = [
  { title: "RGBA, lossy 4:2:0 (as png2atf writes it)", format: 1, pixelFormat: "bgra32", options: "-q 30 -d 1" },
  { title: "RGB, lossless 4:4:4", format: 0, pixelFormat: "bgr24", options: "-q 1 -d 3" },
] as const;

export async function compareJpegXr(picture: AtfPixels): Promise<void> {
  if (!hasJxrlib()) {
    console.log("\nJPEG XR is left out: making its input needs JxrEncApp (Debian's libjxr-tools).");
    return;
  }
  const peer: Peer = await createRequire(import.meta.url)("jpegxr")();
  for (const { title, format, pixelFormat, options } of CASES) {
    const jxr = encodeWithJxrlib({ ...picture, pixelFormat }, `${ATF_STYLE} ${options} -U 8 1`);
    const atf = atfOfBlocks({ version: 3, format, width: SIDE, height: SIDE, mipCount: 1 }, [jxr]);
    const theirs = peer.decode(jxr);
    const ours = decodeAtf(atf).data;
    const medians = await compare({
      title: `Decode JPEG XR, ${title}, ${SIDE}x${SIDE}`,
      rounds: 5,
      contenders: [
        contender({ name: "amfkit", run: () => decodeAtf(atf).data, check: (data) => checkColours(data, theirs) }),
        contender({ name: "jpegxr", run: () => peer.decode(jxr), check: (image) => checkColours(ours, image) }),
      ],
      targets: [{ against: ["jpegxr"], atLeast: 1 }],
    });
    reportSpeeds(medians);
  }
}

/** The peer does not produce alpha, so only colours are compared. */
function checkColours(rgba: Uint8Array, { bytes, pixelInfo }: ReturnType<Peer["decode"]>): void {
  const step = pixelInfo.bitsPerPixel / 8;
  for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
    for (let channel = 0; channel < 3; channel++) {
      const theirs = bytes[pixel * step + (pixelInfo.bgr ? 2 - channel : channel)];
      if (rgba[pixel * 4 + channel] !== theirs) assert.fail(`The decoders differ at pixel ${pixel}.`);
    }
  }
}
