import { type Command, InvalidArgumentError, Option } from "commander";
import { examples, inPlaceFlag, maxOutputBytesFlag, outputFlag, wholeNumber } from "../../flags.ts";

const INPUTS = "texture files (compressed too), files that contain textures, folders, or - for standard input";
const OVERWRITE = "replace files whose names were not given with -o";
const QUIET = "report only problems";
const FACE_ORDER = "-X, +X, -Y, +Y, -Z, +Z";
const FORMATS = ["0", "1", "2", "3", "4", "5", "12", "13", "0x0C", "0x0D", "rgb", "rgba", "dxt1", "dxt5"];
const CODECS = ["jxr", "dxt", "etc2", "etc1", "pvrtc"];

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
