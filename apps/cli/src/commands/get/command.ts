import { FORMAT_NAMES } from "@amfkit/files/formats";
import type { Command } from "commander";
import { compactFlag, examples, formatFlag, outputFlag, withAmfFlags } from "../../flags.ts";

export function defineGet(program: Command): void {
  const command = program
    .command("get")
    .summary("print one value")
    .description("Print one value as ordinary JSON. A path starts inside a save's data, or at a packet's messages.")
    .argument("<file>", "the file to read, or - for standard input")
    .argument("<path>", 'such as player.items[2]["full name"], or . for everything')
    .option("--exact", "print the node of the exact document, with its class and wire details")
    .addOption(compactFlag())
    .addOption(formatFlag(FORMAT_NAMES))
    .addOption(outputFlag());
  withAmfFlags(command)
    .addHelpText(
      "after",
      examples("amfkit get save.sol player.coins", "amfkit get response.amf 'messages[0].value.body' --exact"),
    )
    .action(async (file, path, flags) => (await import("./run.ts")).runGet(file, path, flags));
}
