import { type Command, InvalidArgumentError } from "commander";
import { examples, inPlaceFlag, outputFlag, withAmfFlags } from "../../flags.ts";

export function defineFlv(program: Command): void {
  const flv = program.command("flv").description("index and repair FLV videos");

  rewriter(flv, "index")
    .summary("rebuild the duration and the keyframe index")
    .description("Compute the duration, file size and keyframe index from the tags, and write them into the metadata.")
    .addHelpText(
      "after",
      examples("amfkit flv index recording.flv -o seekable.flv", "amfkit flv index recording.flv --in-place"),
    )
    .action(async (file, flags) => (await import("./run.ts")).runIndex(file, flags));

  rewriter(flv, "repair")
    .summary("mend a broken recording, and index it")
    .description(
      "Make timestamps continuous from 0, join appended files, drop damaged bytes, and rebuild the index. " +
        "Each change is listed. Audio and video stay byte for byte.",
    )
    .addHelpText("after", examples("amfkit flv repair recording.flv -o repaired.flv"))
    .action(async (file, flags) => (await import("./run.ts")).runRepair(file, flags));
}

function rewriter(flv: Command, name: string): Command {
  const command = flv
    .command(name)
    .argument("<file>", "the FLV to read, or - for standard input")
    .option("--pictures-only", "leave sequence headers and ends out of the index, as ffmpeg does")
    .option("--max-pause <seconds>", "treat a longer gap in all tracks as a time jump (default: 5)", milliseconds)
    .addOption(outputFlag())
    .addOption(inPlaceFlag());
  return withAmfFlags(command);
}

function milliseconds(seconds: string): number {
  if (/^\d+(\.\d+)?$/.test(seconds)) return Number(seconds) * 1000;
  throw new InvalidArgumentError("Give a number of seconds, such as 30 or 0.5.");
}
