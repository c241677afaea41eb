import { editFlvFile, repairFlvFile } from "@amfkit/files/flv";
import type { AmfFlags } from "../../amf-options.ts";
import { about } from "../../failure.ts";
import { checkDestination } from "../../io/output.ts";
import { writeResult } from "../../io/write-result.ts";
import { openSource, type Source, wrapLike } from "../../source.ts";
import { say, warn } from "../../terminal/messages.ts";

/** The warnings of faults that a repair mends. */
const MENDABLE = new Set([
  "APPENDED_FILE",
  "BACK_POINTER",
  "CUT_TAG",
  "DAMAGED_TAG",
  "STRAY_TIME",
  "TIME_GOES_BACK",
  "TIME_JUMPS",
  "TIME_WRAPS",
]);

interface FlvFlags extends AmfFlags {
  picturesOnly?: boolean;
  maxPause?: number;
  output?: string;
  inPlace?: boolean;
}

export async function runIndex(file: string, flags: FlvFlags): Promise<void> {
  let needsRepair = false;
  await rewrite(file, flags, ({ parts, options }, rebuildIndex) => {
    const onWarning: typeof options.onWarning = (warning) => {
      needsRepair ||= MENDABLE.has(warning.code);
      options.onWarning?.(warning);
    };
    return editFlvFile(parts, { rebuildIndex }, { ...options, onWarning, maxPause: flags.maxPause });
  });
  if (needsRepair) warn('Only the metadata was changed. Run "amfkit flv repair" to mend the tags too.');
}

export async function runRepair(file: string, flags: FlvFlags): Promise<void> {
  let isHealthy = true;
  const onChange = ({ message }: { message: string }): void => {
    isHealthy = false;
    say(message);
  };
  await rewrite(file, flags, ({ parts, options }, rebuildIndex) =>
    repairFlvFile(parts, { ...options, rebuildIndex, onChange, maxPause: flags.maxPause }),
  );
  if (isHealthy) say("The tags needed no repair. The duration and the index were rebuilt.");
}

async function rewrite(
  file: string,
  flags: FlvFlags,
  piecesOf: (source: Source, rebuildIndex: true | "pictures") => Iterable<Uint8Array>,
): Promise<void> {
  const destination = { output: flags.output, inPlace: flags.inPlace, inputs: [file] };
  checkDestination(destination);
  const source = await openSource(file, { ...flags, format: "flv" });
  const pieces = await about(source.name, () => piecesOf(source, flags.picturesOnly ? "pictures" : true));
  await writeResult(wrapLike(pieces, source), "flv", destination);
}
