// What a save or a packet needs besides its values.
import { parse } from "node:path";
import type { AmfVersion } from "@amfkit/amf";
import { UsageError } from "../failure.ts";

export interface EnvelopeFlags {
  amfVersion?: string;
  name?: string;
  output?: string;
}

export function versionFlag({ amfVersion }: EnvelopeFlags): AmfVersion | undefined {
  return amfVersion === undefined ? undefined : (Number(amfVersion) as AmfVersion);
}

/** Flash names a save's file after the name inside it. */
export function nameOfNewSave({ name, output }: EnvelopeFlags): string {
  if (name !== undefined) return name;
  if (output?.toLowerCase().endsWith(".sol")) return parse(output).name;
  throw new UsageError("A save needs a name. Give --name, or write to NAME.sol with -o.");
}

/** A flag that would do nothing is a mistake. */
export function checkEnvelopeFlags({ amfVersion, name }: EnvelopeFlags, format: string): void {
  if (name !== undefined && format !== "sol") throw new UsageError("--name applies only when writing sol.");
  if (amfVersion !== undefined && format !== "sol" && format !== "packet") {
    throw new UsageError("--amf-version applies only when writing sol or packet.");
  }
}
