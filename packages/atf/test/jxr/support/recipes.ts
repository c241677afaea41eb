// What each file in ../fixtures is made from. make-fixtures.ts writes them.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { JxrImage, JxrPixelFormat } from "../../../src/jxr/decode-jxr.ts";
import { ATF_STYLE } from "./jxrlib.ts";
import { drawPicture, type Subject } from "./pictures.ts";

/** `options` are JxrEncApp's: -d is the sampling (Y only, 4:2:0, 4:2:2, 4:4:4), -F the trim, -U and -H the tiles. */
export type Recipe = [subject: Subject, pixelFormat: JxrPixelFormat, width: number, height: number, options: string];

/** These must decode to the picture that they were made from. */
export const LOSSLESS: Record<string, Recipe> = {
  "rgb-1x1": ["noise", "bgr24", 1, 1, ATF_STYLE],
  "rgb-noise": ["noise", "bgr24", 19, 35, ATF_STYLE],
  "rgba-tiled": ["scene", "bgra32", 20, 40, `${ATF_STYLE} -U 3 1`],
  "565": ["patchwork", "bgr565", 50, 33, ATF_STYLE],
  "555": ["scene", "bgr555", 33, 18, ATF_STYLE],
  "gray-1x2": ["noise", "gray8", 1, 2, ATF_STYLE],
  "gray-wide": ["patchwork", "gray8", 290, 40, ATF_STYLE],
  "gray-long-header": ["flat", "gray8", 4096, 17, `${ATF_STYLE} -U 2 1`],
};

/** These must decode to what JxrDecApp made of them, whose hashes are in expected.json. */
export const LOSSY: Record<string, Recipe> = {
  "444": ["patchwork", "bgr24", 280, 96, `${ATF_STYLE} -d 3 -q 60`],
  "422": ["patchwork", "bgr24", 280, 96, `${ATF_STYLE} -d 2 -q 60`],
  "420": ["patchwork", "bgr24", 280, 96, `${ATF_STYLE} -d 1 -q 60`],
  "422-scene": ["scene", "bgr24", 96, 96, `${ATF_STYLE} -d 2 -q 40`],
  "444-sparse": ["scene", "bgr24", 320, 160, `${ATF_STYLE} -d 3 -q 66`],
  "444-coarse": ["patchwork", "bgr24", 400, 200, `${ATF_STYLE} -d 3 -q 105`],
  "420-qp0": ["scene", "bgr24", 17, 33, `${ATF_STYLE} -d 1 -q 1`],
  "420-uneven-tiles": ["scene", "bgr24", 30, 100, `${ATF_STYLE} -d 1 -q 48 -H 1 3 2`],
  "y-only": ["scene", "bgr24", 40, 24, `${ATF_STYLE} -d 0 -q 8`],
  "qp-by-band": ["scene", "bgr24", 48, 48, `${ATF_STYLE} -q 0.6`],
  "qp-255": ["patchwork", "bgr24", 64, 64, `${ATF_STYLE} -q 255`],
  "trim-3": ["noise", "bgr24", 48, 32, `${ATF_STYLE} -q 4 -F 3`],
  "rgba-420": ["scene", "bgra32", 32, 64, `${ATF_STYLE} -d 1 -q 30 -Q 38 -U 4 1`],
  "565-420": ["patchwork", "bgr565", 64, 48, `${ATF_STYLE} -d 1 -q 20`],
  "555-444": ["patchwork", "bgr555", 64, 48, `${ATF_STYLE} -q 8`],
  gray: ["patchwork", "gray8", 100, 70, `${ATF_STYLE} -q 38`],
};

/** JxrDecApp aborts on the first of these and garbles the second, so they are compared with their pictures. */
export const BEYOND_JXRDECAPP: Record<string, Recipe> = {
  "rgba-lossless-alpha": ["scene", "bgra32", 24, 24, `${ATF_STYLE} -d 1 -q 30 -Q 1`],
  "rgba-trim-2": ["noise", "bgra32", 48, 16, `${ATF_STYLE} -F 2`],
};

export const OUTSIDE_THE_SUBSET: Record<string, Recipe> = {
  "frequency-order": ["flat", "bgr24", 16, 16, "-l 0"],
  overlap: ["flat", "bgr24", 16, 16, "-f -l 1"],
  "planar-alpha": ["flat", "bgra32", 16, 16, `${ATF_STYLE} -a 2`],
  "tile-columns": ["flat", "bgr24", 32, 16, `${ATF_STYLE} -U 1 2`],
  "no-flexbits": ["flat", "bgr24", 16, 16, `${ATF_STYLE} -s 1`],
  "dc-only": ["flat", "bgr24", 16, 16, `${ATF_STYLE} -s 3`],
};

export const FIXTURES = new URL("../fixtures/", import.meta.url);

export const fixture = (name: string): Uint8Array => new Uint8Array(readFileSync(new URL(`${name}.jxr`, FIXTURES)));

export const pictureOf = ([subject, pixelFormat, width, height]: Recipe): JxrImage =>
  drawPicture(subject, pixelFormat, width, height);

export const hashOf = ({ data }: JxrImage): string => createHash("sha256").update(data).digest("hex").slice(0, 16);
