import { type AmfDocument, isDocument } from "@amfkit/amf/document";
import { encodeDocument, encodePlain, type Target } from "@amfkit/files/convert";
import type { FormatName } from "@amfkit/files/formats";
import { type AmfFlags, amfOptions } from "../../amf-options.ts";
import { type EnvelopeFlags, targetOf } from "../../envelope.ts";
import { about, UsageError } from "../../failure.ts";
import { defaultMemoryLimit, Load } from "../../heap.ts";
import { readInput } from "../../io/input.ts";
import { checkDestination } from "../../io/output.ts";
import { writeResult } from "../../io/write-result.ts";
import { readJson } from "../../json-input.ts";
import { openSource, wrapLike } from "../../source.ts";

interface EncodeFlags extends AmfFlags, EnvelopeFlags {
  format?: FormatName;
  sequence?: boolean;
  like?: string;
  inPlace?: boolean;
}

export async function runEncode(file: string, flags: EncodeFlags): Promise<void> {
  const { like, output, inPlace } = flags;
  if (inPlace && output === undefined) throw new UsageError("Name the file to replace with -o.");
  const destination = { output, inPlace, inputs: like === undefined ? [file] : [file, like] };
  checkDestination(destination);
  const { name, json } = await readJsonFile(file, flags.maxMemoryBytes ?? defaultMemoryLimit(Load.ONE_READING));
  const options = await amfOptions(flags);
  const target = isDocument(json) ? undefined : plainTarget(flags);
  const format = target?.format ?? formatOf(json as AmfDocument, flags);
  const bytes = await about(name, () =>
    target ? encodePlain(json, target, options) : encodeDocument(json as AmfDocument, options),
  );
  const model = like === undefined ? undefined : await openSource(like, { ...flags, format });
  await writeResult(model ? wrapLike([bytes], model) : [bytes], format, destination);
}

/** This is a separate function so that the file's text can be garbage-collected once it is parsed. */
async function readJsonFile(file: string, maxMemoryBytes: number): Promise<{ name: string; json: unknown }> {
  const input = await readInput(file);
  return { name: input.name, json: readJson(input, maxMemoryBytes) };
}

/**
 * Returns the document's format.
 * @throws UsageError if a flag contradicts the document or applies only to ordinary JSON.
 */
function formatOf(document: AmfDocument, flags: EncodeFlags): FormatName {
  if (flags.format !== undefined && flags.format !== document.format) {
    throw new UsageError(`The document's format is ${document.format}. Encode it as that, then use "amfkit convert".`);
  }
  if ([flags.sequence, flags.name, flags.amfVersion, flags.amf0References].some((flag) => flag !== undefined)) {
    const needless = "--sequence, --name, --amf-version and --amf0-references";
    throw new UsageError(`${needless} are for ordinary JSON. A document says these things itself.`);
  }
  return document.format;
}

function plainTarget(flags: EncodeFlags): Target & { sequence?: boolean } {
  const { format } = flags;
  if (format === undefined) {
    throw new UsageError(
      'This is ordinary JSON, not a document from "amfkit decode". Say what to write with --format.',
    );
  }
  const target = targetOf(format, flags);
  if (flags.sequence && format !== "amf0" && format !== "amf3") {
    throw new UsageError("--sequence applies only when writing amf0 or amf3.");
  }
  return { ...target, sequence: flags.sequence };
}
