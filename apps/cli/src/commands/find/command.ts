import { FORMAT_NAMES } from "@amfkit/files/formats";
import type { Command } from "commander";
import { examples, formatFlag, outputFlag, withAmfFlags } from "../../flags.ts";
import { expandWildcards } from "../../windows/wildcards.ts";

export function defineFind(program: Command): void {
  const command = program
    .command("find")
    .summary("search for a name or a value")
    .description(
      "Print the path and the value of each entry whose name or value has the text in it, exact matches first. " +
        "With several files or a folder, each line starts with its file.",
    )
    .usage("[options] <file...> <text>")
    .argument("<files>", "files or folders to search, or - for standard input")
    .argument("<text...>", "what to look for, in either case")
    .option("--exact", "match only a whole name or value")
    .addOption(formatFlag(FORMAT_NAMES))
    .addOption(outputFlag());
  withAmfFlags(command)
    .addHelpText(
      "after",
      examples("amfkit find save.sol gold", "amfkit find save.sol 1250 --exact", "amfkit find saves/ Ada"),
    )
    .action(async (file, words: string[], flags) => {
      const files = await expandWildcards([file, ...words.slice(0, -1)]);
      return (await import("./run.ts")).runFind(files, words[words.length - 1], flags);
    });
}
