// Opens a dropped file and builds its first revision. Errors are returned as problems to display, not thrown.

import type { Amf0References } from "@amfkit/amf";
import { formatsThatFit, openFile, plainTextOf, type Warning } from "@amfkit/files";
import { Revision } from "@amfkit/files/edits";
import { FORMATS, type FormatName } from "@amfkit/files/formats";
import { describeWrappers, OpenerError, rewrap, type Wrapper } from "@amfkit/files/opener";
import { type Notice, noticeOf } from "@amfkit/files/text";
import type { Problem } from "../views.ts";

/** Chrome's heap is about 4 GiB. Its pointers are half the size that the estimate counts, which leaves room for edits. */
const MAX_MEMORY_BYTES = 2 ** 31;
export const LIMITS = { maxMemoryBytes: MAX_MEMORY_BYTES };

/** What the user has chosen in place of detection. */
export interface Choices {
  format?: FormatName;
  amf0References?: Amf0References;
}

export interface Unwrapped {
  name: string;
  /** The file with its wrappers. For a JSON document, the file that it stands for. */
  source: Uint8Array;
  choices: Choices;
  bytes: Uint8Array;
  wrappers: readonly Wrapper[];
  /** The warnings from removing the wrappers. */
  warnings: Notice[];
  format?: FormatName;
  /** Whether the bytes are valid in no format, so that `format` is only the likeliest. */
  isGuess?: boolean;
  revision?: Revision;
  /** Why there is no format, and so no revision. */
  refusal?: Problem;
  /** What was refused, if it can be read as text. */
  text?: string;
}

/**
 * Allows the input to be a JSON document. Pass it only for a file that the user chose. A JSON document inside a value
 * must stay text, so that it can be written back in the same form.
 */
export interface AsDocument {
  /** The file that was open before. If the document was exported from it, the result is wrapped in the same way. */
  previous?: { name: string; format: FormatName | undefined; wrappers: readonly Wrapper[] };
}

export async function unwrap(
  name: string,
  source: Uint8Array,
  choices: Choices = {},
  asDocument?: AsDocument,
): Promise<Unwrapped> {
  const warnings: Notice[] = [];
  const given = { name, source, choices, warnings, bytes: source, wrappers: [] };
  if (source.length === 0) return { ...given, refusal: { message: "The file is empty." } };
  const onWarning = (warning: Warning): number => warnings.push(warning);
  const options = { ...LIMITS, amf0References: choices.amf0References };
  try {
    const opening = { ...options, format: choices.format, guess: true, documents: asDocument !== undefined, onWarning };
    const opened = await openFile(source, opening);
    const { format, isGuess, bytes, wrappers, reader, documentOptions } = opened;
    const revision = new Revision(reader, bytes, { ...options, ...documentOptions });
    const read = { ...given, format, isGuess, bytes, wrappers, revision };
    return documentOptions ? asItsFile({ ...read, choices: { format, ...documentOptions } }, asDocument) : read;
  } catch (error) {
    // A mistake in a document is the JSON parser's error or the encoder's.
    if (!(error instanceof OpenerError)) return { ...given, refusal: noticeOf(error), text: plainTextOf(source) };
    const bytes = error.content ?? source;
    return { ...given, bytes, wrappers: error.wrappers, refusal: refusalOf(bytes, error), text: plainTextOf(bytes) };
  }
}

/** Gives a file that was built from a JSON document its name and wrappers. */
function asItsFile(read: Unwrapped & { format: FormatName }, { previous }: AsDocument = {}): Unwrapped {
  const { name, format, bytes } = read;
  const stem = name.replace(/( ?\(\d+\))?\.(json|txt)$/i, "");
  const model = previous?.format === format && stemOf(previous.name) === stem ? previous : undefined;
  const wrappers = model?.wrappers ?? [];
  const wrapping = model
    ? wrappers.length > 0 && `It is wrapped as ${model.name} was: ${describeWrappers(wrappers)}.`
    : "A document does not record compression. If the original was compressed, open it first and the document after it.";
  const message = `This is the file that the JSON document ${name} stands for, and the download is that file. ${wrapping || ""}`;
  const extension = FORMATS[format].extension ?? format;
  const ownName = model?.name ?? (stem.endsWith(`.${extension}`) ? stem : `${stem}.${extension}`);
  return {
    ...read,
    name: ownName,
    source: rewrap(bytes, wrappers),
    wrappers,
    warnings: [{ message: message.trim() }, ...read.warnings],
  };
}

export function stemOf(name: string): string {
  return name.replace(/(?<=.)\.\w{1,5}$/, "");
}

function refusalOf(bytes: Uint8Array, error: OpenerError): Problem {
  const { code, kind, message } = error;
  if (kind === "sqlite") return { message: `${message} Read it with the command "amfkit db".` };
  if (code === "AMBIGUOUS_FORMAT") {
    return {
      message: "These bytes are valid in more than one format. Which is it?",
      choices: formatsThatFit(bytes, LIMITS),
    };
  }
  return noticeOf(error);
}
