import { formatsOffering } from "@amfkit/files/formats";
import type { Command } from "commander";
import { examples, formatFlag, outputFlag, withAmfFlags } from "../../flags.ts";

export function defineTypes(program: Command): void {
  const command = program
    .command("types")
    .summary("print TypeScript declarations for what files hold")
    .description(
      "Print an interface for each class, save and service that the files show. All samples are merged, " +
        "so more files give better types.",
    )
    .argument("<file...>", "saves, packets or HARs, or - for standard input")
    .addOption(formatFlag(formatsOffering("paths"), "what the files are (default: detected)"))
    .addOption(outputFlag());
  withAmfFlags(command)
    .addHelpText(
      "after",
      examples(
        "amfkit types slot1.sol slot2.sol",
        "amfkit types session.har -o api.ts",
        "amfkit types call.amf reply.amf",
      ),
    )
    .action(async (files, flags) => (await import("./run.ts")).runTypes(files, flags));
}
