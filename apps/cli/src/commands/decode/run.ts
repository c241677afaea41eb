import { describeWrappers } from "@amfkit/files/opener";
import { about } from "../../failure.ts";
import { Load } from "../../heap.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { openSource, type SourceFlags } from "../../source.ts";
import { say } from "../../terminal/messages.ts";

interface DecodeFlags extends SourceFlags {
  plain?: boolean;
  compact?: boolean;
  output?: string;
}

export async function runDecode(file: string, flags: DecodeFlags): Promise<void> {
  const destination = { output: flags.output, inputs: [file] };
  checkDestination(destination);
  const source = await openSource(file, flags, { load: flags.plain ? Load.WITH_OUTPUT : Load.ONE_READING });
  const json = await about(source.name, () => source.content.json({ plain: flags.plain, compact: flags.compact }));
  if (source.wrappers.length > 0 && !flags.plain) {
    say(`The document leaves out the wrapping (${describeWrappers(source.wrappers)}). "encode --like" puts it back.`);
  }
  await writeOutput(json, destination);
}
