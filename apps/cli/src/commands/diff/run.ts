import {
  type Difference,
  differencesBetween,
  follow,
  Item,
  itemOfPart,
  type PartOutline,
  partLike,
  pathText,
  sidesOf,
  targetOf,
} from "@amfkit/files/outline";
import { counted, errorOf } from "@amfkit/files/text";
import { amfOptions } from "../../amf-options.ts";
import { about, Failure, UsageError } from "../../failure.ts";
import { Load } from "../../heap.ts";
import { inChunks } from "../../io/lines.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { pathArgument } from "../../path-argument.ts";
import { patternArgument } from "../../pattern-argument.ts";
import { openSource, type SourceFlags } from "../../source.ts";
import { say } from "../../terminal/messages.ts";

const LONGEST_VALUE = 200;

interface DiffFlags extends SourceFlags {
  ignore?: string[];
  first?: string;
  second?: string;
  exitCode?: boolean;
  output?: string;
}

interface Side {
  name: string;
  item: Item;
  /** The parts of a container, unless --first or --second selects something inside it. */
  parts: readonly PartOutline[] | undefined;
}

export async function runDiff(first: string, second: string, flags: DiffFlags): Promise<void> {
  if (first === "-" && second === "-") throw new UsageError("Only one of the files can be standard input.");
  const ignore = (flags.ignore ?? []).map(patternArgument);
  const destination = { output: flags.output, inputs: [first, second] };
  checkDestination(destination);
  const [a, b] = [await sideOf(first, flags.first, flags), await sideOf(second, flags.second, flags)];
  const differences = differencesBetween(itemToCompare(a, b, "--first"), itemToCompare(b, a, "--second"), {
    ...(await amfOptions(flags, Load.TWO_FILES)),
    isIgnored: ignore.length > 0 ? (path) => ignore.some((pattern) => pattern.covers(path)) : undefined,
  });
  if (flags.exitCode && differences.length > 0) process.exitCode = 1;
  await writeOutput(inChunks(linesOf(differences)), destination);
}

/** A damaged file is refused: all that follows the fault would look removed. */
async function sideOf(file: string, at: string | undefined, flags: DiffFlags): Promise<Side> {
  const steps = pathArgument(at ?? "");
  const { name, content, options } = await openSource(file, flags, {
    documents: true,
    load: Load.TWO_FILES,
    isOneOfSeveral: true,
  });
  return about(name, () => {
    const { root, problem, parts } = content.outline({ bare: true, quiet: steps.length > 0 });
    if (problem) throw errorOf(problem);
    const { items, path } = follow(new Item(root), steps, options);
    if (path.length < steps.length)
      throw new Error(`There is no value at ${pathText(steps.slice(0, path.length + 1))}.`);
    const item = targetOf(items[items.length - 1]);
    if (item.node.type === "unreadable") throw new Error(`${pathText(steps)}: ${item.node.text}`);
    return { name, item, parts: steps.length === 0 ? parts : undefined };
  });
}

/**
 * If a container is compared with a single file, returns the container's matching part. Otherwise every value would
 * differ.
 */
function itemToCompare({ name, item, parts }: Side, other: Side, flag: string): Item {
  if (!parts?.length || other.parts) return item;
  const part = partLike(parts, other.item.node, other.name);
  if (!part)
    throw new Failure(
      `${name} holds ${counted(parts.length, "file")}. Name one with ${flag}, such as ${pathText(parts[0].path)}`,
    );
  say(`Of ${name}, only ${pathText(part.path)} is compared.`);
  return itemOfPart(item, part.path) as Item;
}

function* linesOf(differences: Difference[]): Generator<string> {
  for (const each of differences) yield [pathText(each.path), ...sidesOf(each, LONGEST_VALUE)].join("\t");
}
