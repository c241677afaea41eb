import { describeWrappers } from "@amfkit/opener";
import { about } from "../../failure.ts";
import { openSource, type SourceFlags } from "../../formats/source.ts";
import { READERS } from "../../formats/table.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { say } from "../../terminal/messages.ts";

export async function runDecode(file: string, flags: SourceFlags & { output?: string }): Promise<void> {
  const destination = { output: flags.output, inputs: [file] };
  checkDestination(destination);
  const source = await openSource(file, flags);
  const json = await about(source.name, async () => (await READERS[source.format]()).decode(source));
  if (source.wrappers.length > 0 && !flags.plain) {
    say(`The document leaves out the wrapping (${describeWrappers(source.wrappers)}). "encode --like" puts it back.`);
  }
  await writeOutput(json, destination);
}
