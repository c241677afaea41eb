// The JPEG XR decoder of @amfkit/atf against `jpegxr`, which is jxrlib compiled to WebAssembly. The decoder is internal
// to its package, so it is imported from source. JxrEncApp (Debian's libjxr-tools) makes the inputs.
import { deepStrictEqual, ok } from "node:assert";
import { createRequire } from "node:module";
import { decodeJxr, type JxrImage, type JxrPixelFormat } from "../../../../packages/atf/src/jxr/decode-jxr.ts";
import {
  ATF_STYLE,
  decodeWithJxrlib,
  encodeWithJxrlib,
  hasJxrlib,
} from "../../../../packages/atf/test/jxr/support/jxrlib.ts";
import { drawPicture } from "../../../../packages/atf/test/jxr/support/pictures.ts";
import { compare, contender } from "../compare.ts";

interface Peer {
  decode(bytes: Uint8Array): { bytes: Uint8Array };
}

const SIDE = 2048;
const CASES: [title: string, pixelFormat: JxrPixelFormat, options: string][] = [
  ["RGBA, 4:2:0, QP 30 (the usual format 1)", "bgra32", "-d 1 -q 30 -Q 30"],
  ["RGB, 4:4:4, lossless (format 0)", "bgr24", "-d 3 -q 1"],
  ["565, 4:4:4, lossless (a DXT colour plane)", "bgr565", "-d 3 -q 1"],
  ["gray, lossless (a DXT5 alpha plane)", "gray8", "-q 1"],
];

/** The peer keeps blue first and its alpha is wrong, so colour images are compared by their green. */
function checkPeer(bytes: Uint8Array, { pixelFormat, data }: JxrImage): void {
  if (pixelFormat !== "bgr24" && pixelFormat !== "bgra32") {
    ok(Buffer.from(data).equals(bytes));
    return;
  }
  const step = pixelFormat === "bgr24" ? 3 : 4;
  ok(data.every((sample, index) => index % 4 !== 1 || sample === bytes[(index >> 2) * step + 1]));
}

if (hasJxrlib()) {
  const peer: Peer = await createRequire(import.meta.url)("jpegxr")();
  for (const [title, pixelFormat, options] of CASES) {
    const bytes = encodeWithJxrlib(drawPicture("scene", pixelFormat, SIDE, SIDE), `${ATF_STYLE} -U 8 1 ${options}`);
    const expected = decodeWithJxrlib(bytes, pixelFormat);
    await compare({
      title: `JPEG XR ${SIDE}x${SIDE}, ${title}, ${Math.round(bytes.length / 1000)} kB`,
      rounds: 7,
      contenders: [
        contender({ name: "amfkit", run: () => decodeJxr(bytes), check: (image) => deepStrictEqual(image, expected) }),
        contender({
          name: "jpegxr",
          run: () => peer.decode(bytes),
          check: (image) => checkPeer(image.bytes, expected),
        }),
      ],
      targets: [{ against: ["jpegxr"], atLeast: 1 }],
    });
  }
} else {
  console.log("Skipped: the inputs are made by JxrEncApp, from libjxr-tools, which is not installed.");
}
