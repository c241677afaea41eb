// What a save or a packet needs besides its values.
import { parse } from "node:path";
import type { AmfVersion } from "@amfkit/amf";
import type { Target } from "@amfkit/files/convert";
import type { FormatName } from "@amfkit/files/formats";
import { UsageError } from "./failure.ts";

export interface EnvelopeFlags {
  amfVersion?: string;
  name?: string;
  output?: string;
}

/** @throws UsageError if a flag does not apply to `format`. */
export function targetOf(format: FormatName, flags: EnvelopeFlags): Target {
  checkEnvelopeFlags(flags, format);
  const version = flags.amfVersion === undefined ? undefined : (Number(flags.amfVersion) as AmfVersion);
  return { format, version, name: flags.name, defaultName: () => nameOfNewSave(flags) };
}

/** Flash names a save's file after the name inside it. */
function nameOfNewSave({ output }: EnvelopeFlags): string {
  if (output?.toLowerCase().endsWith(".sol")) return parse(output).name;
  throw new UsageError("A save needs a name. Give --name, or write to NAME.sol with -o.");
}

/** Throws if a flag would have no effect on this format. */
function checkEnvelopeFlags({ amfVersion, name }: EnvelopeFlags, format: string): void {
  if (name !== undefined && format !== "sol") throw new UsageError("--name applies only when writing sol.");
  if (amfVersion !== undefined && format !== "sol" && format !== "packet") {
    throw new UsageError("--amf-version applies only when writing sol or packet.");
  }
}
