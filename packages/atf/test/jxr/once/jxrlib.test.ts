import { describe, expect, it } from "vitest";
import { decodeJxr } from "../../../src/jxr/decode-jxr.ts";
import { ATF_STYLE, decodeWithJxrlib, encodeWithJxrlib, hasJxrlib } from "../support/jxrlib.ts";
import { drawPicture } from "../support/pictures.ts";
import { hashOf } from "../support/recipes.ts";

const SAMPLINGS = { "Y only": 0, "4:2:0": 1, "4:2:2": 2, "4:4:4": 3 };
// JxrDecApp aborts on Y-only images of 16 bits a pixel.
const KINDS = [
  ["gray8", "Y only"],
  ...["bgr24", "bgra32"].map((pixelFormat) => [pixelFormat, "Y only"]),
  ...["bgr24", "bgra32", "bgr565", "bgr555"].flatMap((pixelFormat) =>
    ["4:2:0", "4:2:2", "4:4:4"].map((sampling) => [pixelFormat, sampling]),
  ),
];
const VARIANTS = [
  ["noise", 1, 1, "-q 1"],
  ["noise", 2, 4, "-q 20 -Q 20"],
  ["scene", 3, 47, "-q 4 -Q 4"],
  ["noise", 49, 17, "-q 8 -Q 8 -F 3"],
  ["scene", 64, 128, "-q 30 -Q 30 -U 8 1"],
  ["patchwork", 300, 81, "-q 48 -Q 100 -U 2 1"],
  ["patchwork", 120, 120, "-q 0.35 -Q 9"],
];

/** JxrEncApp refuses images of one or two pixels with alpha, and JxrDecApp garbles alpha with trimmed flexbits. */
const defeatsJxrlib = (pixelFormat, pixels, options) =>
  pixelFormat === "bgra32" && (pixels <= 2 || options.includes("-F"));

describe.skipIf(!hasJxrlib())("beside jxrlib", () => {
  it.each(KINDS)("decodes %s in %s exactly as JxrDecApp does", (pixelFormat, sampling) => {
    for (const [subject, width, height, options] of VARIANTS) {
      if (defeatsJxrlib(pixelFormat, width * height, options)) continue;
      const picture = drawPicture(subject, pixelFormat, width, height);
      const bytes = encodeWithJxrlib(picture, `${ATF_STYLE} -d ${SAMPLINGS[sampling]} ${options}`);
      const theirs = decodeWithJxrlib(bytes, pixelFormat);
      expect(hashOf(decodeJxr(bytes)), `${width}x${height} ${options}`).toBe(hashOf(theirs));
    }
  });
});
