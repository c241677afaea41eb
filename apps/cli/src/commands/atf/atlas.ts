// `atf extract --atlas`: a PNG file for each region of an atlas.
import { lstatSync } from "node:fs";
import { join } from "node:path";
import type { AtfPixels } from "@amfkit/atf";
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import { cutRegion, pathOfRegion, problemsOf, type Region, readAtlas, spriteBoxOf } from "@amfkit/files/atlas";
import { counted, errorOf, jsonString, shortened } from "@amfkit/files/text";
import { about, Failure, messageOf, UsageError } from "../../failure.ts";
import { readInput } from "../../io/input.ts";
import { endProgress, say, showProgress, warn, warningPrinter } from "../../terminal/messages.ts";
import { ChosenFiles } from "./chosen-files.ts";
import type { Selection } from "./products.ts";
import { readSheet, sheetBeside } from "./sheet.ts";
import { isFolder } from "./sources.ts";
import { outputFolderOf, type TargetFlags } from "./target.ts";
import { InOrder } from "./threads/in-order.ts";
import { type Pool, withPool } from "./threads/pool.ts";
import { writePng } from "./write-png.ts";

export interface ExtractFlags extends Selection, TargetFlags {
  atlas?: string;
  jobs?: number;
  quiet?: boolean;
}

/** Animations repeat regions and put them in large frames, so the sprites together are often larger than the sheet. */
const MOST_SPRITE_BYTES_PER_SHEET_BYTE = 64;

export async function extractAtlas(atlasFile: string, paths: string[], flags: ExtractFlags): Promise<void> {
  if (paths.length > 1 || paths.some(isFolder)) throw new UsageError("--atlas cuts up one texture. Name its file.");
  if (flags.to && flags.to !== "png") throw new UsageError("--atlas writes PNG files only.");
  if (atlasFile === "-" && paths[0] === "-") throw new UsageError("Only one of the two files can be standard input.");
  const folder = outputFolderOf(flags, "The regions of an atlas");
  const { name, bytes } = await readInput(atlasFile);
  const atlas = await about(name, () => readAtlas(bytes, { onWarning: warningPrinter(`${name}: `) }));
  const file = paths[0] ?? sheetBeside(atlasFile, atlas);
  const sheet = await readSheet(file, flags);
  const regions = await about(name, () => regionsToCut(atlas.regions, sheet, flags));
  const written = await withPool(flags, (pool) =>
    writeRegions(sheet, regions, { ...flags, pool, folder, inputs: [atlasFile, file] }),
  );
  endProgress();
  if (written < regions.length) process.exitCode = 1;
  const share = written < atlas.regions.length ? `${written} of ` : "";
  if (!flags.quiet) say(`Wrote ${share}${counted(atlas.regions.length, "region")} to ${folder}`);
}

/** Prints each region's problems, leaves out those that cannot be cut, and holds the rest to the output limit. */
function regionsToCut(regions: Region[], sheet: AtfPixels, { maxOutputBytes }: ExtractFlags): Region[] {
  const print = warningPrinter();
  const limit = maxOutputBytes ?? DEFAULT_MAX_OUTPUT_BYTES;
  let total = 0;
  const usable = regions.filter((region) => {
    const { width, height } = spriteBoxOf(region);
    const size = width * height * 4;
    const problems = problemsOf(region, sheet);
    if (size > limit) {
      const message = `Its ${width}x${height} pixels pass the limit of ${limit} bytes. Raise --max-output-bytes.`;
      problems.push({ code: "LIMIT_EXCEEDED", message });
    }
    for (const { code, message } of problems) print({ code, message: `${labelOf(region)}: ${message}` });
    if (size > limit || problems.some(({ code }) => code === "REGION_OUTSIDE")) return false;
    total += size;
    return true;
  });
  if (usable.length === 0) throw new Error("None of its regions can be cut out.");
  const totalLimit = maxOutputBytes ?? Math.max(limit, sheet.data.length * MOST_SPRITE_BYTES_PER_SHEET_BYTE);
  if (total <= totalLimit) return usable;
  throw errorOf({
    option: "maxOutputBytes",
    message: `The sprites' pixels take ${total} bytes, but the limit is ${totalLimit}. Raise maxOutputBytes.`,
  });
}

/**
 * Writes a PNG for each region, and returns how many were written. After a failure, it prints the error and goes on.
 */
async function writeRegions(
  sheet: AtfPixels,
  regions: Region[],
  options: ExtractFlags & { pool: Pool; folder: string; inputs: string[] },
): Promise<number> {
  const { pool, folder, inputs } = options;
  const files = new ChosenFiles(options);
  const queue = new InOrder(pool);
  let written = 0;
  for (const [index, region] of regions.entries()) {
    const label = labelOf(region);
    const finish = async (png: Promise<Uint8Array>): Promise<void> => {
      if (!options.quiet) showProgress("Cutting regions", index + 1, regions.length);
      try {
        const parts = pathOfRegion(region.name);
        checkNoLinks(folder, parts);
        const file = await files.write(join(folder, ...parts), ".png", await png, inputs);
        if (file !== `${join(folder, ...parts)}.png` || parts.join("/") !== region.name)
          warn(`${label} is in ${file}.`);
        written++;
      } catch (error) {
        say(`${label}: ${messageOf(error)}`);
      }
    };
    const { width, height } = spriteBoxOf(region);
    await queue.add({ bytes: width * height * 4, start: () => writePng(cutRegion(sheet, region), pool), finish });
  }
  await queue.finishAll();
  return written;
}

function labelOf({ name }: Region): string {
  return `Region ${shortened(name, 80, jsonString)}`;
}

/** Throws if the path passes through a symbolic link, which could lead out of the output folder. */
function checkNoLinks(folder: string, parts: string[]): void {
  const paths = parts.map((_, index) => join(folder, ...parts.slice(0, index + 1)));
  for (const path of paths.with(-1, `${paths.at(-1)}.png`)) {
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
      throw new Failure(`${path} is a link, which is not followed.`);
  }
}
