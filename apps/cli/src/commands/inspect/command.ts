import { FORMAT_NAMES } from "@amfkit/files/formats";
import type { Command } from "commander";
import { examples, formatFlag, notes, outputFlag, wholeNumber, withAmfFlags } from "../../flags.ts";

const NOTES = notes(
  "Bytes that are valid in no format are shown as damaged AMF only if there is evidence for it, such as a " +
    "legible name or string. A warning then says that the format is a guess.",
  "A terminal gets colours unless NO_COLOR is set. FORCE_COLOR=1 keeps them in a pipe.",
);

export function defineInspect(program: Command): void {
  const command = program
    .command("inspect")
    .summary("show a file as a tree")
    .description("Show a file as a tree. For a damaged file, show everything before the fault.")
    .argument("<file>", "the file to read, or - for standard input")
    .option("--hex", "show which bytes mean what")
    .option("--depth <levels>", "show only this many levels", wholeNumber)
    .option("--full", "do not shorten long text and long runs of bytes")
    .addOption(formatFlag(FORMAT_NAMES))
    .addOption(outputFlag());
  withAmfFlags(command)
    .addHelpText("after", NOTES)
    .addHelpText(
      "after",
      examples("amfkit inspect save.sol --depth 2", "amfkit inspect broken.amf --hex --format amf3"),
    )
    .action(async (file, flags) => (await import("./run.ts")).runInspect(file, flags));
}
