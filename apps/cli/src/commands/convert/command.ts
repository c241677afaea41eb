import { formatsOffering } from "@amfkit/files/formats";
import { type Command, Option } from "commander";
import { examples, formatFlag, inPlaceFlag, notes, outputFlag, withAmfFlags, withEnvelopeFlags } from "../../flags.ts";

const NOTES = notes(
  "AMF0 output gets the reference numbering of ActionScript 3 if you give --amf0-references as3, or if the " +
    "input has that numbering and keeps its format. Otherwise it gets the usual numbering, with a warning if the " +
    "choice affects the bytes.",
);

export function defineConvert(program: Command): void {
  const command = program
    .command("convert")
    .summary("write a file in another format")
    .description("Write a file's values in another format. Whatever is lost on the way is named on standard error.")
    .argument("<file>", "the file to read, or - for standard input")
    .addOption(new Option("-t, --to <format>", "what to write").choices(formatsOffering("codec")).makeOptionMandatory())
    .addOption(formatFlag(formatsOffering("codec")))
    .addOption(outputFlag())
    .addOption(inPlaceFlag());
  withAmfFlags(withEnvelopeFlags(command))
    .addHelpText("after", NOTES)
    .addHelpText(
      "after",
      examples(
        "amfkit convert request.amf --to amfx",
        "amfkit convert value.amf0 --to amf3 -o value.amf3",
        "amfkit convert old.sol --to sol --amf-version 3 -o new.sol",
      ),
    )
    .action(async (file, flags) => (await import("./run.ts")).runConvert(file, flags));
}
