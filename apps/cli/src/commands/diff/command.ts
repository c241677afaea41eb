import { FORMAT_NAMES } from "@amfkit/files/formats";
import type { Command } from "commander";
import { examples, formatFlag, ignoreFlag, notes, outputFlag, withAmfFlags } from "../../flags.ts";

const NOTES = notes(
  "A change inside a shared object is reported once. If you compare a single file with a ZIP, a localStorage " +
    "dump or a HAR, diff uses the container's only part, or the part that has the single file's name.",
);

export function defineDiff(program: Command): void {
  const command = program
    .command("diff")
    .summary("show what differs between two files")
    .description("Print a line for each value that differs: its path, what it is in the first file, and in the second.")
    .argument("<first>", "the earlier file, or - for standard input")
    .argument("<second>", "the later file, or - for standard input")
    .addOption(ignoreFlag())
    .option("--first <path>", "compare only this part or value of the first file")
    .option("--second <path>", "compare only this part or value of the second file")
    .option("--exit-code", "exit with 1 if they differ")
    .addOption(formatFlag(FORMAT_NAMES, "what both files are (default: detected)"))
    .addOption(outputFlag());
  withAmfFlags(command)
    .addHelpText("after", NOTES)
    .addHelpText(
      "after",
      examples(
        "amfkit diff before.sol after.sol",
        "amfkit diff old.amf new.amfx --exit-code",
        `amfkit diff saves.zip saves.zip --first '["a.sol"]' --second '["b.sol"]'`,
      ),
    )
    .action(async (first, second, flags) => (await import("./run.ts")).runDiff(first, second, flags));
}
