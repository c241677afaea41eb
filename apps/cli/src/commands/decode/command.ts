import { FORMAT_NAMES } from "@amfkit/files/formats";
import type { Command } from "commander";
import { compactFlag, examples, formatFlag, notes, outputFlag, withAmfFlags } from "../../flags.ts";

const NOTES = notes(
  "For an ATF texture or an FLV, decode prints a description of the file, which encode does not accept.",
);

export function defineDecode(program: Command): void {
  const command = program
    .command("decode")
    .summary("print a file as JSON")
    .description("Print a file as a JSON document, from which encode gives the same bytes back.")
    .argument("<file>", "the file to read, or - for standard input")
    .option("--plain", "print ordinary JSON, without classes and wire details")
    .addOption(compactFlag())
    .addOption(formatFlag(FORMAT_NAMES))
    .addOption(outputFlag());
  withAmfFlags(command)
    .addHelpText("after", NOTES)
    .addHelpText(
      "after",
      examples(
        "amfkit decode save.sol -o save.json",
        "amfkit decode --plain response.amf",
        "echo 0a0b010361040101 | amfkit decode --plain -",
      ),
    )
    .action(async (file, flags) => (await import("./run.ts")).runDecode(file, flags));
}
