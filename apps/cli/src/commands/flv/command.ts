import type { Command } from "commander";
import { examples, inPlaceFlag, outputFlag, withAmfFlags } from "../../flags.ts";

export function defineFlv(program: Command): void {
  const index = program
    .command("flv")
    .description("repair FLV videos")
    .command("index")
    .summary("rebuild the duration and the keyframe index")
    .description("Work out the duration, file size and keyframe index from the tags, and write them into the metadata.")
    .argument("<file>", "the FLV to read, or - for standard input")
    .option("--pictures-only", "leave sequence headers and ends out of the index, as ffmpeg does")
    .addOption(outputFlag())
    .addOption(inPlaceFlag());
  withAmfFlags(index)
    .addHelpText(
      "after",
      examples("amfkit flv index recording.flv -o seekable.flv", "amfkit flv index recording.flv --in-place"),
    )
    .action(async (file, flags) => (await import("./run.ts")).runIndex(file, flags));
}
