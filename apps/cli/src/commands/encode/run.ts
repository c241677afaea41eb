import type { AmfVersion, Packet } from "@amfkit/amf";
import { DEFAULT_MAX_DEPTH } from "@amfkit/amf/codec";
import { type AmfDocument, isDocument } from "@amfkit/amf/document";
import { type AmfFlags, type AmfOptions, amfOptions } from "../../amf-options.ts";
import { about, UsageError } from "../../failure.ts";
import type { AmfFormat } from "../../flags.ts";
import { type Content, writeContent } from "../../formats/content.ts";
import { bytesOf } from "../../formats/documents.ts";
import { checkEnvelopeFlags, type EnvelopeFlags, nameOfNewSave, versionFlag } from "../../formats/envelope.ts";
import { openAmfSource, wrapLike } from "../../formats/source.ts";
import { writeResult } from "../../formats/write-result.ts";
import { readInput } from "../../io/input.ts";
import { checkDestination } from "../../io/output.ts";
import { fromPlain } from "../../json/from-plain.ts";
import { readJson } from "../../json/read-json.ts";

interface EncodeFlags extends AmfFlags, EnvelopeFlags {
  format?: AmfFormat;
  sequence?: boolean;
  like?: string;
  inPlace?: boolean;
}

type Fields = Record<string, unknown>;

export async function runEncode(file: string, flags: EncodeFlags): Promise<void> {
  const { like, output, inPlace } = flags;
  if (inPlace && output === undefined) throw new UsageError("Name the file to replace with -o.");
  const destination = { output, inPlace, inputs: like === undefined ? [file] : [file, like] };
  checkDestination(destination);
  const { name, json } = await readJsonFile(file);
  const options = await amfOptions(flags);
  const bytes = await about(name, () =>
    isDocument(json) ? encodeDocument(json, flags, options) : encodePlain(json, flags, options),
  );
  const format = isDocument(json) ? json.format : flags.format;
  const model = like === undefined ? undefined : await openAmfSource(like, { ...flags, format });
  await writeResult(model ? wrapLike(bytes, model) : bytes, format, destination);
}

/** Apart, so that the text can be freed. */
async function readJsonFile(file: string): Promise<{ name: string; json: unknown }> {
  const input = await readInput(file);
  return { name: input.name, json: readJson(input) };
}

function encodeDocument(document: AmfDocument, flags: EncodeFlags, options: AmfOptions): Promise<Uint8Array> {
  if (flags.format !== undefined && flags.format !== document.format) {
    throw new UsageError(`The document's format is ${document.format}. Encode it as that, then use "amfkit convert".`);
  }
  if ([flags.sequence, flags.name, flags.amfVersion, flags.amf0References].some((flag) => flag !== undefined)) {
    const needless = "--sequence, --name, --amf-version and --amf0-references";
    throw new UsageError(`${needless} are for ordinary JSON. A document says these things itself.`);
  }
  return bytesOf(document.format, document, options);
}

function encodePlain(json: unknown, flags: EncodeFlags, options: AmfOptions): Promise<Uint8Array> {
  const { format } = flags;
  if (format === undefined) {
    throw new UsageError(
      'This is ordinary JSON, not a document from "amfkit decode". Say what to write with --format.',
    );
  }
  checkEnvelopeFlags(flags, format);
  if (flags.sequence && format !== "amf0" && format !== "amf3") {
    throw new UsageError("--sequence applies only when writing amf0 or amf3.");
  }
  return writeContent(contentFor(fromPlain(json, flags.maxDepth ?? DEFAULT_MAX_DEPTH), format, flags), options);
}

function contentFor(value: unknown, format: AmfFormat, flags: EncodeFlags): Content {
  if (format === "packet" || format === "amfx") return { format, packet: packetFor(value, flags) };
  if (format !== "sol") {
    if (!flags.sequence) return { format, values: [value] };
    if (Array.isArray(value) && value.length > 0) return { format, values: value };
    throw new Error("--sequence needs an array with at least one item.");
  }
  if (!isObject(value))
    throw new Error('A save is an object of entries, or {"name": ..., "version": ..., "data": {...}}.');
  const isWhole =
    typeof value.name === "string" && isObject(value.data) && !strayKey(value, ["name", "version", "data"]);
  const sol = isWhole ? value : { data: value };
  const name = flags.name ?? (sol.name as string | undefined) ?? nameOfNewSave(flags);
  const version = versionFlag(flags) ?? ((sol.version ?? 3) as AmfVersion);
  return { format, sol: { name, version, data: sol.data as Fields } };
}

function packetFor(value: unknown, flags: EncodeFlags): Packet {
  const shape = '{"version": 3, "headers": [], "messages": [{"target": ..., "response": ..., "value": ...}]}';
  if (!isObject(value) || !Array.isArray(value.messages)) throw new Error(`A packet is ${shape}.`);
  checkKeys(value, "the packet", ["version", "headers", "messages"]);
  for (const [list, keys] of Object.entries({
    headers: ["name", "mustUnderstand"],
    messages: ["target", "response"],
  })) {
    const parts = Array.isArray(value[list]) ? value[list] : [];
    for (const [index, part] of parts.entries()) checkKeys(part, `${list}[${index}]`, [...keys, "value"]);
  }
  return { ...value, version: versionFlag(flags) ?? value.version ?? 3 } as Packet;
}

/** The codec would pass over a misspelt key, and its value with it. */
function checkKeys(part: unknown, place: string, known: string[]): void {
  const stray = isObject(part) ? strayKey(part, known) : undefined;
  if (stray !== undefined) throw new Error(`Unknown key "${stray}" in ${place}. Known are: ${known.join(", ")}.`);
}

function strayKey(object: Fields, known: string[]): string | undefined {
  return Object.keys(object).find((key) => !known.includes(key));
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
