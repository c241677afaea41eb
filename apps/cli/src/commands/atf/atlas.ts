// `atf extract --atlas`: a PNG file for each region of a Starling atlas.
import { existsSync, lstatSync } from "node:fs";
import { dirname, join, parse, win32 } from "node:path";
import { type AtfPixels, decodeAtf } from "@amfkit/atf";
import { type Atlas, cutRegion, pathOfRegion, readAtlas } from "@amfkit/files/atlas";
import { counted, jsonString, shortened } from "@amfkit/files/text";
import { about, Failure, messageOf, UsageError } from "../../failure.ts";
import { readInput } from "../../io/input.ts";
import { endProgress, say, showProgress, warn, warningPrinter } from "../../terminal/messages.ts";
import { ChosenFiles } from "./chosen-files.ts";
import { forEachTexture } from "./each-texture.ts";
import type { ExtractFlags } from "./extract.ts";
import { writePng } from "./png.ts";
import { isFolder } from "./sources.ts";
import { outputFolderOf } from "./target.ts";

export async function extractAtlas(atlasFile: string, paths: string[], flags: ExtractFlags): Promise<void> {
  if (paths.length > 1 || paths.some(isFolder)) throw new UsageError("--atlas cuts up one texture. Name its file.");
  if (flags.to && flags.to !== "png") throw new UsageError("--atlas writes PNG files only.");
  if (atlasFile === "-" && paths[0] === "-") throw new UsageError("Only one of the two files can be standard input.");
  const folder = outputFolderOf(flags, "The regions of an atlas");
  const { name, bytes } = await readInput(atlasFile);
  const atlas = await about(name, () => readAtlas(bytes));
  const file = paths[0] ?? textureBeside(atlasFile, atlas);
  await forEachTexture({ file, relative: file }, flags, async ({ bytes, index, texture }) => {
    if (index !== undefined) throw new UsageError(`${file} holds several textures, but --atlas cuts up one.`);
    if (texture.cubemap) throw new Error("A cube map has no atlas.");
    const pixels = decodeAtf(bytes, { level: 0, codec: flags.codec, maxOutputBytes: flags.maxOutputBytes });
    const written = await writeRegions(pixels, atlas, { ...flags, folder, inputs: [atlasFile, file] });
    const count = counted(atlas.regions.length, "region");
    endProgress();
    if (written < atlas.regions.length) process.exitCode = 1;
    if (!flags.quiet) say(`Wrote ${written < atlas.regions.length ? `${written} of ` : ""}${count} to ${folder}`);
  });
}

/** `imagePath` is text from a file, so only its last part is used. */
function textureBeside(atlasFile: string, { imagePath }: Atlas): string {
  const stems = [win32.parse(imagePath ?? "").name, parse(atlasFile).name];
  const file = stems.map((stem) => join(dirname(atlasFile), `${stem}.atf`)).find((each) => existsSync(each));
  if (file === undefined) throw new UsageError("No texture lies beside the atlas. Name its file.");
  return file;
}

/** Returns how many were written. A failure is printed, and stops nothing. */
async function writeRegions(
  pixels: AtfPixels,
  { regions }: Atlas,
  options: ExtractFlags & { folder: string; inputs: string[] },
): Promise<number> {
  const { folder, inputs, maxOutputBytes } = options;
  const files = new ChosenFiles(options);
  const print = warningPrinter();
  let written = 0;
  for (const [index, region] of regions.entries()) {
    const label = `Region ${shortened(region.name, 80, jsonString)}`;
    const onWarning = ({ code, message }: { code: string; message: string }): void =>
      print({ code, message: `${label}: ${message}` });
    if (!options.quiet) showProgress("Cutting regions", index + 1, regions.length);
    try {
      const parts = pathOfRegion(region.name);
      checkNoLinks(folder, parts);
      const png = writePng(cutRegion(pixels, region, { maxOutputBytes, onWarning }));
      const file = await files.write(join(folder, ...parts), ".png", png, inputs);
      if (file !== `${join(folder, ...parts)}.png` || parts.join("/") !== region.name) warn(`${label} is in ${file}.`);
      written++;
    } catch (error) {
      say(`${label}: ${messageOf(error)}`);
    }
  }
  return written;
}

/** A link inside the folder would let a name lead out of it. */
function checkNoLinks(folder: string, parts: string[]): void {
  const paths = parts.map((_, index) => join(folder, ...parts.slice(0, index + 1)));
  for (const path of paths.with(-1, `${paths.at(-1)}.png`)) {
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
      throw new Failure(`${path} is a link, which is not followed.`);
  }
}
