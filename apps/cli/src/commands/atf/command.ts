import { type Command, InvalidArgumentError, Option } from "commander";
import { examples, inPlaceFlag, maxOutputBytesFlag, notes, outputFlag, wholeNumber } from "../../flags.ts";

const INPUTS = "texture files (compressed too), files that contain textures, folders, or - for standard input";
const OVERWRITE = "replace files whose names were not given with -o";
const QUIET = "report only problems";
const FACE_ORDER = "-X, +X, -Y, +Y, -Z, +Z";
const FORMATS = ["0", "1", "2", "3", "4", "5", "12", "13", "0x0C", "0x0D", "rgb", "rgba", "dxt1", "dxt5"];
const CODECS = ["jxr", "dxt", "etc2", "etc1", "pvrtc"];

const FOLDER_SEARCH =
  "A folder is searched to any depth for files that are named .atf (or .atf.gz and the like), or that start with an " +
  "ATF header, plain or deflated.";

const EXTRACT_NOTES = notes(
  FOLDER_SEARCH,
  "The best codec is the first one present of jxr, dxt, etc2, etc1 and pvrtc.",
  "If one file gives several pictures, their names gain a suffix: .0 for the texture's number in the file, " +
    ".face0 for a cube face, and .level0 for a mip level. Without --overwrite, an existing file with different " +
    "content is kept and reported.",
  "With --atlas and no input, the sheet is looked for beside the XML file. The first choice is an .atf file " +
    "named after the atlas's imagePath or after the XML file. The second is a .png file named after the XML file " +
    "or after imagePath. A PNG sheet may have 8192x8192 pixels, or more with --max-output-bytes.",
  "A region's numbers are rounded to whole pixels, and a frame that is too small grows to hold its region. Any " +
    "part of a region beyond the sheet is transparent. A region is skipped if it has no width or height " +
    "attribute, lies outside the sheet, or exceeds --max-output-bytes. A repeated name gains -2, and each changed " +
    "name is reported.",
  "Without --max-output-bytes, the pixels of all sprites together may take 256 MiB or 64 times the sheet, " +
    "whichever is more, because animations repeat their regions.",
);

const CREATE_NOTES = notes(
  "Any PNG file is accepted, including palette, grey, 16-bit and interlaced ones. With a folder, each .png, " +
    ".dds and .ktx file at any depth becomes an .atf file below the folder that -o names.",
  "The format names rgb, rgba, dxt1 and dxt5 stand for 0, 1, 3 and 5. The numbers 12 and 13 stand for 0x0C and " +
    "0x0D.",
  "With --like, mip levels that are empty in the old texture stay empty, and black filler levels become real " +
    "ones. If the old texture has levels down to 1x1, so does the new one, even at another size. PVRTC is left " +
    "out if the picture is not square, unless you give --pad or the old texture has no other codec.",
);

export function defineAtf(program: Command): void {
  const atf = program.command("atf").description("describe, extract and create ATF textures");
  defineInfo(atf);
  defineExtract(atf);
  defineCreate(atf);
}

function defineInfo(atf: Command): void {
  atf
    .command("info")
    .description("show a texture's size, format, levels and codecs")
    .argument("<inputs...>", INPUTS)
    .option("--json", "print one line of JSON for each texture")
    .addOption(maxOutputBytesFlag())
    .addHelpText("after", notes(FOLDER_SEARCH))
    .addHelpText("after", examples("amfkit atf info hero.atf", "amfkit atf info assets --json"))
    .action(async (inputs, flags) => (await import("./info.ts")).runInfo(inputs, flags));
}

