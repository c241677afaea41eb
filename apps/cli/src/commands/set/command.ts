import { formatsOffering } from "@amfkit/files/formats";
import type { Command } from "commander";
import { examples, formatFlag, inPlaceFlag, notes, outputFlag, withAmfFlags } from "../../flags.ts";

const NOTES = notes(
  "A value that is not JSON is taken as a string if it replaces text. The same holds if it replaces null or " +
    "adds an entry, unless it looks like a mistyped number or literal, such as 007 or True. A value that starts " +
    "with a bracket or a quote must be valid JSON.",
  "To replace a date, give 2011-10-19T13:25:08Z (a space may stand for the T) or milliseconds since 1970. To " +
    "replace a ByteArray, give pairs of hex digits, so that 1234 is two bytes. To replace either with another " +
    "type, give null, JSON in quotes or brackets, or --string.",
  "When ordinary JSON replaces a list, each item takes its class from the old item at the same position, or " +
    "else from an old item with the same member names. If the list changes in length or in more than one item, a " +
    "changed item stops being shared: other places that refer to it keep the old item, and set says so. A value " +
    "with a document's tags takes nothing from the old value.",
  "A small Flex message that is replaced with ordinary JSON is written in its long form. If a name occurs twice " +
    "in one object, both members are set. A hex dump is written back in the layout of xxd.",
);

export function defineSet(program: Command): void {
  const command = program
    .command("set")
    .summary("change or add one value")
    .description("Change or add one value, and keep everything else as it is, compression included.")
    .argument("<file>", "the file to read, or - for standard input")
    .argument("<path>", 'such as player.items[2]["full name"]')
    .argument("<value>", "JSON, or a bare word for a string")
    .option("-s, --string", "take the value as a string, whatever it looks like")
    .addOption(formatFlag(formatsOffering("paths")))
    .addOption(outputFlag())
    .addOption(inPlaceFlag());
  withAmfFlags(command)
    .addHelpText("after", NOTES)
    .addHelpText(
      "after",
      examples(
        "amfkit set save.sol player.coins 500 --in-place",
        "amfkit set save.sol player.name Ada -o edited.sol",
        `amfkit set save.sol 'player.items[2]' '{"name": "rope"}' --in-place`,
      ),
    )
    .action(async (file, path, value, flags) => (await import("./run.ts")).runSet(file, path, value, flags));
}
