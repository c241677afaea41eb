import { AmfError, type ReadOptions } from "@amfkit/amf";
import { detectFormat } from "@amfkit/amf/document";
import { dependsOnSharedTables } from "../formats/rtmp/shared-tables.ts";
import { isPcap, PCAP_ADVICE } from "../formats/rtmp/signatures.ts";
import { FORMAT_NAMES, FORMATS, type FormatName } from "../formats/table.ts";
import { OpenerError } from "./error.ts";
import { asciiOf, sniffText } from "./text/encoding.ts";

const MAGIC_BYTES = 16;

/** What people mistake for AMF, by its first bytes with `?` for any that is not ASCII. */
const OTHER_FILES: [RegExp, string][] = [
  [/^SQLite format 3\0/, "a SQLite database"],
  [/^[FCZ]WS[^A-Za-z\d]/, "a SWF movie"],
  [/^FLV[^A-Za-z\d]/, "an FLV video of an unknown version"],
  [/^PK[^A-Za-z\d]{2}/, "a ZIP archive"],
  [/^\?PNG\r\n/, "a PNG image"],
];
const OTHER_TEXTS: [RegExp, string][] = [
  [/^\s*<(!doctype html|html|head|body|br|h1)\b/i, "an HTML page"],
  [/^\s*</, "XML of another kind"],
  [/^\s*[{[]./s, "JSON"],
];

/**
 * Tells the formats apart by content. It takes no wrapper off.
 * @throws OpenerError `AMBIGUOUS_FORMAT` or `UNKNOWN_FORMAT`.
 */
export function identify(bytes: Uint8Array, options: ReadOptions = {}): FormatName {
  const text = sniffText(bytes);
  const sample = { bytes, text, magic: text === undefined ? asciiOf(bytes.subarray(0, MAGIC_BYTES)) : "" };
  const signed = FORMAT_NAMES.find((name) => FORMATS[name].signature?.(sample));
  if (signed) return signed;
  if (isPcap(bytes)) throw new OpenerError("UNKNOWN_FORMAT", PCAP_ADVICE);
  try {
    const format = detectFormat(bytes, options);
    return format === "amf0" && dependsOnSharedTables(bytes, options) ? "rtmp-body" : format;
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    if (error.code === "AMBIGUOUS_FORMAT") throw new OpenerError(error.code, error.message, { cause: error });
    const kind = otherKind(bytes, text);
    if (kind === undefined) throw new OpenerError("UNKNOWN_FORMAT", error.message, { cause: error });
    throw new OpenerError("UNKNOWN_FORMAT", `The input is ${kind}, not AMF.`);
  }
}

function otherKind(bytes: Uint8Array, text: string | undefined): string | undefined {
  const start = asciiOf(bytes.subarray(0, MAGIC_BYTES));
  const [, file] = OTHER_FILES.find(([signature]) => signature.test(start)) ?? [];
  const [, kindOfText] = OTHER_TEXTS.find(([opening]) => opening.test(text ?? "")) ?? [];
  return file ?? kindOfText;
}
