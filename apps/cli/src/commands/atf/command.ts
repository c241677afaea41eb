import { type Command, Option } from "commander";
import { examples, maxOutputBytesFlag, outputFlag, wholeNumber } from "../../flags.ts";

const INPUTS = "texture files, files that contain textures, folders, or - for standard input";
const FACE_ORDER = "-X, +X, -Y, +Y, -Z, +Z";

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
    .addHelpText("after", examples("amfkit atf info hero.atf", "amfkit atf info assets --json"))
    .action(async (inputs, flags) => (await import("./info.ts")).runInfo(inputs, flags));
}

function defineExtract(atf: Command): void {
  const to = new Option("--to <type>", "what to write (default: the output's extension, or png)");
  const codec = new Option("--codec <codec>", "which copy of the picture to use (default: the best)");
  atf
    .command("extract")
    .description("convert textures to PNG, DDS or KTX")
    .argument("<inputs...>", INPUTS)
    .option("-o, --output <path>", "a file, or a folder if it has no extension (default: standard output)")
    .addOption(to.choices(["png", "dds", "ktx"]))
    .addOption(codec.choices(["jxr", "dxt", "etc2", "etc1", "pvrtc"]))
    .option("--face <0-5>", `PNG: one face of a cube, counted as ${FACE_ORDER} (default: all)`, wholeNumber)
    .option("--level <level>", "PNG: this mip level (default: the largest present)", wholeNumber)
    .addOption(new Option("--all-levels", "PNG: every mip level").conflicts("level"))
    .option("--overwrite", "replace files whose names were not given with -o")
    .option("-q, --quiet", "report only problems")
    .addOption(maxOutputBytesFlag())
    .addHelpText(
      "after",
      examples(
        "amfkit atf extract hero.atf -o hero.png",
        "amfkit atf extract assets -o pictures",
        "amfkit atf extract sky.atf --codec etc1 -o sky.ktx",
      ),
    )
    .action(async (inputs, flags) => (await import("./extract.ts")).runExtract(inputs, flags));
}

function defineCreate(atf: Command): void {
  const format = new Option("-f, --format <format>", "3 is DXT1, 5 is DXT5 (default: 5 if there is transparency)");
  atf
    .command("create")
    .description("make a texture from PNG or DDS")
    .argument("<inputs...>", `a PNG or DDS file, - for standard input, or a cube's six PNG files: ${FACE_ORDER}`)
    .addOption(outputFlag())
    .addOption(format.choices(["3", "5", "dxt1", "dxt5"]))
    .option("--no-mipmaps", "store only the full size")
    .addOption(new Option("--atf-version <version>", "the header version (default: 3)").choices(["0", "1", "2", "3"]))
    .addHelpText(
      "after",
      examples(
        "amfkit atf create hero.png -o hero.atf",
        "amfkit atf create hero.dds -o hero.atf",
        "amfkit atf create sky.face[0-5].png -o sky.atf",
      ),
    )
    .action(async (inputs, flags) => (await import("./create.ts")).runCreate(inputs, flags));
}
