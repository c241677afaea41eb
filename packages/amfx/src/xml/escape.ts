// Text to XML 1.0. White space that a parser would normalise is written as a character reference.
import { AmfError } from "@amfkit/amf";

/** Matches any character that may need escaping or be invalid. Text with no match is written as it is. */
const NEEDS_A_LOOK = /[^ !#-%'-;=?-\ud7ff\ue000-\ufffd]/;
/** The complement of the Char production (section 2.2). With the u flag, only a lone surrogate is in the gap. */
const NO_XML_FORM = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const SPECIAL_IN_TEXT = /[&<>\r]/g;
const SPECIAL_IN_ATTRIBUTE = /[&<>"\t\n\r]/g;

const REFERENCES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** @throws AmfError if XML has no way to write a character of `text`. */
export function checkCharacters(text: string): string {
  const found = NO_XML_FORM.exec(text);
  if (!found) return text;
  const code = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const advice = "Send the text as bytes, or use binary AMF.";
  throw new AmfError("UNSUPPORTED_VALUE", `XML cannot carry the character U+${code}`, { advice });
}

function escapeWith(special: RegExp, text: string): string {
  return NEEDS_A_LOOK.test(text) ? checkCharacters(text).replace(special, (found) => REFERENCES[found]) : text;
}

export function escapeText(text: string): string {
  return escapeWith(SPECIAL_IN_TEXT, text);
}

export function escapeAttribute(text: string): string {
  return escapeWith(SPECIAL_IN_ATTRIBUTE, text);
}

/** ` name="value"`, or nothing for an empty value. */
export function attribute(name: string, value: string): string {
  return value === "" ? "" : ` ${name}="${escapeAttribute(value)}"`;
}
