import { join, parse } from "node:path";
import {
  type AtfCodec,
  AtfError,
  type AtfPixels,
  type EncodeAtfOptions,
  encodeAtf,
  fromDds,
  fromKtx,
  readAtf,
} from "@amfkit/atf";
import { withAdvice } from "@amfkit/files/text";
import { about, Failure, messageOf, UsageError } from "../../failure.ts";
import { type Input, readInput } from "../../io/input.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { endProgress, say, showProgress, warn } from "../../terminal/messages.ts";
import { ChosenFiles } from "./chosen-files.ts";
import { isPng, readPng } from "./png.ts";
import { isFolder, listSources, PICTURES } from "./sources.ts";
import { outputFolderOf } from "./target.ts";
import { type Unwrapped, unwrap } from "./unwrap.ts";

const FORMATS = { 0: 0, 1: 1, 3: 3, 5: 5, rgb: 0, rgba: 1, dxt1: 3, dxt5: 5 } as const;
const LONGEST_SIDE = 4096;
const DESKTOP_ONLY =
  "DXT alone loads on desktops, but not on iOS or most Android devices. For those, add --codecs dxt,etc1,pvrtc or --format 1.";

interface CreateFlags {
  output?: string;
  format?: keyof typeof FORMATS;
  codecs?: AtfCodec[];
  quality?: number;
  mipmaps: boolean;
  pad?: boolean;
  atfVersion?: string;
  like?: string;
  inPlace?: boolean;
  overwrite?: boolean;
  quiet?: boolean;
}

export async function runCreate(files: string[], flags: CreateFlags): Promise<void> {
  if (files.length !== 1 && files.length !== 6) {
    throw new UsageError(`Name one picture, one folder, or the six faces of a cube map, not ${files.length}.`);
  }
  const isBatch = files.length === 1 && isFolder(files[0]);
  if (flags.inPlace && (flags.like === undefined || flags.like === "-" || flags.output !== undefined || isBatch)) {
    throw new UsageError("--in-place replaces the file that --like names with one picture, and takes no -o.");
  }
  const old = flags.like === undefined ? undefined : await readOldTexture(flags.like);
  const options = optionsOf(flags, old);
  if (old && old.wrappers.length > 0 && !flags.inPlace) {
    warn(`${old.name} is wrapped (${old.wrappers.map(({ name }) => name).join(", ")}), but the new texture is not.`);
  }
  const isDesktopOnly = isBatch
    ? await createEach(files[0], options, flags)
    : await createOne(files, options, flags, old);
  if (isDesktopOnly && !flags.codecs && !old && !flags.quiet) say(DESKTOP_ONLY);
}

async function readOldTexture(file: string): Promise<Unwrapped> {
  const old = await unwrap(await readInput(file), {});
  await about(old.name, () => readAtf(old.bytes));
  return old;
}

function optionsOf(flags: CreateFlags, old: Unwrapped | undefined): EncodeAtfOptions {
  const options: EncodeAtfOptions = {
    format: flags.format && FORMATS[flags.format],
    codecs: flags.codecs,
    quality: flags.quality,
    mipmaps: flags.mipmaps ? undefined : false,
    pad: flags.pad,
    version: flags.atfVersion === undefined ? undefined : (Number(flags.atfVersion) as EncodeAtfOptions["version"]),
    like: old?.bytes,
  };
  try {
    // Whatever is wrong with a picture of one pixel is the fault of the flags.
    encodeAtf({ width: 1, height: 1, data: new Uint8Array(4) }, options);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  return options;
}

/** Returns whether the texture has only DXT. */
async function createOne(
  files: string[],
  options: EncodeAtfOptions,
  flags: CreateFlags,
  old?: Unwrapped,
): Promise<boolean> {
  const { like, inPlace } = flags;
  const inputs = like === undefined || inPlace ? files : [...files, like];
  const destination = { output: inPlace ? like : flags.output, inputs };
  checkDestination(destination);
  if (!flags.quiet) showProgress(`Converting ${files[0]}`);
  const atf = await convert(files, { ...options, onWarning: ({ message }) => warn(message) });
  const wrappers = inPlace ? (old?.wrappers ?? []) : [];
  for (const { caveat } of wrappers) if (caveat) warn(caveat);
  await writeOutput(
    wrappers.length > 0 ? (await import("@amfkit/files/opener")).rewrap(atf, wrappers) : atf,
    destination,
  );
  return hasOnlyDxt(atf);
}

/** A failure is printed and sets the exit code, but stops nothing. Returns whether any texture has only DXT. */
async function createEach(folder: string, options: EncodeAtfOptions, flags: CreateFlags): Promise<boolean> {
  const output = outputFolderOf(flags, "The textures of a folder");
  const sources = listSources([folder], PICTURES);
  const files = new ChosenFiles(flags);
  let created = 0;
  let isDesktopOnly = false;
  for (const [index, { file, relative, failure }] of sources.entries()) {
    const count = `[${index + 1}/${sources.length}]`;
    try {
      if (failure) throw failure;
      if (!flags.quiet) showProgress(`${count} ${file}`);
      const atf = await convert([file], { ...options, onWarning: ({ message }) => warn(`${file}: ${message}`) });
      const { dir, name } = parse(relative);
      const written = await files.write(join(output, dir, name), ".atf", atf, [file, flags.like ?? file]);
      if (!flags.quiet) say(`${count} Wrote ${written}`);
      isDesktopOnly ||= hasOnlyDxt(atf);
      created++;
    } catch (error) {
      say(messageOf(error));
      process.exitCode = 1;
    }
  }
  endProgress();
  if (sources.length > 1 && !flags.quiet) say(`Converted ${created} of ${sources.length} files.`);
  return isDesktopOnly;
}

function hasOnlyDxt(atf: Uint8Array): boolean {
  return readAtf(atf).codecs.join() === "dxt";
}

async function convert(files: string[], options: EncodeAtfOptions): Promise<Uint8Array> {
  const inputs: Input[] = [];
  for (const file of files) inputs.push(await readInput(file));
  const [{ name, bytes }] = inputs;
  const signature = inputs.length === 1 ? String.fromCharCode(...bytes.subarray(0, 4)) : "";
  const importer = { "DDS ": fromDds, "\xabKTX": fromKtx }[signature];
  const pictures = importer ? [] : await picturesOf(inputs);
  return about(name, () => {
    try {
      return importer ? importer(bytes, options) : encodeAtf(pictures, options);
    } catch (error) {
      if (inputs.length > 1 || !(error instanceof AtfError) || !error.paddedSize) throw error;
      const { width, height } = error.paddedSize;
      throw new Error(withAdvice(error, `Use --pad, or resize it to ${width}x${height}.`));
    }
  });
}

async function picturesOf(inputs: Input[]): Promise<AtfPixels[]> {
  const pictures: AtfPixels[] = [];
  for (const { name, bytes } of inputs) {
    if (!isPng(bytes)) throw new Failure(`${name} is not a ${inputs.length === 1 ? "PNG, DDS or KTX" : "PNG"} file.`);
    const picture = await about(name, () => readPng(bytes, { longestSide: LONGEST_SIDE }));
    const [{ width, height } = picture] = pictures;
    if (picture.width !== width || picture.height !== height) {
      throw new Failure(`${name} is ${picture.width}x${picture.height}, but ${inputs[0].name} is ${width}x${height}.`);
    }
    pictures.push(picture);
  }
  return pictures;
}
