import { isAtf } from "@amfkit/atf";
import { fileTypeFromBuffer } from "file-type";
import { isAmfObject } from "../amf-cell.ts";

const SOL_SIGNATURE = /^\0\xbf[\s\S]{4}TCSO/;
const SAMPLE_BYTES = 4096;

/** The extension that fits some content, without a dot. */
export async function extensionOf(bytes: Uint8Array): Promise<string> {
  if (isAtf(bytes)) return "atf";
  if (SOL_SIGNATURE.test(String.fromCharCode(...bytes.subarray(0, 10)))) return "sol";
  if (isAmfObject(bytes)) return "amf3";
  // Text comes first, because short signatures such as "BM" and "MZ" also start ordinary words.
  const text = textOf(bytes);
  if (text !== undefined && !/^(%PDF|%!PS|\{\\rtf)/.test(text)) return extensionOfText(text.trimStart());
  // A damaged file is still worth extracting.
  const known = await fileTypeFromBuffer(bytes).catch(() => undefined);
  return known?.ext ?? "bin";
}

/** The start of the content, if that is text in UTF-8. */
function textOf(bytes: Uint8Array): string | undefined {
  try {
    const stream = bytes.length > SAMPLE_BYTES;
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes.subarray(0, SAMPLE_BYTES), { stream });
    return text === "" || /[^\P{Cc}\t\n\r]/u.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

function extensionOfText(text: string): string {
  if (/^(\{\s*["}]|\[\s*[-\d"[\]{])/.test(text)) return "json";
  if (!/^<[\p{L}?!]/u.test(text)) return "txt";
  const root = /<([\p{L}_][^\s/>]*)/u.exec(text)?.[1].toLowerCase();
  return root === "svg" || root === "html" ? root : "xml";
}
