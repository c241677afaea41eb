import { getAt, type PathStep } from "@amfkit/amf/document";
import { about } from "../../failure.ts";
import type { AmfFormat } from "../../flags.ts";
import { readContent, rootOf } from "../../formats/content.ts";
import { documentOf } from "../../formats/documents.ts";
import { pathArgument } from "../../formats/path-argument.ts";
import { type OpenedSource, openAmfSource, type SourceFlags } from "../../formats/source.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { plainJson } from "../../json/plain.ts";
import { writeJson } from "../../json/write-json.ts";

interface GetFlags extends SourceFlags {
  exact?: boolean;
  output?: string;
}

const ABSENT = Symbol("absent");

export async function runGet(file: string, path: string, flags: GetFlags): Promise<void> {
  const steps = pathArgument(path);
  const destination = { output: flags.output, inputs: [file] };
  checkDestination(destination);
  const source = await openAmfSource(file, flags);
  await writeOutput(await about(source.name, () => jsonAt(source, steps, flags)), destination);
}

async function jsonAt(source: OpenedSource<AmfFormat>, steps: PathStep[], flags: GetFlags): Promise<Iterable<string>> {
  const { format, bytes, options } = source;
  const value = flags.exact ? ABSENT : steps.reduce(childOf, rootOf(await readContent(format, bytes, options)));
  if (value !== ABSENT) return plainJson(value, flags);
  // The document knows a few places that the values do not, and says what there is instead of a missing one.
  return writeJson(getAt(await documentOf(format, bytes, options), steps), flags);
}

function childOf(parent: unknown, step: PathStep): unknown {
  if (parent instanceof Map) return entryOf([...parent], String(step));
  const isOwn =
    typeof parent === "object" && parent !== null && Object.prototype.propertyIsEnumerable.call(parent, step);
  return isOwn ? (parent as Record<PathStep, unknown>)[step] : ABSENT;
}

/** As in documents: by its key, or as `$key3` and `$value3` by its position. */
function entryOf(entries: [unknown, unknown][], step: string): unknown {
  const named = entries.findLast(
    ([key]) => (typeof key === "string" || typeof key === "number") && String(key) === step,
  );
  if (named) return named[1];
  const [, half, position] = /^\$(key|value)(\d+)$/.exec(step) ?? [];
  const entry = entries[Number(position)];
  return entry ? entry[half === "key" ? 0 : 1] : ABSENT;
}
