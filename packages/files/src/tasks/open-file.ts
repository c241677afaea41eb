// From a file as people have it to the content of one format.
import { AmfError } from "@amfkit/amf";
import { outline } from "@amfkit/amf/document";
import type { Content, Format } from "../core/format.ts";
import { type FileOptions, quietly } from "../core/options.ts";
import { FORMAT_NAMES, type FormatName } from "../core/table.ts";
import { open } from "../formats/detect.ts";
import { loadFormat } from "../formats/load.ts";
import { OpenerError } from "../opener/error.ts";
import { describeWrappers, type Opened, type OpenOptions } from "../opener/open.ts";
import { plainTextOf } from "../opener/text/plain-text.ts";

export interface OpenFileOptions extends OpenOptions {
  /** Takes AMF that is valid in no format for the one that reads furthest. Default false: it is refused. */
  guess?: boolean;
}

export interface OpenedFile extends Opened {
  /** Whether `format` is only the one that reads furthest. */
  isGuess: boolean;
  reader: Format;
  content: Content;
}

/**
 * Takes off every wrapper, finds the format and loads its code.
 * @throws OpenerError if a wrapper is damaged or passes the limit, or if no format is named and none or two fit.
 */
export async function openFile(
  file: Uint8Array,
  { format, guess, ...options }: OpenFileOptions = {},
): Promise<OpenedFile> {
  const opened = await find(file, { ...options, format }, guess);
  const reader = await loadFormat(opened.format);
  return { ...opened, reader, content: reader.read(opened.bytes, options) };
}

/** The choices for bytes that were refused as `AMBIGUOUS_FORMAT`. */
export function formatsThatFit(bytes: Uint8Array, options: FileOptions = {}): FormatName[] {
  const unsigned = ["amf0", "amf3", "packet"] as const;
  return unsigned.filter((format) => !outline(bytes, { ...quietly(options), format }).error);
}

async function find(file: Uint8Array, options: OpenOptions, guess = false): Promise<Opened & { isGuess: boolean }> {
  try {
    return { ...open(file, options), isGuess: false };
  } catch (error) {
    if (!(error instanceof OpenerError) || error.code !== "UNKNOWN_FORMAT" || !error.content) throw error;
    const { content: bytes, wrappers } = error;
    const format = await recognised(bytes);
    if (format) return { format, bytes, wrappers, isGuess: false };
    if (error.cause && plainTextOf(bytes) !== undefined) throw asPlainText(error);
    if (!guess || !isPartlyAmf(error)) throw error;
    return { format: outline(bytes, quietly(options)).format, bytes, wrappers, isGuess: true };
  }
}

function asPlainText({ content, wrappers }: OpenerError): OpenerError {
  const inside = wrappers.length === 0 ? "" : `Inside ${describeWrappers(wrappers)}: `;
  const error = new OpenerError("UNKNOWN_FORMAT", `${inside}The input is plain text, not AMF.`);
  return Object.assign(error, { content, wrappers });
}

async function recognised(bytes: Uint8Array): Promise<FormatName | undefined> {
  for (const name of FORMAT_NAMES) {
    if ((await loadFormat(name)).recognises?.(bytes)) return name;
  }
  return undefined;
}

/** Detection gives the fault of the likeliest format as its cause. One at byte 0 speaks for no format. */
function isPartlyAmf({ cause: verdict }: OpenerError): boolean {
  if (!(verdict instanceof AmfError) || verdict.code !== "UNKNOWN_FORMAT") return false;
  return verdict.cause instanceof AmfError && Boolean(verdict.cause.offset);
}
