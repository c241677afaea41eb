import { convert } from "@amfkit/files/convert";
import type { FormatName } from "@amfkit/files/formats";
import { describeWrappers } from "@amfkit/files/opener";
import { type EnvelopeFlags, targetOf } from "../../envelope.ts";
import { about } from "../../failure.ts";
import { Load } from "../../heap.ts";
import { checkDestination } from "../../io/output.ts";
import { writeResult } from "../../io/write-result.ts";
import { holdsNoValues, openSource, type SourceFlags } from "../../source.ts";
import { warn } from "../../terminal/messages.ts";

interface ConvertFlags extends SourceFlags, EnvelopeFlags {
  to: FormatName;
  inPlace?: boolean;
}

export async function runConvert(file: string, flags: ConvertFlags): Promise<void> {
  const target = targetOf(flags.to, flags);
  const destination = { output: flags.output, inPlace: flags.inPlace, inputs: [file] };
  checkDestination(destination);
  const source = await openSource(file, flags, { load: Load.TWO_FILES });
  if (!source.reader.codec) throw holdsNoValues(source);
  const bytes = await about(source.name, () => convert(source, target, { ...source.options, onLoss: warn }));
  if (source.wrappers.length > 0) warn(`The wrapping (${describeWrappers(source.wrappers)}) is left out.`);
  await writeResult([bytes], flags.to, destination);
}
