// What set, delete and rename share: from a file and a path to the written result.
import { atPath, type Changed, type FileOptions } from "@amfkit/files";
import type { Place } from "@amfkit/files/formats";
import { pathText } from "@amfkit/files/outline";
import { about } from "./failure.ts";
import { checkDestination } from "./io/output.ts";
import { writeResult } from "./io/write-result.ts";
import { pathArgument } from "./path-argument.ts";
import { holdsNoValues, openSource, type SourceFlags, wrapLike } from "./source.ts";
import { say } from "./terminal/messages.ts";

export interface EditFlags extends SourceFlags {
  output?: string;
  inPlace?: boolean;
}

/**
 * Applies `change` to the value at `path`, and writes the result. Errors name the file, and suggest a similar path if
 * `path` does not exist.
 */
export async function editFile(
  file: string,
  path: string,
  flags: EditFlags,
  change: (place: Place, options: FileOptions) => Changed,
): Promise<void> {
  const steps = pathArgument(path);
  const destination = { output: flags.output, inPlace: flags.inPlace, inputs: [file] };
  checkDestination(destination);
  const source = await openSource(file, flags);
  const { name, content, options } = source;
  if (!content.placeOf) throw holdsNoValues(source);
  const { pieces, isAdded } = await about(name, () =>
    atPath(content, steps, options, (place) => change(place, options)),
  );
  // A misspelt name would otherwise look like success.
  if (isAdded) say(`${pathText(steps)} was not there, and is added.`);
  await writeResult(wrapLike(pieces, source), source.format, destination);
}
