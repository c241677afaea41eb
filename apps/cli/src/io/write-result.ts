import { concatBytes, decodeUtf8 } from "@amfkit/bytes/core";
import { FORMATS, type FormatName } from "@amfkit/files/formats";
import { safeText } from "@amfkit/files/text";
import { type Destination, writeOutput } from "./output.ts";
import { isTerminal } from "./standard-streams.ts";

const LESS_THAN = 0x3c;

/**
 * Writes an encoded file. Binary data is never written to a terminal, and XML is shown there with its control
 * characters escaped.
 */
export function writeResult(pieces: Iterable<Uint8Array>, format: FormatName, destination: Destination): Promise<void> {
  const isShown = isTerminal("stdout") && (destination.output ?? (destination.inPlace ? "" : "-")) === "-";
  if (!isShown || !FORMATS[format].isText) return writeOutput(pieces, { ...destination, isBinary: true });
  const bytes = concatBytes([...pieces]);
  // A wrapper such as gzip may have turned the XML into binary data.
  return writeOutput(bytes[0] === LESS_THAN ? `${safeText(decodeUtf8(bytes))}\n` : bytes, destination);
}
