import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { AmfError } from "../errors.ts";
import { ambiguous, bestTrials } from "./detect.ts";
import type { DocumentFormat } from "./nodes.ts";
import { Passes } from "./read/passes.ts";
import { type OutlineNode, Trace } from "./read/trace.ts";
import type { DocumentOptions } from "./to-document.ts";

/** A file as a tree that knows which bytes mean what. */
export interface Outline {
  format: DocumentFormat;
  /** A save's entries, a packet, a lone value, or a list of values. */
  root: OutlineNode;
  /** What stopped the reading of a damaged file. `root` has all that came before it. */
  error?: AmfError;
}

/**
 * Outlines a file for a viewer. Damage is not thrown but returned, and a damaged file of no named format is taken
 * for the one that reads furthest.
 * @throws AmfError `AMBIGUOUS_FORMAT` if no format is named and two fit equally.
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
