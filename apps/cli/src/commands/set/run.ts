import { formatPath, type Json } from "@amfkit/amf/document";
import { setValue } from "@amfkit/files";
import { checkDestination } from "../../io/output.ts";
import { writeResult } from "../../io/write-result.ts";
import { pathArgument } from "../../path-argument.ts";
import { changeIn, openSource, type SourceFlags, wrapLike } from "../../source.ts";
import { say } from "../../terminal/messages.ts";
import { stringArgument, valueArgument } from "./value-argument.ts";

interface SetFlags extends SourceFlags {
  string?: boolean;
  output?: string;
  inPlace?: boolean;
}

export async function runSet(file: string, path: string, text: string, flags: SetFlags): Promise<void> {
  const steps = pathArgument(path);
  const destination = { output: flags.output, inPlace: flags.inPlace, inputs: [file] };
  checkDestination(destination);
  const source = await openSource(file, flags);
  const nodeFor = (old: Json | undefined): Json => (flags.string ? stringArgument : valueArgument)(text, old);
  const { pieces, isAdded } = await changeIn(source, steps, (place) => setValue(place, nodeFor, source.options));
  // A misspelt name would otherwise look like success.
  if (isAdded) say(`${formatPath(steps)} was not there, and is added.`);
  await writeResult(wrapLike(pieces, source), source.format, destination);
}
