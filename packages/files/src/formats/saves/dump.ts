// Ruffle keeps each save in localStorage, as the whole .sol in base64, among whatever else the site keeps there.
import { fromBase64, toBase64 } from "@amfkit/bytes/core";
import type { Format } from "../../core/format.ts";
import type { Group } from "../../core/members.ts";
import { MemoryCount } from "../../core/memory.ts";
import type { FileOptions } from "../../core/options.ts";
import { JsonError } from "../../json/json-parser.ts";
import { parseJson } from "../../json/read-json.ts";
import { damaged, OpenerError } from "../../opener/error.ts";
import { readText, type TextFile } from "../../opener/text/encoding.ts";
import { containerContent } from "../container/content.ts";
import { savesGroup } from "./saves.ts";

/** `00 BF`, any length, then `TCSO 00 04`. */
const SAVE = /^AL[89+/].{5}VENTTwAE/;
const SAVE_SIGNATURE = "VENTTwAE";
/** A save's base64 in any quoting. Some writers of JSON escape slashes. */
const SPELLED_SAVE = /AL[89+/\\][\w+/\\]{5,16}VENTTwAE[\w+/\\=]*/g;
const ROW_COST = 160;

type Pair = [key: string, value: string];

export const format: Format = {
  recognises(bytes, options) {
    const text = readText(bytes)?.text;
    if (!text?.includes(SAVE_SIGNATURE)) return false;
    try {
      return savesIn(text, options).length > 0;
    } catch {
      // The text contains a save, so claim it and let `read` report the error.
      return true;
    }
  },
  read: (bytes, options) => containerContent(bytes, () => membersOf(bytes, options), options),
};

function membersOf(bytes: Uint8Array, options: FileOptions): Group {
  const file = readText(bytes);
  const pairs = file ? savesIn(file.text, options) : [];
  if (!file || pairs.length === 0) throw new OpenerError("UNKNOWN_FORMAT", "The input has no save of Ruffle's in it.");
  if (file.isLossy()) throw damaged("The dump of localStorage is not UTF-8. Save it as UTF-8, not in a code page.");
  const saves = pairs.map(([name, value], index) => {
    const save = fromBase64(value);
    if (!save) throw damaged(`The value of ${name} is not whole base64. A console may have shortened it.`);
    return { name, bytes: save, replace: (edited: Uint8Array) => withSave(file, pairs, index, toBase64(edited)) };
  });
  if (new Set(pairs.map(([name]) => name)).size < pairs.length) throw damaged("Two saves have the same key.");
  return savesGroup(saves, options);
}

function savesIn(text: string, options: FileOptions = {}): Pair[] {
  const core = text.trim();
  const pairs = /^[[{"'`]/.test(core) ? pairsIn(parseDump(core, options)) : rowsOfTable(core, options);
  return pairs.filter(([, value]) => SAVE.test(value));
}

/** A console prints the result of `JSON.stringify(localStorage)` in quotes of its own. */
function parseDump(text: string, { maxMemoryBytes }: FileOptions): unknown {
  const parse = (json: string): unknown => parseJson(json, "The dump of localStorage", { maxMemoryBytes });
  try {
    const unquoted = /^['`]/.test(text) ? text.slice(1, -1).replace(/\\([\\'`])/g, "$1") : text;
    const json = parse(unquoted);
    return typeof json === "string" ? parse(json) : json;
  } catch (cause) {
    if (!(cause instanceof JsonError)) throw cause;
    throw new OpenerError("DAMAGED_WRAPPER", cause.message, { cause });
  }
}

/** The storage itself, its `Object.entries`, a list of names and values, or Playwright's `storageState`. */
function pairsIn(json: unknown): Pair[] {
  if (typeof json !== "object" || json === null) return [];
  if (Array.isArray(json)) return json.flatMap((item) => textPairs([pairOf(item ?? {})]));
  const { origins, amfkit } = json as { origins?: unknown; amfkit?: unknown };
  if (!Array.isArray(origins)) return amfkit === 1 ? [] : textPairs(Object.entries(json));
  return origins.flatMap((origin) => (Array.isArray(origin?.localStorage) ? pairsIn(origin.localStorage) : []));
}

function pairOf(item: Record<string, unknown>): unknown[] {
  return Array.isArray(item) ? item : [item.name ?? item.key, item.value];
}

function textPairs(pairs: unknown[][]): Pair[] {
  return pairs.filter((pair): pair is Pair => typeof pair[0] === "string" && typeof pair[1] === "string");
}

/** Parses rows that were copied from the storage table in a browser's developer tools. */
function rowsOfTable(text: string, options: FileOptions): Pair[] {
  const memory = new MemoryCount("Listing its saves", options);
  return Array.from(text.matchAll(/(?<![^\r\n])([^\t\r\n]*)\t *(AL[^\t\r\n]*)/g), ([, key, value]): Pair => {
    memory.spend(ROW_COST);
    return [key, value.trim()];
  });
}

/** Replaces one value in the text. Two saves can be equal, so it tries each occurrence until the right key changes. */
function withSave({ text, save }: TextFile, pairs: Pair[], index: number, value: string): Uint8Array {
  const [name, old] = pairs[index];
  for (const match of text.matchAll(SPELLED_SAVE)) {
    const spelled = match[0].replace(/\\+$/, "");
    if (spelled.replaceAll("\\", "") !== old) continue;
    const edited = text.slice(0, match.index) + value + text.slice(match.index + spelled.length);
    if (savesIn(edited)[index]?.[1] === value) return save(edited);
  }
  throw new Error(`The value of ${name} is spelled with escapes, and cannot be changed where it stands.`);
}
