import { FORMAT_NAMES } from "@amfkit/files/formats";
import type { Command } from "commander";
import { examples, formatFlag, notes, outputFlag, withAmfFlags } from "../../flags.ts";
import { expandWildcards } from "../../windows/wildcards.ts";

const NOTES = notes(
  "Text of eight or more hex digits also finds a ByteArray that contains those bytes, and a path finds its " +
    "value. --exact still ignores case. A shared object is found once, at the place where the file stores it.",
  "AMF inside ByteArrays and strings is searched up to 16 levels deep. A string of fewer than 1,024 characters " +
    "is decoded only if it starts like an object, an array, a save or compressed data.",
  "A folder is searched to any depth, and files of other kinds in it are skipped. Values are cut after 200 " +
    "characters, and only the best 100,000 matches are printed.",
);

export function defineFind(program: Command): void {
  const command = program
    .command("find")
    .summary("search for a name or a value")
    .description(
      "Print the path and the value of each entry whose name or value contains the text, exact matches first. " +
        "With several files or a folder, each line starts with its file.",
    )
    .usage("[options] <file...> <text>")
    .argument("<files>", "files or folders to search, or - for standard input")
    .argument("<text...>", "what to look for, ignoring case")
    .option("--exact", "match only a whole name or value")
    .addOption(formatFlag(FORMAT_NAMES))
    .addOption(outputFlag());
  withAmfFlags(command)
    .addHelpText("after", NOTES)
    .addHelpText(
      "after",
      examples("amfkit find save.sol gold", "amfkit find save.sol 1250 --exact", "amfkit find saves/ Ada"),
    )
    .action(async (file, words: string[], flags) => {
      const files = await expandWildcards([file, ...words.slice(0, -1)]);
      return (await import("./run.ts")).runFind(files, words[words.length - 1], flags);
    });
}