function defineExtract(atf: Command): void {
  const to = new Option("--to <type>", "what to write (default: the output's extension, or png)");
  const atlas = new Option("--atlas <xml>", "cut a texture or PNG into the sprites of this Starling or Sparrow atlas");
  const codec = new Option("--codec <codec>", "which copy of the picture to use (default: the best)");
  atf
    .command("extract")
    .description("convert textures to PNG, DDS or KTX, or cut up an atlas")
    .argument("[inputs...]", INPUTS)
    .option("-o, --output <path>", "a file, or a folder if it has no extension (default: standard output)")
    .addOption(to.choices(["png", "dds", "ktx"]))
    .addOption(codec.choices(CODECS))
    .option("--face <0-5>", `PNG: one face of a cube, counted as ${FACE_ORDER} (default: all)`, wholeNumber)
    .option("--level <level>", "PNG: this mip level (default: the largest present)", wholeNumber)
    .addOption(new Option("--all-levels", "PNG: every mip level").conflicts("level"))
    .addOption(atlas.conflicts(["face", "level", "allLevels"]))
    .addOption(jobsFlag())
    .option("--overwrite", OVERWRITE)
    .option("-q, --quiet", QUIET)
    .addOption(maxOutputBytesFlag())
    .addHelpText("after", EXTRACT_NOTES)
    .addHelpText(
      "after",
      examples(
        "amfkit atf extract hero.atf -o hero.png",
        "amfkit atf extract assets -o pictures",
        "amfkit atf extract sky.atf --codec etc1 -o sky.ktx",
        "amfkit atf extract sheet.atf --atlas sheet.xml -o sprites",
      ),
    )
    .action(async (inputs, flags) => (await import("./extract.ts")).runExtract(inputs, flags));
}

function defineCreate(atf: Command): void {
  const formats =
    "GPU blocks are raw in 3 and 5, and split in 2, 4, 0x0C and 0x0D; 0 and 1 hold JPEG XR; the second of each pair has alpha (default: 5 if there is transparency, else 3)";
  atf
    .command("create")
    .description("make textures from PNG, DDS or KTX")
    .argument("<inputs...>", `a file, a folder, - for standard input, or a cube's six PNG files: ${FACE_ORDER}`)
    .addOption(outputFlag("write to this file instead of standard output; for a folder, to this folder"))
    .addOption(new Option("-f, --format <format>", formats).choices(FORMATS).argParser(formatName))
    .option("--split", "use format 2 or 4 instead of 3 or 5, for much smaller files")
    .option(
      "--codecs <list>",
      "any of dxt (desktop), etc1, etc2 (Android) and pvrtc (iOS), or jxr (default: dxt)",
      codecList,
    )
    .option("--quality <0-100>", "for JPEG XR and the split formats (default: 100, lossless)", wholeNumber)
    .option("--no-mipmaps", "store only the full size")
    .option("--pad", "extend the picture with clear pixels to a power of two, and for PVRTC to a square")
    .addOption(new Option("--atf-version <version>", "the header version (default: 3)").choices(["0", "1", "2", "3"]))
    .option("--like <old.atf>", "take the version, format, codecs and mip count from this texture")
    .addOption(inPlaceFlag("replace the texture that --like names"))
    .addOption(jobsFlag())
    .option("--overwrite", OVERWRITE)
    .option("-q, --quiet", QUIET)
    .addHelpText("after", CREATE_NOTES)
    .addHelpText(
      "after",
      examples(
        "amfkit atf create hero.png --codecs dxt,etc1,pvrtc -o hero.atf",
        "amfkit atf create pictures --codecs dxt,etc1,pvrtc --split -o textures",
        "amfkit atf create hero.png --like old/hero.atf -o hero.atf",
        "amfkit atf create pictures --format 1 --pad -o textures",
        "amfkit atf create hero.dds -o hero.atf",
        "amfkit atf create sky.face[0-5].png -o sky.atf",
      ),
    )
    .action(async (inputs, flags) => (await import("./create.ts")).runCreate(inputs, flags));
}

function jobsFlag(): Option {
  return new Option("-j, --jobs <count>", "how many threads to use (default: one for each core)").argParser((text) => {
    if (/^[1-9]\d{0,3}$/.test(text)) return Number(text);
    throw new InvalidArgumentError("Give a whole number from 1 to 9999.");
  });
}

/** Takes the choices in any case, so that 0x0d is as good as 0x0D. */
function formatName(text: string): string {
  const name = FORMATS.find((each) => each.toLowerCase() === text.toLowerCase());
  if (name === undefined) throw new InvalidArgumentError(`Allowed choices are ${FORMATS.join(", ")}.`);
  return name;
}

/** The flag may be repeated. */
function codecList(text: string, earlier: string[] = []): string[] {
  const names = text.split(",").map((name) => name.trim().toLowerCase());
  if (names.every((name) => CODECS.includes(name))) return [...earlier, ...names];
  throw new InvalidArgumentError(`Give a list such as dxt,etc1. The codecs are: ${CODECS.join(", ")}.`);
}
