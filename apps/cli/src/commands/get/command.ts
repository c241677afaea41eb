import { FORMAT_NAMES } from "@amfkit/files/formats";
import type { Command } from "commander";
import { compactFlag, examples, formatFlag, notes, outputFlag, withAmfFlags } from "../../flags.ts";

const NOTES = notes(
  "A path continues into a ByteArray or string that holds AMF. If that AMF is a single value, such as XML, add " +
    ".value to the path. In a ByteArray that holds no AMF, an index selects one byte.",
  "In a texture or a Diffusion capture, get prints what inspect shows at the path. If a path does not exist, " +
    "the error suggests the nearest one that does.",
);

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
    .addHelpText("after", NOTES)
    .addHelpText(
      "after",
      examples("amfkit get save.sol player.coins", "amfkit get response.amf 'messages[0].value.body' --exact"),
    )
    .action(async (file, path, flags) => (await import("./run.ts")).runGet(file, path, flags));
}
