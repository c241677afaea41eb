import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import type { FormatName } from "../formats/table.ts";
import { type FileOptions, quietly } from "../options.ts";
import { peelDeflate, peelLzma, peelStoredDeflate, peelZlib } from "./compression/flash.ts";
import { peelGzip } from "./compression/gzip.ts";
import { peelCurl } from "./curl/command.ts";
import { OpenerError } from "./error.ts";
import { peelCoding } from "./http/coding.ts";
import { peelHttp } from "./http/message.ts";
import { identify } from "./identify.ts";
import { peelLengthLikeNumber, peelLengthPrefix } from "./length-prefix.ts";
import { peelDiagnostic, peelPreamble } from "./preamble.ts";
import { peelText } from "./text/peel-text.ts";
import type { Layer, PeelOptions, Wrapper } from "./wrapper.ts";

/** A compressed file can hold itself. */
const MOST_WRAPPERS = 16;
const PEELS = [peelGzip, peelZlib, peelLzma, peelHttp, peelCurl, peelText, peelDeflate, peelLengthPrefix, peelPreamble];

/** Options of {@link open}. The limits and classes serve to tell AMF formats apart. */
export interface OpenOptions extends FileOptions {
  /** What the innermost bytes are. Wrappers are still taken off. Default: detected. */
  format?: FormatName;
}

/** The innermost bytes of a file. */
export interface Opened {
  format: FormatName;
  /** May be a view of the input. */
  bytes: Uint8Array;
  /** Outermost first. */
  wrappers: readonly Wrapper[];
}

/**
 * Takes off every wrapper and names what is inside.
 * @throws OpenerError if a wrapper is damaged or passes the limit, or if no format is named and none or two fit.
 */
export function open(file: Uint8Array, options: OpenOptions = {}): Opened {
  const { maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES, onWarning = () => {} } = options;
  const peelOptions: PeelOptions = {
    maxOutputBytes,
    warn: onWarning,
    isKnown: (content) => formatOf(content, options) !== undefined,
    formatOf: (content) => formatOf(content, options),
    reading: quietly(options),
  };
  const wrappers: Wrapper[] = [];
  let bytes = file;
  try {
    for (let coding: string | undefined; wrappers.length <= MOST_WRAPPERS; ) {
      // These come first, since a short compressed body can happen to read as AMF.
      let layer: Layer | undefined =
        peelCoding(bytes, coding, options.codings, peelOptions) ??
        peelStoredDeflate(bytes, peelOptions) ??
        peelDiagnostic(bytes, peelOptions);
      if (!layer) {
        const verdict = verdictOn(bytes, options);
        if (typeof verdict !== "string" && verdict.code === "UNKNOWN_FORMAT") layer = peel(bytes, peelOptions);
        if (verdict === "amf0" && !options.format) layer = peelLengthLikeNumber(bytes, peelOptions);
        const format = options.format ?? (typeof verdict === "string" ? verdict : undefined);
        if (!layer && format) return { format, bytes, wrappers };
        if (!layer) throw withCodingNamed(verdict as OpenerError, coding);
      }
      wrappers.push({ name: layer.name, wrap: layer.wrap, caveat: layer.caveat });
      ({ content: bytes, coding } = layer);
    }
    throw new OpenerError("LIMIT_EXCEEDED", `The input has more than ${MOST_WRAPPERS} wrappers.`);
  } catch (error) {
    if (!(error instanceof OpenerError)) throw error;
    const inside = wrappers.length === 0 ? "" : `Inside ${describeWrappers(wrappers)}: `;
    throw Object.assign(error, { message: inside + error.message, content: bytes, wrappers });
  }
}

/** Puts the wrappers of an opened file around other bytes. A wrapper's `caveat` says what will differ. */
export function rewrap(bytes: Uint8Array, wrappers: readonly Wrapper[]): Uint8Array {
  return wrappers.reduceRight((content, wrapper) => wrapper.wrap(content), bytes);
}

/** From the inside out: `gzip in base64 text`. */
export function describeWrappers(wrappers: readonly Wrapper[]): string {
  const names = wrappers.map(({ name }) => name).filter((name, at, all) => name !== all[at - 1] || !/HTTP/.test(name));
  return names.reverse().join(" in ");
}

function formatOf(bytes: Uint8Array, options: OpenOptions): FormatName | undefined {
  const verdict = verdictOn(bytes, options);
  return typeof verdict === "string" ? verdict : undefined;
}

function verdictOn(bytes: Uint8Array, options: OpenOptions): FormatName | OpenerError {
  try {
    return identify(bytes, quietly(options));
  } catch (error) {
    if (error instanceof OpenerError) return error;
    throw error;
  }
}

function peel(bytes: Uint8Array, options: PeelOptions): Layer | undefined {
  for (const peelOne of PEELS) {
    const layer = peelOne(bytes, options);
    if (layer) return layer;
  }
  return undefined;
}

function withCodingNamed(error: OpenerError, coding: string | undefined): OpenerError {
  if (coding !== undefined) error.message += ` The headers name the Content-Encoding ${coding}, which was not undone.`;
  return error;
}
