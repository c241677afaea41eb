import { jsonIn } from "@amfkit/files";
import { about } from "../../failure.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { pathArgument } from "../../path-argument.ts";
import { openSource, type SourceFlags } from "../../source.ts";

interface GetFlags extends SourceFlags {
  exact?: boolean;
  compact?: boolean;
  output?: string;
}

export async function runGet(file: string, path: string, flags: GetFlags): Promise<void> {
  const steps = pathArgument(path);
  const destination = { output: flags.output, inputs: [file] };
  checkDestination(destination);
  const source = await openSource(file, flags, { documents: true });
  await writeOutput(
    await about(source.name, () => jsonIn(source.content, steps, { ...flags, ...source.options })),
    destination,
  );
}
