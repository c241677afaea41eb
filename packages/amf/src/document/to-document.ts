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
 * Converts a file to a JSON-safe document, from which `fromDocument` reproduces the same bytes.
 * @throws AmfError if the file is damaged, its format is unclear, or it exceeds a limit.
 * @example
 * ```ts
 * import { encode } from "@amfkit/amf";
 * import { toDocument } from "@amfkit/amf/document";
 *
 * const document = toDocument(encode({ key: Uint8Array.of(0, 255) }));
 * console.log(JSON.stringify(document)); // => {"amfkit":1,"format":"amf3","value":{"key":{"$bytes":"00FF"}}}
 * ```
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
    // Release the first pass's result, which can be large, before building the second.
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
