import type { Warning } from "@amfkit/files";
import { TypeSurvey } from "@amfkit/files/types";
import { amfOptions } from "../../amf-options.ts";
import { about } from "../../failure.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { holdsNoValues, openSource, type SourceFlags } from "../../source.ts";

interface TypesFlags extends SourceFlags {
  output?: string;
}

/**
 * An unreadable file fails the whole run, because nothing in the generated types would show that a sample was left out.
 */
export async function runTypes(files: string[], flags: TypesFlags): Promise<void> {
  const destination = { output: flags.output, inputs: files };
  checkDestination(destination);
  const survey = new TypeSurvey(await amfOptions(flags));
  for (const file of files) {
    const source = await openSource(file, flags, { documents: true });
    const { name, options } = source;
    const onWarning = (warning: Warning): void =>
      options.onWarning?.({ ...warning, message: `${name}: ${warning.message}` });
    if (!(await about(name, () => survey.add(source, { ...options, onWarning })))) throw holdsNoValues(source);
  }
  await writeOutput(survey.finish(), destination);
}
