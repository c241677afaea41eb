import { formatsOffering } from "@amfkit/files/formats";
import type { Command } from "commander";
import { examples, formatFlag, inPlaceFlag, notes, outputFlag, withAmfFlags } from "../../flags.ts";

const NOTES = notes(
  "In an array with holes, later items keep their indexes. If a name occurs twice in one object, both members " +
    "are removed.",
);

export function defineDelete(program: Command): void {
  const command = program
    .command("delete")
    .summary("remove one value")
    .description("Remove one value. Later items of a list move up. Other places that share the value keep it.")
    .argument("<file>", "the file to read, or - for standard input")
    .argument("<path>", 'such as player.items[2]["full name"]')
    .addOption(formatFlag(formatsOffering("paths")))
    .addOption(outputFlag())
    .addOption(inPlaceFlag());
  withAmfFlags(command)
    .addHelpText("after", NOTES)
    .addHelpText(
      "after",
      examples(
        "amfkit delete save.sol player.curse --in-place",
        "amfkit delete save.sol 'player.items[2]' -o edited.sol",
      ),
    )
    .action(async (file, path, flags) => (await import("./run.ts")).runDelete(file, path, flags));
}
