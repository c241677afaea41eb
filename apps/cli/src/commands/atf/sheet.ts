// Finds and decodes the picture that an atlas describes: a texture or a PNG file.
import { existsSync } from "node:fs";
import { dirname, join, parse, win32 } from "node:path";
import { type AtfPixels, type DecodeAtfOptions, decodeAtf, readAtf } from "@amfkit/atf";
import type { Atlas } from "@amfkit/files/atlas";
import { about, UsageError } from "../../failure.ts";
import { readInput } from "../../io/input.ts";
import { warn, warningPrinter } from "../../terminal/messages.ts";
import { offsetsOfTextures } from "./each-texture.ts";
import { isPng, readPng } from "./read-png.ts";
import { unwrap } from "./unwrap.ts";

/**
 * Finds an atlas's sheet in the same folder. For ATF, `imagePath` is tried first, because Starling uses it. For PNG,
 * the atlas's own name is tried first, because HaxeFlixel ignores `imagePath`, which is therefore often out of date.
 */
export function sheetBeside(atlasFile: string, { imagePath = "" }: Atlas): string {
  // `imagePath` is text from a file, so only its last part is used.
  const [named, own] = [win32.parse(imagePath).name, parse(atlasFile).name];
  const names = new Set([`${named}.atf`, `${own}.atf`, `${own}.png`, `${named}.png`]);
  const [file, ...others] = [...names].map((name) => join(dirname(atlasFile), name)).filter(existsSync);
  if (file === undefined) throw new UsageError("No texture or PNG file lies beside the atlas. Name its file.");
  const rival = others.find((other) => parse(other).name.toLowerCase() !== parse(file).name.toLowerCase());
  if (rival) warn(`The sprites are cut from ${file}. If the atlas is for ${rival}, name that file.`);
  return file;
}

export async function readSheet(file: string, { codec, maxOutputBytes }: DecodeAtfOptions): Promise<AtfPixels> {
  const input = await readInput(file);
  const { name } = input;
  if (isPng(input.bytes)) {
    if (codec) throw new UsageError(`--codec is for ATF textures, but ${name} is a PNG file.`);
    return about(name, () => readPng(input.bytes, { maxOutputBytes }));
  }
  const { bytes } = await unwrap(input, { maxOutputBytes });
  const offsets = offsetsOfTextures(bytes);
  if (offsets.length > 1) throw new UsageError(`${name} holds several textures, but --atlas cuts up one.`);
  const texture = bytes.subarray(offsets[0]);
  return about(name, () => {
    if (readAtf(texture).cubemap) throw new Error("A cube map has no atlas.");
    return decodeAtf(texture, { level: 0, codec, maxOutputBytes, onWarning: warningPrinter(`${name}: `) });
  });
}
