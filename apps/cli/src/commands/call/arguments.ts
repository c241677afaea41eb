import { atEdge, DEFAULT_MAX_DEPTH } from "@amfkit/amf/codec";
import { about, Failure, messageOf, UsageError } from "../../failure.ts";
import { readInput } from "../../io/input.ts";
import { fromPlain, parseJson, readJson } from "../../json-input.ts";

/** The call's arguments, from the command line or from the file of `--args`. */
export async function argumentsOf(words: string[], flags: { args?: string; maxDepth?: number }): Promise<unknown[]> {
  const { args: file, maxDepth = DEFAULT_MAX_DEPTH } = flags;
  if (file === undefined) return words.map((word, index) => argumentIn(word, `Argument ${index + 1}`, maxDepth));
  if (words.length > 0) throw new UsageError("Give the arguments either on the command line or with --args.");
  const input = await readInput(file);
  const json = readJson(input);
  if (!Array.isArray(json)) throw new Failure(`${input.name} must hold a JSON array, with an item for each argument.`);
  return about(input.name, () => fromPlain(json, maxDepth) as unknown[]);
}

function argumentIn(word: string, name: string, maxDepth: number): unknown {
  let json: unknown;
  try {
    json = parseJson(word, name);
  } catch (error) {
    const hint = /^\s*[[{"]/.test(word) ? "" : ` A string needs quotes that survive the shell: '"text"'.`;
    throw new UsageError(messageOf(error) + hint);
  }
  try {
    return fromPlain(json, maxDepth);
  } catch (error) {
    throw new UsageError(`${name}: ${messageOf(atEdge(error))}`);
  }
}
