import { ClassRegistry, decode } from "@amfkit/amf";
import { atEdge, DEFAULT_MAX_DEPTH } from "@amfkit/amf/codec";
import { fromDocument, hasDocumentTags } from "@amfkit/amf/document";
import { about, Failure, messageOf, UsageError } from "../../failure.ts";
import { readInput } from "../../io/input.ts";
import { fromPlain, parseJson, readJson } from "../../json-input.ts";

interface ArgumentOptions {
  args?: string;
  maxDepth?: number;
  registry?: ClassRegistry;
}

/** The call's arguments, from the command line or from the file of `--args`. */
export async function argumentsOf(words: string[], options: ArgumentOptions): Promise<unknown[]> {
  const { args: file, maxDepth = DEFAULT_MAX_DEPTH } = options;
  if (file === undefined) {
    const nameOf = (index: number): string => `Argument ${index + 1}`;
    const list = words.map((word, index) => jsonIn(word, nameOf(index)));
    if (hasDocumentTags(list)) return asUsage("The arguments", () => fromNotation(list, options));
    return list.map((json, index) => asUsage(nameOf(index), () => fromPlain(json, maxDepth)));
  }
  if (words.length > 0) throw new UsageError("Give the arguments either on the command line or with --args.");
  const input = await readInput(file);
  const json = readJson(input);
  if (!Array.isArray(json)) throw new Failure(`${input.name} must hold a JSON array, with an item for each argument.`);
  return about(input.name, () =>
    hasDocumentTags(json) ? fromNotation(json, options) : (fromPlain(json, maxDepth) as unknown[]),
  );
}

function jsonIn(word: string, name: string): unknown {
  try {
    return parseJson(word, name);
  } catch (error) {
    const hint = /^\s*[[{"]/.test(word) ? "" : ` A string needs quotes that survive the shell: '"text"'.`;
    throw new UsageError(messageOf(error) + hint);
  }
}

function asUsage<Value>(name: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw new UsageError(`${name}: ${messageOf(atEdge(error))}`);
  }
}

/**
 * Builds arguments from document notation. The classes of `--classes` could change the values, so they are used only if
 * an externalizable needs them.
 */
function fromNotation(value: unknown[], { maxDepth, registry }: ArgumentOptions): unknown[] {
  const bytes = fromDocument({ amfkit: 1, format: "amf3", value }, { maxDepth });
  try {
    return decode(bytes, { maxDepth, registry: new ClassRegistry() }) as unknown[];
  } catch {
    return decode(bytes, { maxDepth, registry }) as unknown[];
  }
}
