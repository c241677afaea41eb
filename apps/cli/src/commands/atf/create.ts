import { join, parse } from "node:path";
import { type AtfCodec, type AtfWarning, type EncodeAtfOptions, encodeAtf, readAtf } from "@amfkit/atf";
import { about, messageOf, UsageError } from "../../failure.ts";
import { type Input, readInput } from "../../io/input.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { endProgress, say, showProgress, warn } from "../../terminal/messages.ts";
import { ChosenFiles } from "./chosen-files.ts";
import { type Conversion, convertPicture, pixelBytesOf } from "./convert-picture.ts";
import { isFolder, listSources, PICTURES, type Source } from "./sources.ts";
import { outputFolderOf } from "./target.ts";
import { InOrder } from "./threads/in-order.ts";
import { withPool } from "./threads/pool.ts";
import { type Unwrapped, unwrap } from "./unwrap.ts";

type Settings = Omit<Conversion, "onProgress">;

const FORMAT_NAMES: Record<string, number | undefined> = { rgb: 0, rgba: 1, dxt1: 3, dxt5: 5 };
const DESKTOP_ONLY =
  "DXT alone loads on desktops, but not on iOS or most Android devices. For those, add --codecs dxt,etc1,pvrtc or --format 1.";

interface CreateFlags {
  output?: string;
  /** A name, or a number in decimal or hex. */
  format?: string;
  split?: boolean;
  jobs?: number;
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
  const isDesktopOnly = await withPool(flags, (pool) =>
    isBatch ? createEach(files[0], { ...options, pool }, flags) : createOne(files, { ...options, pool }, flags, old),
  );
  if (isDesktopOnly && !flags.codecs && !old && !flags.quiet) say(DESKTOP_ONLY);
}

async function readOldTexture(file: string): Promise<Unwrapped> {
  const old = await unwrap(await readInput(file), {});
  await about(old.name, () => readAtf(old.bytes));
  return old;
}

function optionsOf(flags: CreateFlags, old: Unwrapped | undefined): EncodeAtfOptions {
  const { format } = flags;
  const options: EncodeAtfOptions = {
    format: format === undefined ? undefined : ((FORMAT_NAMES[format] ?? Number(format)) as EncodeAtfOptions["format"]),
    split: flags.split,
    codecs: flags.codecs,
    quality: flags.quality,
    mipmaps: flags.mipmaps ? undefined : false,
    pad: flags.pad,
    version: flags.atfVersion === undefined ? undefined : (Number(flags.atfVersion) as EncodeAtfOptions["version"]),
    like: old?.bytes,
  };
  try {
    // Validate the flags by encoding one pixel. Any error for such a picture must come from the flags.
    encodeAtf({ width: 1, height: 1, data: new Uint8Array(4) }, options);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  return options;
}

/** Creates one texture. Returns true if its only codec is DXT. */
async function createOne(files: string[], settings: Settings, flags: CreateFlags, old?: Unwrapped): Promise<boolean> {
  const { like, inPlace } = flags;
  const inputs = like === undefined || inPlace ? files : [...files, like];
  const destination = { output: inPlace ? like : flags.output, inputs };
  checkDestination(destination);
  if (!flags.quiet) showProgress(`Converting ${files[0]}`);
  const pictures: Input[] = [];
  for (const file of files) pictures.push(await readInput(file));
  const onProgress = progressOf(`Converting ${files[0]}`, flags);
  const atf = await convertPicture(pictures, { ...settings, onProgress, onWarning: ({ message }) => warn(message) });
  const wrappers = inPlace ? (old?.wrappers ?? []) : [];
  for (const { caveat } of wrappers) if (caveat) warn(caveat);
  await writeOutput(
    wrappers.length > 0 ? (await import("@amfkit/files/opener")).rewrap(atf, wrappers) : atf,
    destination,
  );
  return hasOnlyDxt(atf);
}

/**
 * Creates a texture for each picture in a folder, and returns true if any has only DXT. A failure is printed and sets
 * the exit code, and the other pictures are still converted.
 */
async function createEach(folder: string, settings: Settings, flags: CreateFlags): Promise<boolean> {
  const output = outputFolderOf(flags, "The textures of a folder");
  const sources = listSources([folder], PICTURES);
  const files = new ChosenFiles(flags);
  const queue = new InOrder(settings.pool);
  let created = 0;
  let isDesktopOnly = false;
  for (const [index, source] of sources.entries()) {
    const { file, relative } = source;
    const count = `[${index + 1}/${sources.length}]`;
    const warnings: AtfWarning[] = [];
    const onWarning = (warning: AtfWarning): number => warnings.push(warning);
    const onProgress = progressOf(`${count} ${file}`, flags);
    const input = readSource(source);
    await queue.add({
      bytes: await input.then(pixelBytesOf, () => 0),
      start: async () => convertPicture([await input], { ...settings, onWarning, onProgress }),
      async finish(converted) {
        try {
          const atf = await converted;
          for (const { message } of warnings) warn(`${file}: ${message}`);
          const { dir, name } = parse(relative);
          const written = await files.write(join(output, dir, name), ".atf", atf, [file, flags.like ?? file]);
          if (!flags.quiet) say(`${count} Wrote ${written}`);
          isDesktopOnly ||= hasOnlyDxt(atf);
          created++;
        } catch (error) {
          say(messageOf(error));
          process.exitCode = 1;
        }
      },
    });
  }
  await queue.finishAll();
  endProgress();
  if (sources.length > 1 && !flags.quiet) say(`Converted ${created} of ${sources.length} files.`);
  return isDesktopOnly;
}

async function readSource({ file, failure }: Source): Promise<Input> {
  if (failure) throw failure;
  return readInput(file);
}

function progressOf(label: string, { quiet }: CreateFlags): Conversion["onProgress"] {
  return (done, total) => {
    if (!quiet) showProgress(`${label}, part`, done, total);
  };
}

function hasOnlyDxt(atf: Uint8Array): boolean {
  return readAtf(atf).codecs.join() === "dxt";
}
