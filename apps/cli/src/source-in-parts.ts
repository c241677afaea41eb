// An FLV on disk is never read whole, since it can have many gigabytes.
import type { FileOptions, OpenedFile } from "@amfkit/files";
import { type ByteFile, type FormatName, loadFormat } from "@amfkit/files/formats";
import { DETECTORS } from "@amfkit/files/opener";
import { bytesAt, DiskFile } from "./io/disk-file.ts";

const FORMAT = "flv";
const MAGIC_BYTES = 4;
/** The signature may stand behind an ID3 tag. */
const SAMPLE_BYTES = 1 << 18;

/**
 * Opens an FLV on disk without reading it whole. The file stays open until the command ends. Returns `undefined` if the
 * file has another format or a wrapper.
 */
export async function openInParts(
  name: string,
  format: FormatName | undefined,
  loadOptions: () => Promise<FileOptions>,
): Promise<(OpenedFile & { name: string; options: FileOptions; parts: ByteFile }) | undefined> {
  const parts = (format ?? FORMAT) === FORMAT ? DiskFile.open(name) : undefined;
  if (!parts) return undefined;
  const bytes = bytesAt(parts, 0, Math.min(parts.size, SAMPLE_BYTES));
  const magic = String.fromCharCode(...bytes.subarray(0, MAGIC_BYTES));
  const isSigned = DETECTORS[FORMAT].signature({ bytes, magic, text: undefined });
  const reader = isSigned ? await loadFormat(FORMAT) : undefined;
  if (!reader?.readInParts) {
    parts.close();
    return undefined;
  }
  const options = await loadOptions();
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
