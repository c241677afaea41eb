import { Item, MOST_MATCHES, pathText, Search, valueText } from "@amfkit/files/outline";
import { errorOf, safeText } from "@amfkit/files/text";
import { about, codeOf, Failure, messageOf, UsageError } from "../../failure.ts";
import { Load } from "../../heap.ts";
import { inChunks } from "../../io/lines.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { openSource, type SourceFlags } from "../../source.ts";
import { say, warn } from "../../terminal/messages.ts";
import { filesIn, isFolder } from "./files.ts";

const LONGEST_VALUE = 200;

interface FindFlags extends SourceFlags {
  exact?: boolean;
  output?: string;
}

interface Line {
  rank: number;
  text: string;
}

export async function runFind(paths: string[], text: string, flags: FindFlags): Promise<void> {
  if (text === "" && !flags.exact) throw new UsageError("The text to find is empty.");
  const fail = (error: unknown): void => {
    say(messageOf(error));
    process.exitCode = 1;
  };
  const files = filesIn(paths, fail);
  const destination = { output: flags.output, inputs: files.map(({ file }) => file) };
  checkDestination(destination);

  const finder = { query: flags.exact ? `"${text}"` : text, flags, fail };
  const isOneOfSeveral = paths.length > 1 || isFolder(paths[0]);
  let lines: Line[] = [];
  let isCapped = false;
  for (const { file, isInFolder } of files) {
    try {
      const found = await searchFile(file, isOneOfSeveral, finder);
      lines = lines.concat(found.lines).sort((a, b) => a.rank - b.rank);
      isCapped ||= found.isCapped || lines.length > MOST_MATCHES;
      lines.splice(MOST_MATCHES);
    } catch (error) {
      if (!(error instanceof Failure) || !isOneOfSeveral) throw error;
      if (isInFolder && isOfAnotherKind(error)) say(`Skipped ${error.message}`);
      else fail(error);
    }
  }
  await writeOutput(inChunks(lines.map((line) => line.text)), destination);
  if (isCapped) warn(`Only the best ${MOST_MATCHES} matches are shown.`);
  if (lines.length === 0) say("Nothing matches.");
}

/** A damaged file is searched as far as it can be read, and `fail` is told. */
async function searchFile(
  file: string,
  isOneOfSeveral: boolean,
  { query, flags, fail }: { query: string; flags: FindFlags; fail(error: unknown): void },
): Promise<{ lines: Line[]; isCapped: boolean }> {
  const { name, content, options } = await openSource(file, flags, { load: Load.ONE_READING, isOneOfSeveral });
  return about(name, () => {
    const { root, problem } = content.outline({ bare: true });
    if (problem?.code === "LIMIT_EXCEEDED") throw errorOf(problem);
    if (problem) fail(`${name}: ${messageOf(problem)}`);
    const { matches, isCapped } = new Search(new Item(root), query, options);
    const start = isOneOfSeveral ? `${safeText(file)}\t` : "";
    const lines = matches.map(({ rank, path, value }) => {
      // A slice of a long text would keep all of it in memory.
      return { rank, text: Buffer.from(`${start}${pathText(path)}\t${valueText(value, LONGEST_VALUE)}`).toString() };
    });
    return { lines, isCapped };
  });
}

function isOfAnotherKind(error: unknown): boolean {
  return error instanceof Error && (codeOf(error) === "UNKNOWN_FORMAT" || isOfAnotherKind(error.cause));
}
