const LOOKED_AT_BYTES = 8192;
const LONGEST_EXCERPT = 200;

/** Describes a body that is not AMF for an error message, as in `an HTML page "Service Unavailable"`. */
export function describePage(bytes: Uint8Array): string {
  if (bytes.length === 0) return "an empty body";
  const text = new TextDecoder().decode(bytes.subarray(0, LOOKED_AT_BYTES));
  const isHtml = /<(!doctype html|html|head|body|title|h1|br|b)\b/i.test(text);
  const title = isHtml ? /<title[^<>]*>([^<]+)/i.exec(text)?.[1].trim() : undefined;
  const words = title || (isHtml ? text.replace(/<[^<>]*>/g, " ") : text);
  const line = words.replace(/[\s\p{Cc}\p{Cf}]+/gu, " ").trim();
  if (line === "" && !isHtml) return `${bytes.length} bytes that hold no text`;
  const excerpt = line.length > LONGEST_EXCERPT ? `${line.slice(0, LONGEST_EXCERPT)}…` : line;
  return `${isHtml ? "an HTML page" : "the text"} "${excerpt}"`;
}
