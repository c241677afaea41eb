// From a file as it was dropped to its first revision. Whatever is wrong with it becomes a problem to show.

import type { Amf0References } from "@amfkit/amf";
import { formatsThatFit, openFile, plainTextOf, type Warning } from "@amfkit/files";
import { Revision } from "@amfkit/files/edits";
import type { FormatName } from "@amfkit/files/formats";
import { OpenerError, type Wrapper } from "@amfkit/files/opener";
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
  bytes: Uint8Array;
  wrappers: readonly Wrapper[];
  /** Of the wrappers. */
  warnings: Notice[];
  format?: FormatName;
  revision?: Revision;
  /** Why there is no format, and so no revision. */
  refusal?: Problem;
  /** What was refused, if it can be read as text. */
  text?: string;
}

export async function unwrap(file: Uint8Array, { format: chosen, amf0References }: Choices = {}): Promise<Unwrapped> {
  const warnings: Notice[] = [];
  if (file.length === 0) return { bytes: file, wrappers: [], warnings, refusal: { message: "The file is empty." } };
  const onWarning = (warning: Warning): number => warnings.push(warning);
  const options = { ...LIMITS, amf0References };
  try {
    const { format, bytes, wrappers, reader } = await openFile(file, {
      ...options,
      format: chosen,
      guess: true,
      onWarning,
    });
    return { format, bytes, wrappers, warnings, revision: new Revision(reader, bytes, options) };
  } catch (error) {
    if (!(error instanceof OpenerError)) throw error;
    const bytes = error.content ?? file;
    return { bytes, wrappers: error.wrappers, warnings, refusal: refusalOf(bytes, error), text: plainTextOf(bytes) };
  }
}

function refusalOf(bytes: Uint8Array, error: OpenerError): Problem {
  const { code, cause, kind, message } = error;
  if (kind === "sqlite") return { message: `${message} Read it with the command "amfkit db".` };
  if (code === "AMBIGUOUS_FORMAT") {
    return {
      message: "These bytes are valid in more than one format. Which is it?",
      choices: formatsThatFit(bytes, LIMITS),
    };
  }
  // With no cause, it is a file that can be named, such as a SWF movie.
  if (code !== "UNKNOWN_FORMAT" || !cause) return noticeOf(error);
  return { message: "This is in none of the known formats: nothing can be read at byte 0.", offset: 0 };
}
