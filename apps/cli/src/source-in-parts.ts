// An FLV on disk is never read whole, since it can have many gigabytes.
import { FORMATS, loadFormat } from "@amfkit/files/formats";
import { amfOptions } from "./amf-options.ts";
import { bytesAt, DiskFile } from "./io/disk-file.ts";
import type { Opening, Source, SourceFlags } from "./source.ts";

const FORMAT = "flv";
const MAGIC_BYTES = 4;

/** `undefined` if the file is of any other kind, or has a wrapper. It stays open until the command ends. */
export async function openInParts(
  name: string,
  flags: SourceFlags,
  { load, isOneOfSeveral }: Opening = {},
): Promise<Source | undefined> {
  const parts = (flags.format ?? FORMAT) === FORMAT ? DiskFile.open(name) : undefined;
  if (!parts) return undefined;
  const bytes = bytesAt(parts, 0, MAGIC_BYTES);
  const isSigned = FORMATS[FORMAT].signature?.({ bytes, magic: String.fromCharCode(...bytes), text: undefined });
  const reader = isSigned ? await loadFormat(FORMAT) : undefined;
  if (!reader?.readInParts) {
    parts.close();
    return undefined;
  }
  const options = await amfOptions(flags, load, isOneOfSeveral ? name : undefined);
  return {
    name,
    options,
    parts,
    reader,
    format: FORMAT,
    wrappers: [],
    isGuess: false,
    content: reader.readInParts(parts, options),
    get bytes() {
      return parts.subarray(0, parts.length);
    },
  };
}
