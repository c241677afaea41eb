import { type AmfDocument, formatPath, getAt, type Json, type PathStep, setAt } from "@amfkit/amf/document";
import { about, codeOf } from "../../failure.ts";
import type { AmfFormat } from "../../flags.ts";
import { bytesOf, documentOf } from "../../formats/documents.ts";
import { pathArgument } from "../../formats/path-argument.ts";
import { type OpenedSource, openAmfSource, type SourceFlags, wrapLike } from "../../formats/source.ts";
import { writeResult } from "../../formats/write-result.ts";
import { checkDestination } from "../../io/output.ts";
import { say, warn } from "../../terminal/messages.ts";
import { valueArgument } from "./value-argument.ts";

interface SetFlags extends SourceFlags {
  string?: boolean;
  output?: string;
  inPlace?: boolean;
}

export async function runSet(file: string, path: string, text: string, flags: SetFlags): Promise<void> {
  const steps = pathArgument(path);
  const destination = { output: flags.output, inPlace: flags.inPlace, inputs: [file] };
  checkDestination(destination);
  const source = await openAmfSource(file, flags);
  const { name, format, bytes, options } = source;
  const edited = await about(name, async () => {
    const document = await documentOf(format, bytes, options);
    if (format === "amfx") await warnOfRewrite(source, document);
    const old = existingAt(document, steps);
    setAt(document, steps, flags.string ? text : valueArgument(text, old));
    const result = await bytesOf(format, document, options);
    // A misspelt name would otherwise look like success.
    if (old === undefined) say(`${formatPath(steps)} was not there, and is added.`);
    return result;
  });
  await writeResult(wrapLike(edited, source), format, destination);
}

function existingAt(document: AmfDocument, steps: PathStep[]): Json | undefined {
  try {
    return getAt(document, steps);
  } catch (error) {
    if (codeOf(error) === "INVALID_PATH") return undefined;
    throw error;
  }
}

async function warnOfRewrite({ bytes, options }: OpenedSource<AmfFormat>, document: AmfDocument): Promise<void> {
  if (Buffer.compare(await bytesOf("amfx", document, options), bytes) === 0) return;
  warn("The XML is written anew, in UTF-8. Its values are kept, but not its layout or comments.");
}
