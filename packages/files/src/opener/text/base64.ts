// RFC 4648 in both alphabets: bare, in lines, in quotes as in a HAR file or from Python, or as a data: URL.
import { fromBase64, toBase64 } from "@amfkit/bytes/core";
import { checkRoom, lineEndOf, PIECE_COST, piecesOf, type ReadSpelling, unquote } from "./spelling.ts";

export const BASE64_TEXT = "base64 text";
const OPENING = /^(b?["'])?(data:[^,]{0,200};base64,)?/i;

export const readBase64: ReadSpelling = (text, options) => {
  const [before, inside, after] = unquote(text, OPENING);
  if (/[^\w+/=\\\s-]/.test(inside)) return undefined;
  checkRoom(inside, /[\r\n]+/g, PIECE_COST, options);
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
  return { name: BASE64_TEXT, content, spell };
};
