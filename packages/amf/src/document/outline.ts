import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { AmfError } from "../errors.ts";
import { ambiguous, bestTrials } from "./detect.ts";
import type { DocumentFormat } from "./nodes.ts";
import { Passes } from "./read/passes.ts";
import { type OutlineNode, Trace } from "./read/trace.ts";
import type { DocumentOptions } from "./to-document.ts";

/** A file as a tree of values with their byte ranges. */
export interface Outline {
  format: DocumentFormat;
  /** A save's entries, a packet, a lone value, or a list of values. */
  root: OutlineNode;
  /** The error that stopped the reading of a damaged file. `root` holds everything before it. */
  error?: AmfError;
}

/**
 * Builds a tree of a file's values and their byte ranges, for a viewer. Damage is reported in the result's `error`, not
 * thrown. If the file is damaged and no format is given, the format that decodes furthest is used.
 * @throws AmfError `AMBIGUOUS_FORMAT` if no format is named and two fit equally.
 * @example
 * ```ts
 * import { encode } from "@amfkit/amf";
 * import { outline } from "@amfkit/amf/document";
 *
 * const [coins] = outline(encode({ coins: 12 })).root.children;
 * console.log(coins.key, coins.type, coins.start, coins.end); // => coins integer 3 11
 * ```
 */
export function outline(source: ByteSource, options: DocumentOptions = {}): Outline {
  const bytes = asBytes(source);
  const trials = options.format ? [] : bestTrials(bytes, options);
  if (trials.length > 1) throw ambiguous(trials);
  const format = options.format ?? trials[0].format;
  const passes = new Passes(bytes, format, options);
  const trace = new Trace(format === "sol" || format === "packet" ? format : "unreadable");

  // The first pass finds the shared objects, so that references have names.
  faultOf(() => passes.run());
  const error = faultOf(() => passes.run(trace));
  if (!error) trace.field("trailing bytes", bytes.length);
  return { format, root: trace.finish(), ...(error && { error }) };
}

function faultOf(run: () => void): AmfError | undefined {
  try {
    run();
    return undefined;
  } catch (error) {
    if (error instanceof AmfError) return error;
    throw error;
  }
}
