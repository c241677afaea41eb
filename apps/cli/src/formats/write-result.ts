import { decodeUtf8 } from "@amfkit/bytes/core";
import { type Destination, writeOutput } from "../io/output.ts";
import { isTerminal } from "../io/standard-streams.ts";
import { safeText } from "../terminal/safe-text.ts";

/** Writes an encoded file. A terminal is refused binary, and is shown AMFX with its control characters spelled out. */
export function writeResult(bytes: Uint8Array, format: unknown, destination: Destination): Promise<void> {
  const isShown = isTerminal("stdout") && (destination.output ?? (destination.inPlace ? "" : "-")) === "-";
  const isXml = format === "amfx" && bytes[0] === 0x3c;
  return writeOutput(isShown && isXml ? `${safeText(decodeUtf8(bytes))}\n` : bytes, destination);
}
