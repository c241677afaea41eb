import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import type { ReadOptions, SequenceOptions } from "../options.ts";
import { checkSource } from "./collections.ts";
import { detectFormat } from "./detect.ts";
import { type AmfDocument, DOCUMENT_VERSION, type DocumentFormat, isEmpty } from "./nodes.ts";
import { Passes } from "./read/passes.ts";
import { SharedNodes } from "./shared-nodes.ts";

/** Options of {@link toDocument} and `outline`. */
export interface DocumentOptions extends ReadOptions, SequenceOptions {
  /** Default: detected from the content. */
  format?: DocumentFormat;
}

/**
 * A file as a JSON-safe value, from which `fromDocument` gives the same bytes back.
 * @throws AmfError if the file is damaged, its format is unclear, or it passes a limit.
 */
export function toDocument(source: ByteSource, options: DocumentOptions = {}): AmfDocument {
  const bytes = asBytes(source);
  const format = options.format ?? detectFormat(bytes, options);
  const passes = new Passes(bytes, format, options);
  const { findings } = passes;

  let pass: ReturnType<Passes["run"]> | undefined = passes.run();
  const habits = pass.context.tally.departuresFrom(findings.habits);
  if (!isEmpty(habits) || findings.shared.size > 0) {
    Object.assign(findings.habits, habits);
    // The first result can be large, so it is let go before the second is built.
    pass = undefined;
    pass = passes.run();
  }

  const shared = new SharedNodes(pass.body);
  for (const collection of pass.context.uncheckedCollections) checkSource(collection, shared);

  const trailing = bytes.subarray(pass.context.reader.position);
  if (trailing.length > 0 && format !== "sol") {
    options.onWarning?.({
      code: "TRAILING_BYTES",
      message: `${trailing.length} bytes follow the data, and are no AMF.`,
    });
  }
  return {
    amfkit: DOCUMENT_VERSION,
    format,
    ...(!isEmpty(habits) && { habits }),
    ...pass.body,
    ...(trailing.length > 0 && { trailing: pass.context.hexOf(trailing) }),
  };
}
