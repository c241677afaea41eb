// Parses an atlas's XML as leniently as the parsers of Flash and Haxe do, since games ship whatever those accepted.
import { decodeText, isKnownCharset } from "@amfkit/bytes/core";
import { parseXml, type XmlElement, XmlError } from "@rgrove/parse-xml";
import { readText, sniffText } from "../opener/text/encoding.ts";

const DECLARED_CHARSET = /<\?xml\s[^>]{0,200}?\bencoding\s*=\s*["']([^"']*)["']/;
const UNICODE_CHARSET = /^(utf|unicode)/i;
const COMMENT_DECLARATION_OR_VALUE = /<!--.*?(?:-->|$)|<\?xml\s.*?(?:\?>|$)|(=\s*(?:"[^"\n]*"|'[^'\n]*'))(\w)?/gs;

export function looksLikeAtlas(start: Uint8Array): boolean {
  return /^\s*(<!DOCTYPE[^>]*>\s*)?<([\w.-]+:)?TextureAtlas[\s>/]/.test(repaired(sniffText(start) ?? ""));
}

/**
 * The elements' offsets refer to the returned `text`, which has the same lines as the file.
 * @throws Error that names the cause and its line.
 */
export function parseAtlasXml(bytes: Uint8Array): { root: XmlElement; text: string } {
  const text = repaired(textOf(bytes));
  try {
    return { root: parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true }).root as XmlElement, text };
  } catch (error) {
    // Keep only the first line of the message. The rest is an excerpt of the XML.
    const reason = error instanceof XmlError ? error.message.split("\n")[0] : "it is nested too deeply";
    throw new Error(`The atlas is not well-formed XML: ${reason}.`, { cause: error });
  }
}

function textOf(bytes: Uint8Array): string {
  let text = readText(bytes)?.text;
  if (text === undefined) throw new Error("This is no Starling atlas: it is not text in UTF-8, UTF-16 or a code page.");
  const charset = DECLARED_CHARSET.exec(text.slice(0, 1024))?.[1];
  // Trust the declared encoding only if the text is not valid UTF-8. Editors leave the declaration unchanged when they
  // save as Unicode.
  if (text.includes("\uFFFD") && charset && !UNICODE_CHARSET.test(charset) && isKnownCharset(charset)) {
    text = decodeText(bytes, charset);
  }
  if (!text.includes("\uFFFD")) return text;
  const advice = 'Save it as UTF-8, or declare its encoding: <?xml version="1.0" encoding="windows-1252"?>.';
  throw new Error(`The atlas is not valid in its encoding. ${advice}`);
}

/**
 * Repairs common faults: a misplaced declaration, `--` in a comment, a bare `&` or `<`, and attributes with no space
 * between them.
 */
function repaired(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(COMMENT_DECLARATION_OR_VALUE, (match, value?: string, next?: string) => {
      if (value === undefined) return match.replace(/[^\n]/g, " ");
      return value.replaceAll("<", "&lt;") + (next ? ` ${next}` : "");
    })
    .replace(/&(?!#?\w+;)/g, "&amp;");
}
