import { type Command, Option } from "commander";
import { classesFlag, examples, maxDepthFlag, maxOutputBytesFlag, outputFlag } from "../../flags.ts";
import { READERS } from "../../formats/table.ts";

export function defineDecode(program: Command): void {
  program
    .command("decode")
    .description("print a file as JSON")
    .argument("<file>", "the file to read, or - for standard input")
    .addOption(new Option("-f, --format <format>", "what the file is").choices(Object.keys(READERS)).default("amf3"))
    .option("--plain", "print ordinary JSON")
    .addOption(outputFlag())
    .addOption(classesFlag())
    .addOption(maxDepthFlag())
    .addOption(maxOutputBytesFlag())
    .addHelpText("after", examples("amfkit decode save.sol --plain"))
    .action(async (file, flags) => (await import("./run.ts")).runDecode(file, flags));
}
