import { AmfError, type ReadOptions } from "@amfkit/amf";
import { detectFormat } from "@amfkit/amf/document";
import type { Detector } from "../core/format.ts";
import type { FormatName } from "../core/table.ts";
import { OpenerError } from "./error.ts";
import { refusalOfForeign } from "./foreign.ts";
import { asciiOf, sniffText } from "./text/encoding.ts";
import { refusalOfToolFile } from "./tool-files.ts";

const MAGIC_BYTES = 16;
/** These bytes are also AMF3 markers, and the text after one can parse as the name of an externalizable class. */
const TAB_OR_LINE_BREAK = [0x09, 0x0a, 0x0d];

export type Detectors = Partial<Record<FormatName, Detector>>;

/** Tells the formats apart by content, or says why it cannot. It takes no wrapper off. */
export function identify(bytes: Uint8Array, detectors: Detectors, options: ReadOptions): FormatName | OpenerError {
  const text = sniffText(bytes);
  const sample = { bytes, text, magic: text === undefined ? asciiOf(bytes.subarray(0, MAGIC_BYTES)) : "" };
  const names = Object.keys(detectors) as FormatName[];
  const claimed = names.find((name) => detectors[name]?.signature?.(sample)) ?? refusalOfToolFile(sample);
  if (claimed) return claimed;
  if (text !== undefined && TAB_OR_LINE_BREAK.includes(bytes[0])) {
    return refusalOfForeign(sample) ?? new OpenerError("UNKNOWN_FORMAT", "The input is text, not AMF.");
  }
  try {
    const format = detectFormat(bytes, options);
    return (format === "amf0" && names.find((name) => detectors[name]?.claimsAmf0?.(bytes, options))) || format;
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    if (error.code === "AMBIGUOUS_FORMAT") return new OpenerError(error.code, error.message, { cause: error });
    return refusalOfForeign(sample) ?? new OpenerError("UNKNOWN_FORMAT", error.message, { cause: error });
  }
}
