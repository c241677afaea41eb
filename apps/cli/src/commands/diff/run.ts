import { type Difference, differencesBetween, Item, pathText, sidesOf } from "@amfkit/files/outline";
import { errorOf } from "@amfkit/files/text";
import { amfOptions } from "../../amf-options.ts";
import { about, UsageError } from "../../failure.ts";
import { Load } from "../../heap.ts";
import { inChunks } from "../../io/lines.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { patternArgument } from "../../pattern-argument.ts";
import { openSource, type SourceFlags } from "../../source.ts";

const LONGEST_VALUE = 200;

interface DiffFlags extends SourceFlags {
  ignore?: string[];
  exitCode?: boolean;
  output?: string;
}

export async function runDiff(first: string, second: string, flags: DiffFlags): Promise<void> {
  if (first === "-" && second === "-") throw new UsageError("Only one of the files can be standard input.");
  const ignore = (flags.ignore ?? []).map(patternArgument);
  const destination = { output: flags.output, inputs: [first, second] };
  checkDestination(destination);
  const [a, b] = [await rootOf(first, flags), await rootOf(second, flags)];
  const differences = differencesBetween(a, b, await amfOptions(flags, Load.TWO_FILES)).filter(
    ({ path }) => !ignore.some((pattern) => pattern.covers(path)),
  );
  if (flags.exitCode && differences.length > 0) process.exitCode = 1;
  await writeOutput(inChunks(linesOf(differences)), destination);
}

/** A damaged file is refused: all that follows the fault would look removed. */
async function rootOf(file: string, flags: DiffFlags): Promise<Item> {
  const { name, content } = await openSource(file, flags, { load: Load.TWO_FILES, isOneOfSeveral: true });
  return about(name, () => {
    const { root, problem } = content.outline({ bare: true });
    if (problem) throw errorOf(problem);
    return new Item(root);
  });
}

function* linesOf(differences: Difference[]): Generator<string> {
  for (const each of differences) yield [pathText(each.path), ...sidesOf(each, LONGEST_VALUE)].join("\t");
}
