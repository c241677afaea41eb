// Runs JxrEncApp and JxrDecApp, from Debian's libjxr-tools.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { JxrImage, JxrPixelFormat } from "../../../src/jxr/decode-jxr.ts";
import { PIXEL_FORMATS } from "../../../src/jxr/pixel-formats.ts";
import { fromBmp, toBmp } from "./bmp.ts";
import { codestreamOffset, formatIdOffset } from "./file-layout.ts";

const FORMAT_NUMBERS: Record<JxrPixelFormat, number> = { bgr24: 0, gray8: 2, bgra32: 22, bgr555: 29, bgr565: 30 };

/** Spatial order and no overlap filter, as in ATF. */
export const ATF_STYLE = "-f -l 0";

export function hasJxrlib(): boolean {
  return ["JxrEncApp", "JxrDecApp"].every((tool) => !spawnSync(tool).error);
}

/** `options` are JxrEncApp's, separated by spaces. Alpha is interleaved unless they say otherwise. */
export function encodeWithJxrlib(image: JxrImage, options: string): Uint8Array {
  if (image.pixelFormat === "bgr555" || image.pixelFormat === "bgr565") return encode16(image, options);
  const alpha = image.pixelFormat === "bgra32" ? "-a 3 " : "";
  return convert("JxrEncApp", toBmp(image), "bmp", "jxr", `-c ${FORMAT_NUMBERS[image.pixelFormat]} ${alpha}${options}`);
}

export function decodeWithJxrlib(bytes: Uint8Array, pixelFormat: JxrPixelFormat): JxrImage {
  return fromBmp(convert("JxrDecApp", bytes, "jxr", "bmp", `-c ${FORMAT_NUMBERS[pixelFormat]}`), pixelFormat);
}

/**
 * JxrEncApp cannot read 16-bit BMP files. The coded data does not depend on the depth, though, so this encodes the same
 * samples, centred on 128, as a 24-bit image and then changes the two bytes that name the pixel format.
 */
function encode16({ width, height, pixelFormat, data }: JxrImage, options: string): Uint8Array {
  const greenBits = pixelFormat === "bgr565" ? 6 : 5;
  const widened = new Uint8Array(data.length * 2);
  for (let index = 0; index < width * height; index++) {
    const pixel = data[2 * index] | (data[2 * index + 1] << 8);
    const blue = (pixel & 31) << (greenBits - 5);
    const green = (pixel >> 5) & ((1 << greenBits) - 1);
    const red = (pixel >> (5 + greenBits)) << (greenBits - 5);
    const centred = [blue, green, red].map((sample) => sample + 128 - (1 << (greenBits - 1)));
    widened.set(centred, 4 * index);
  }
  const bytes = encodeWithJxrlib({ width, height, pixelFormat: "bgr24", data: widened }, options);
  bytes[formatIdOffset(bytes)] = PIXEL_FORMATS[pixelFormat].id;
  bytes[codestreamOffset(bytes) + 11] = PIXEL_FORMATS[pixelFormat].outputFormat;
  return bytes;
}

function convert(tool: string, bytes: Uint8Array, from: string, to: string, options: string): Uint8Array {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-jxr-"));
  const [input, output] = [from, to].map((extension) => join(folder, `image.${extension}`));
  try {
    writeFileSync(input, bytes);
    execFileSync(tool, ["-i", input, "-o", output, ...options.trim().split(/ +/)], { stdio: "pipe" });
    return new Uint8Array(readFileSync(output));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
