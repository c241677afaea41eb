// RFC 4648 in both alphabets: bare, in lines, in quotes as in a HAR file, or as a data: URL.
import { fromBase64, toBase64 } from "@amfkit/bytes/core";
import { lineEndOf, piecesOf, type ReadSpelling, unquote } from "./spelling.ts";

const OPENING = /^["']?(data:[^,]{0,200};base64,)?/i;

export const readBase64: ReadSpelling = (text) => {
  const [before, inside, after] = unquote(text, OPENING);
  const lines = inside.split(/[\r\n]+/).map((line) => line.trim());
  // PHP's json_encode escapes slashes.
  const digits = lines.join("").replaceAll("\\/", "/");
  if (/[^\w+/=-]/.test(digits)) return undefined;
  const content = fromBase64(digits.replaceAll("-", "+").replaceAll("_", "/"));
  if (!content?.length) return undefined;
  const isUrlSafe = /[-_]/.test(digits);
  const isPadded = digits.endsWith("=") || (digits.length % 4 === 0 && !isUrlSafe);
  const spell = (edited: Uint8Array): string => {
    let spelled = toBase64(edited);
    if (isUrlSafe) spelled = spelled.replaceAll("+", "-").replaceAll("/", "_");
    if (!isPadded) spelled = spelled.replaceAll("=", "");
    if (lines.length > 1 && lines[0] !== "") spelled = piecesOf(spelled, lines[0].length).join(lineEndOf(inside));
    return before + spelled + after;
  };
  return { name: "base64 text", content, spell };
};
