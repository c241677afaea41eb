import { editFlvFile } from "@amfkit/files/flv";
import type { AmfFlags } from "../../amf-options.ts";
import { about } from "../../failure.ts";
import { checkDestination } from "../../io/output.ts";
import { writeResult } from "../../io/write-result.ts";
import { openSource, wrapLike } from "../../source.ts";

interface IndexFlags extends AmfFlags {
  picturesOnly?: boolean;
  output?: string;
  inPlace?: boolean;
}

export async function runIndex(file: string, flags: IndexFlags): Promise<void> {
  const destination = { output: flags.output, inPlace: flags.inPlace, inputs: [file] };
  checkDestination(destination);
  const source = await openSource(file, { ...flags, format: "flv" });
  const rebuildIndex = flags.picturesOnly ? "pictures" : true;
  const pieces = await about(source.name, () => editFlvFile(source.parts, { rebuildIndex }, source.options));
  await writeResult(wrapLike(pieces, source), "flv", destination);
}
