import { formatsOffering } from "@amfkit/files/formats";
import type { Command } from "commander";
import { examples, formatFlag, inPlaceFlag, outputFlag, withAmfFlags } from "../../flags.ts";

export function defineRename(program: Command): void {
  const command = program
    .command("rename")
    .summary("give one entry another name")
    .description("Give one entry another name. It keeps its value and its position.")
    .argument("<file>", "the file to read, or - for standard input")
    .argument("<path>", "such as player.coins")
    .argument("<name>", "the new name, such as gold")
    .addOption(formatFlag(formatsOffering("paths")))
    .addOption(outputFlag())
    .addOption(inPlaceFlag());
  withAmfFlags(command)
    .addHelpText("after", examples("amfkit rename save.sol player.coins gold --in-place"))
    .action(async (file, path, name, flags) => (await import("./run.ts")).runRename(file, path, name, flags));
}
