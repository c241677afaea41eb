// Makes a command's arguments mean on Windows what they mean elsewhere. It runs just before the command.
import type { Command } from "commander";
import { UsageError } from "../failure.ts";
import { windowsOutputName } from "./output-names.ts";
import { expandWildcards } from "./wildcards.ts";

/**
 * The names of the arguments that hold input files. Other arguments, such as a path or a value, may contain a literal
 * `*`.
 */
const FILE_ARGUMENTS = ["file", "inputs", "first", "second"];

export async function adaptArguments(command: Command): Promise<void> {
  const { output } = command.opts<{ output?: string }>();
  if (output !== undefined) command.setOptionValue("output", windowsOutputName(output));
  for (const [index, argument] of command.registeredArguments.entries()) {
    const typed = command.processedArgs[index];
    if (!FILE_ARGUMENTS.includes(argument.name()) || typed === undefined) continue;
    const files = await expandWildcards([typed].flat());
    if (!argument.variadic && files.length > 1) {
      throw new UsageError(`${typed} matches ${files.length} files, and only one can be given here.`);
    }
    command.processedArgs[index] = argument.variadic ? files : files[0];
  }
}
