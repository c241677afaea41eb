import { deleteValue } from "@amfkit/files";
import { checkDestination } from "../../io/output.ts";
import { writeResult } from "../../io/write-result.ts";
import { pathArgument } from "../../path-argument.ts";
import { changeIn, openSource, type SourceFlags, wrapLike } from "../../source.ts";

interface DeleteFlags extends SourceFlags {
  output?: string;
  inPlace?: boolean;
}

export async function runDelete(file: string, path: string, flags: DeleteFlags): Promise<void> {
  const steps = pathArgument(path);
  const destination = { output: flags.output, inPlace: flags.inPlace, inputs: [file] };
  checkDestination(destination);
  const source = await openSource(file, flags);
  const { pieces } = await changeIn(source, steps, (place) => deleteValue(place, source.options));
  await writeResult(wrapLike(pieces, source), source.format, destination);
}
