import { AmfError, type ReadOptions } from "@amfkit/amf";
import { type DocumentFormat, detectFormat } from "@amfkit/amf/document";
import { OpenerError } from "./error.ts";
import { asciiOf, sniffText } from "./text/encoding.ts";

/** What a file can turn out to be. */
export type FileFormat = DocumentFormat | "amfx" | "atf";

/** One piece of what may stand before the root element. A DOCTYPE is passed so that the AMFX reader can refuse it. */
const PROLOG = /\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE\s+([\w.-]+:)?amfx(?=[\s[>])/sy;
const AMFX_ROOT = /^<([\w.-]+:)?amfx[\s/>]/;

/** What people mistake for AMF, by its first bytes with `?` for any that is not ASCII. */
const OTHER_FILES: [RegExp, string][] = [
  [/^SQLite format 3\0/, "a SQLite database"],
  [/^[FCZ]WS[^A-Za-z\d]/, "a SWF movie"],
  [/^FLV[^A-Za-z\d]/, "an FLV video"],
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
export function identify(bytes: Uint8Array, options: ReadOptions = {}): FileFormat {
  const text = sniffText(bytes);
  if (text !== undefined && isAmfx(text)) return "amfx";
  // Base64 can start with the same letters.
  if (text === undefined && asciiOf(bytes.subarray(0, 3)) === "ATF") return "atf";
  try {
    return detectFormat(bytes, options);
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    if (error.code === "AMBIGUOUS_FORMAT") throw new OpenerError(error.code, error.message, { cause: error });
    const kind = otherKind(bytes, text);
    if (kind === undefined) throw new OpenerError("UNKNOWN_FORMAT", error.message, { cause: error });
    throw new OpenerError("UNKNOWN_FORMAT", `The input is ${kind}, not AMF.`);
  }
}

function isAmfx(text: string): boolean {
  let at = 0;
  for (PROLOG.lastIndex = 0; ; at = PROLOG.lastIndex) {
    const piece = PROLOG.exec(text)?.[0];
    if (piece?.startsWith("<!DOCTYPE")) return true;
    if (piece === undefined) break;
  }
  // A comment that outlasts the sample leaves AMFX as the only candidate.
  return AMFX_ROOT.test(text.slice(at)) || text.startsWith("<!--", at);
}

function otherKind(bytes: Uint8Array, text: string | undefined): string | undefined {
  const start = asciiOf(bytes.subarray(0, 16));
  const [, file] = OTHER_FILES.find(([signature]) => signature.test(start)) ?? [];
  const [, kindOfText] = OTHER_TEXTS.find(([opening]) => opening.test(text ?? "")) ?? [];
  return file ?? kindOfText;
}
