// AMF has no signature outside a .sol, so a format is recognised by reading the whole input as it.
import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { decodeAll } from "../decode.ts";
import { AmfError } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { decodePacket } from "../packet.ts";
import { decodeSol } from "../sol.ts";
import { AMF3_STRING } from "../wire/markers.ts";
import { hasSolSignature } from "../wire/sol-frame.ts";
import type { DocumentFormat } from "./nodes.ts";

/** How well the input reads as a format. Lower is better. */
const Fit = { exact: 0, withMore: 1, blocked: 2, none: 3 } as const;

interface Trial {
  format: DocumentFormat;
  fit: number;
  error?: AmfError;
}

/** Faults that only a reader which is well into the right format can meet. */
const BLOCKING = ["UNKNOWN_EXTERNALIZABLE", "CLASS_FAILED", "AMBIGUOUS_REFERENCES", "DEPTH_EXCEEDED", "LIMIT_EXCEEDED"];

/** Runs the value codec over a file, and returns how many values or packet messages it has. */
export function decodeWhole(bytes: Uint8Array, format: DocumentFormat, options: ReadOptions): number {
  if (format === "sol") return Object.keys(decodeSol(bytes, options).data).length;
  if (format === "packet") return decodePacket(bytes, options).messages.length;
  let count = 0;
  for (const _ of decodeAll(bytes, { ...options, version: format === "amf0" ? 0 : 3 })) count++;
  return count;
}

function attempt(bytes: Uint8Array, format: DocumentFormat, options: ReadOptions): Trial {
  let hasTrailingBytes = false;
  const onWarning = ({ code }: { code: string }): void => {
    hasTrailingBytes ||= code === "TRAILING_BYTES";
  };
  try {
    const count = decodeWhole(bytes, format, { ...options, onWarning });
    if (format === "packet")
      return { format, fit: !hasTrailingBytes ? Fit.exact : count > 0 ? Fit.withMore : Fit.none };
    // Any run of the bytes 0 to 3 is a run of AMF3 values, so one has to start with something more telling.
    const isTelling = count > 1 && (format === "amf0" || bytes[0] >= AMF3_STRING);
    return { format, fit: count === 1 ? Fit.exact : isTelling ? Fit.withMore : Fit.none };
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    return { format, fit: BLOCKING.includes(error.code) ? Fit.blocked : Fit.none, error };
  }
}

/** The formats that fit best; if none does, the one that was read furthest. */
export function bestTrials(bytes: Uint8Array, options: ReadOptions): Trial[] {
  if (hasSolSignature(bytes)) return [{ format: "sol", fit: Fit.exact }];
  const trials = (["amf0", "amf3", "packet"] as const).map((format) => attempt(bytes, format, options));
  trials.sort((a, b) => a.fit - b.fit || (b.error?.offset ?? 0) - (a.error?.offset ?? 0));
  return trials[0].error || trials[0].fit === Fit.none
    ? [trials[0]]
    : trials.filter(({ fit }) => fit === trials[0].fit);
}

export function ambiguous(trials: Trial[]): AmfError {
  const problem = `The input is valid as both ${trials.map(({ format }) => format).join(" and ")}`;
  return new AmfError("AMBIGUOUS_FORMAT", problem, { advice: "Name one with the format option.", option: "format" });
}

/**
 * Tells a .sol, a packet, AMF0 and AMF3 apart by content. One whole value counts for more than a run of values.
 * @throws AmfError `AMBIGUOUS_FORMAT` if two formats fit equally; `UNKNOWN_FORMAT` if none does, with the fault of the
 * likeliest one as its `cause`.
 */
export function detectFormat(bytes: ByteSource, options: ReadOptions = {}): DocumentFormat {
  const trials = bestTrials(asBytes(bytes), options);
  const [{ format, fit, error }] = trials;
  if (trials.length > 1) throw ambiguous(trials);
  if (fit !== Fit.none) return format;
  const closest = error?.offset ? `It reads furthest as ${format}: ${error.message} ` : "";
  throw new AmfError("UNKNOWN_FORMAT", "The input is no .sol or packet, and is valid as neither amf0 nor amf3", {
    advice: `${closest}If you know what it is, name that with the format option.`,
    option: "format",
    cause: error,
  });
}
