// The shell strips quotes, so `Ada` and `"Ada"` arrive alike. A word becomes a string only where that is no surprise.
import { describeNode, type Json } from "@amfkit/amf/document";
import { messageOf, UsageError } from "../../failure.ts";
import { parseJson } from "../../json-input.ts";
import { warn } from "../../terminal/messages.ts";

const OPENS_LIKE_JSON = /^\s*[[{"']/;
const LIKE_A_LITERAL = /^\s*([-+.\d]|(true|false|null|nil|none|undefined|nan|infinity)\s*$)/i;
const SPECIAL_NUMBER = /^(NaN|-?Infinity)$/;
const HEX = /^\s*([\da-f]{2}\s*)*$/i;
const MILLISECONDS = /^-?\d+$/;
const LIKE_A_YEAR_OR_SECONDS = /^\d{4,10}$/;
const LIKE_A_DATE = /^[+-]?\d{4,6}-\d\d-\d\d/;
const OR_STRING = "To store a string in its place, add --string.";
const EXPECTED = {
  date: `The old value is a date. Give one such as 2011-10-19T13:25:08Z, or milliseconds since 1970. ${OR_STRING}`,
  bytes: `The old value is a ByteArray. Give pairs of hex digits. ${OR_STRING}`,
};

type Held = "nothing" | "text" | "date" | "bytes" | "number" | "other";

/** What `text` means with --string. A date or a ByteArray keeps its type if the text spells one. */
export function stringArgument(text: string, old: Json | undefined): Json {
  const held = heldBy(old);
  return held === "date" || held === "bytes" ? (spelledAs(held, text) ?? { $string: text }) : text;
}

/** What `text` means in place of the node `old`. */
export function valueArgument(text: string, old: Json | undefined): Json {
  const held = heldBy(old);
  if (held === "number" && SPECIAL_NUMBER.test(text)) return { $number: text };
  if (held === "date" || held === "bytes") {
    const spelled = spelledAs(held, text);
    if (spelled !== undefined) return spelled;
    if (!OPENS_LIKE_JSON.test(text) && text !== "null") throw new UsageError(EXPECTED[held]);
  }
  let json: Json;
  try {
    json = parseJson(text, "The value") as Json;
  } catch (error) {
    const isWord = !OPENS_LIKE_JSON.test(text) && (held === "text" || !LIKE_A_LITERAL.test(text));
    if (isWord && (held === "text" || held === "nothing")) return text;
    const problem = isWord ? "The value is not JSON, and what it replaces is not a string." : messageOf(error);
    throw new UsageError(`${problem} To store it as a string, add --string.`);
  }
  if (held === "text" && (typeof json === "number" || typeof json === "boolean")) {
    warn(`A ${typeof json} replaces what was text. To store it as a string, add --string.`);
  }
  return json;
}

function spelledAs(held: "date" | "bytes", text: string): Json | undefined {
  if (held === "bytes") return HEX.test(text) ? text.replace(/\s/g, "") : undefined;
  if (LIKE_A_YEAR_OR_SECONDS.test(text)) warn(`${text} is taken for milliseconds, which gives a date in 1970.`);
  if (MILLISECONDS.test(text)) return Number(text);
  return LIKE_A_DATE.test(text) ? text : undefined;
}

function heldBy(node: Json | undefined): Held {
  const { type } = describeNode(node ?? null);
  if (type === "null" || type === "undefined") return "nothing";
  if (type === "string" || type === "xml") return "text";
  return type === "date" || type === "bytes" || type === "number" ? type : "other";
}
