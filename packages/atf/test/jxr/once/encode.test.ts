import { decodeAtf, encodeAtf } from "@amfkit/atf";
import { describe, expect, it } from "vitest";
import { FORMATS, fileIn, PICTURES } from "../support/encoded.ts";
import { ATF_STYLE, decodeWithJxrlib, encodeWithJxrlib, hasJxrlib } from "../support/jxrlib.ts";
import { drawPicture } from "../support/pictures.ts";
import { hashOf } from "../support/recipes.ts";

describe.skipIf(!hasJxrlib())("beside jxrlib", () => {
  it.each(FORMATS)("JxrDecApp gives the same pixels for format %i", (format, pixelFormat) => {
    for (const [subject, width, height] of PICTURES) {
      for (const quality of [100, 70]) {
        const atf = encodeAtf(drawPicture(subject, pixelFormat, width, height), { format, mipmaps: false, quality });
        const theirs = decodeWithJxrlib(fileIn(atf), pixelFormat);
        expect(hashOf(theirs), `${subject} at ${quality}`).toBe(hashOf({ ...decodeAtf(atf), pixelFormat }));
      }
    }
  });

  it.each(["flat", "scene", "patchwork"])("a lossless %s is at most a tenth larger than JxrEncApp's", (subject) => {
    const picture = drawPicture(subject, "bgra32", 64, 256);
    const least = Math.min(...["-q 1", `${ATF_STYLE} -q 1`].map((flags) => encodeWithJxrlib(picture, flags).length));
    expect(encodeAtf(picture, { format: 1, mipmaps: false }).length).toBeLessThanOrEqual(1.1 * least);
  });
});
