// Opens any file: removes its wrappers, detects its format and returns its content.

import { isDocument, numberingOf, outline } from "@amfkit/amf/document";
import type { Content, Format } from "../core/format.ts";
import { type FileOptions, quietly } from "../core/options.ts";
import { FORMAT_NAMES, FORMATS, type FormatName } from "../core/table.ts";
import { open } from "../formats/detect.ts";
import { loadFormat } from "../formats/load.ts";
import { readJson } from "../json/read-json.ts";
import { OpenerError } from "../opener/error.ts";
import { likeliestFormat } from "../opener/evidence.ts";
import { describeWrappers, type Opened, type OpenOptions } from "../opener/open.ts";
import { readText, sniffText } from "../opener/text/encoding.ts";
import { plainTextOf } from "../opener/text/plain-text.ts";

export interface OpenFileOptions extends OpenOptions {
  /** Open damaged AMF as its likeliest format. Default false: it is refused. */
  guess?: boolean;
  /** Open a JSON document as the file that it describes. Default false: it is refused as JSON. */
  documents?: boolean;
}

export interface OpenedFile extends Opened {
  /** Whether the bytes are valid in no format, so that `format` is only the likeliest. */
  isGuess: boolean;
  /** If the input was a JSON document: the options that `bytes` need, since they may not show their numbering. */
  documentOptions?: Pick<FileOptions, "amf0References">;
  reader: Format;
  content: Content;
}

type Found = Omit<OpenedFile, "reader" | "content">;

/**
 * Takes off every wrapper, finds the format and loads its code.
 * @throws OpenerError if a wrapper is damaged or passes the limit, or if no format is named and none or two fit.
 */
export async function openFile(
  file: Uint8Array,
  { format, guess, documents, ...options }: OpenFileOptions = {},
): Promise<OpenedFile> {
  const found = find(file, { ...options, format }, guess);
  const opened: Found = await (documents ? orDocument(found, options) : found);
  const reader = await loadFormat(opened.format);
  return { ...opened, reader, content: reader.read(opened.bytes, { ...options, ...opened.documentOptions }) };
}

/** The choices for bytes that were refused as `AMBIGUOUS_FORMAT`. */
export function formatsThatFit(bytes: Uint8Array, options: FileOptions = {}): FormatName[] {
  const unsigned = ["amf0", "amf3", "packet"] as const;
  return unsigned.filter((format) => !outline(bytes, { ...quietly(options), format }).error);
}

async function find(file: Uint8Array, options: OpenOptions, guess = false): Promise<Found> {
  try {
    return { ...open(file, options), isGuess: false };
  } catch (error) {
    if (!(error instanceof OpenerError) || error.code !== "UNKNOWN_FORMAT" || !error.content) throw error;
    const { content: bytes, wrappers } = error;
    if (error.kind === "capture") throw error;
    const format = await recognised(bytes, options);
    if (format) return { format, bytes, wrappers, isGuess: false };
    if (error.kind || error.coding) throw error;
    const name = await nameOfForeign(bytes);
    const likeliest = name ? undefined : likeliestFormat(bytes, quietly(options));
    if (!likeliest) throw refusalOf(error, name);
    if (!guess) throw error;
    return { format: likeliest, bytes, wrappers, isGuess: true };
  }
}

/**
 * If the input is a JSON document, returns the file that it describes. Detection has either refused it as JSON, or
 * accepted it because the user named a format.
 */
async function orDocument(finding: Promise<Found>, options: FileOptions): Promise<Found> {
  const bytes = await finding.then(
    (found) =>
      FORMATS[found.format].offers?.includes("codec") || found.format === "rtmp-body" ? found.bytes : undefined,
    (error) => (error instanceof OpenerError && error.kind === "json" ? error.content : undefined),
  );
  const isMeant = bytes && /^\s*\{/.test(sniffText(bytes) ?? "") && mentionsVersion(bytes);
  const document = isMeant && readJson({ name: "The document", bytes }, options);
  if (!isDocument(document)) return finding;
  const documentOptions = { amf0References: numberingOf(document) ?? options.amf0References };
  const encoded = await (await import("./convert/convert.ts")).encodeDocument(document, options);
  return { format: document.format, bytes: encoded, wrappers: [], isGuess: false, documentOptions };
}

/**
 * True if the text has the `"amfkit"` key. The start is checked first, because the key is there unless an editor has
 * sorted the keys. That check also works on a file too large for a string.
 */
function mentionsVersion(bytes: Uint8Array): boolean {
  return [sniffText, (all: Uint8Array) => readText(all)?.text].some((read) => read(bytes)?.includes('"amfkit"'));
}

async function nameOfForeign(bytes: Uint8Array): Promise<string | undefined> {
  if (plainTextOf(bytes) !== undefined) return "plain text";
  return (await import("../opener/signatures.ts")).nameBySignature(bytes);
}

/** For bytes that show no sign of being AMF. `name` is what they are instead, if that is known. */
function refusalOf({ content, wrappers }: OpenerError, name: string | undefined): OpenerError {
  const inside = wrappers.length === 0 ? "" : `Inside ${describeWrappers(wrappers)}: `;
  const advice = "If you know what it is, name that with the format option.";
  const message = name ? `The input is ${name}, not AMF.` : `The input is in no known format. ${advice}`;
  const details = name ? { kind: "foreign" as const } : { option: "format", advice };
  return Object.assign(new OpenerError("UNKNOWN_FORMAT", inside + message), { content, wrappers, ...details });
}

async function recognised(bytes: Uint8Array, options: FileOptions): Promise<FormatName | undefined> {
  for (const name of FORMAT_NAMES) {
    if ((await loadFormat(name)).recognises?.(bytes, quietly(options))) return name;
  }
  return undefined;
}
