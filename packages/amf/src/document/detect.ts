// Only a .sol has a signature. The other formats are detected by trying to decode the whole input as each of them.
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

/**
 * Errors that suggest the format is right, because a decoder only hits them after reading a good deal of valid input.
 */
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
    // Any sequence of the bytes 0 to 3 is a valid sequence of AMF3 values. So a sequence counts only if it starts with
    // a string or a more complex type.
    const isTelling = count > 1 && (format === "amf0" || bytes[0] >= AMF3_STRING);
    return { format, fit: count === 1 ? Fit.exact : isTelling ? Fit.withMore : Fit.none };
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    return { format, fit: BLOCKING.includes(error.code) ? Fit.blocked : Fit.none, error };
  }
}

/** Returns the formats that fit best. If none fits, returns the format that decoded furthest. */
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
 * Detects whether the bytes are a .sol, a packet, AMF0 or AMF3. A format that reads them as one value beats a format
 * that reads them as several.
 * @throws AmfError `AMBIGUOUS_FORMAT` if two formats fit equally, or `UNKNOWN_FORMAT` if none does. In the second case,
 * `cause` is the error from the likeliest format.
 * @example
 * ```ts
 * import { encode } from "@amfkit/amf";
 * import { detectFormat } from "@amfkit/amf/document";
 *
 * console.log(detectFormat(encode({ name: "Ada" }, { version: 0 }))); // => amf0
 * ```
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
