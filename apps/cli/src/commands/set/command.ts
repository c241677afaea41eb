import { formatsOffering } from "@amfkit/files/formats";
import type { Command } from "commander";
import { examples, formatFlag, inPlaceFlag, outputFlag, withAmfFlags } from "../../flags.ts";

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
