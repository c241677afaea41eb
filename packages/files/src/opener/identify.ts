import { AmfError, type ReadOptions } from "@amfkit/amf";
import { detectFormat } from "@amfkit/amf/document";
import type { Detector } from "../core/format.ts";
import type { FormatName } from "../core/table.ts";
import { OpenerError, type OtherKind } from "./error.ts";
import { asciiOf, sniffText } from "./text/encoding.ts";

const MAGIC_BYTES = 16;

export type Detectors = Partial<Record<FormatName, Detector>>;

/** What people mistake for AMF, by its first bytes with `?` for any that is not ASCII. */
const OTHER_FILES: [RegExp, OtherKind, string][] = [
  [/^SQLite format 3\0/, "sqlite", "a SQLite database"],
  [/^[FCZ]WS[^A-Za-z\d]/, "swf", "a SWF movie"],
  [/^FLV[^A-Za-z\d]/, "flv", "an FLV video of an unknown version"],
  [/^PK[^A-Za-z\d]{2}/, "zip", "a ZIP archive"],
  [/^\?PNG\r\n/, "png", "a PNG image"],
];
const OTHER_TEXTS: [RegExp, OtherKind, string][] = [
  [/^\s*<(!doctype html|html|head|body|br|h1)\b/i, "html", "an HTML page"],
  [/^\s*</, "xml", "XML of another kind"],
  [/^\s*[{[]./s, "json", "JSON"],
];

/** Tells the formats apart by content, or says why it cannot. It takes no wrapper off. */
export function identify(bytes: Uint8Array, detectors: Detectors, options: ReadOptions): FormatName | OpenerError {
  const text = sniffText(bytes);
  const sample = { bytes, text, magic: text === undefined ? asciiOf(bytes.subarray(0, MAGIC_BYTES)) : "" };
  const names = Object.keys(detectors) as FormatName[];
  const signed = names.find((name) => detectors[name]?.signature(sample));
  if (signed) return signed;
  const refusal = names.map((name) => detectors[name]?.refusalOf?.(sample)).find(Boolean);
  if (refusal) return new OpenerError("UNKNOWN_FORMAT", refusal);
  try {
    const format = detectFormat(bytes, options);
    return (format === "amf0" && names.find((name) => detectors[name]?.claimsAmf0?.(bytes, options))) || format;
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    if (error.code === "AMBIGUOUS_FORMAT") return new OpenerError(error.code, error.message, { cause: error });
    return otherKind(bytes, text) ?? new OpenerError("UNKNOWN_FORMAT", error.message, { cause: error });
  }
}

function otherKind(bytes: Uint8Array, text: string | undefined): OpenerError | undefined {
  const start = asciiOf(bytes.subarray(0, MAGIC_BYTES));
  const [, kind, name] =
    OTHER_FILES.find(([signature]) => signature.test(start)) ??
    OTHER_TEXTS.find(([opening]) => opening.test(text ?? "")) ??
    [];
  return kind && Object.assign(new OpenerError("UNKNOWN_FORMAT", `The input is ${name}, not AMF.`), { kind });
}
