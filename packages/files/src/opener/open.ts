import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import { type FileOptions, quietly } from "../core/options.ts";
import type { FormatName } from "../core/table.ts";
import type { Wrapper } from "../core/wrapper.ts";
import { peelDeflate, peelLzma, peelStoredDeflate, peelZlib } from "./compression/flash.ts";
import { peelGzip } from "./compression/gzip.ts";
import { peelCurl } from "./curl/command.ts";
import { OpenerError } from "./error.ts";
import { peelCoding } from "./http/coding.ts";
import { peelHttp } from "./http/message.ts";
import { type Detectors, identify } from "./identify.ts";
import { peelLengthLikeNumber, peelLengthPrefix } from "./length-prefix.ts";
import type { Layer, PeelOptions } from "./peel.ts";
import { peelDiagnostic, peelPreamble } from "./preamble.ts";
import { peelText } from "./text/peel-text.ts";

/** Stops endless unwrapping: a compressed file can decompress to itself. */
const MOST_WRAPPERS = 16;
const PEELS = [peelGzip, peelZlib, peelLzma, peelHttp, peelCurl, peelText, peelDeflate, peelLengthPrefix, peelPreamble];

/** Options of `open`. The limits and classes serve to tell AMF formats apart. */
export interface OpenOptions extends FileOptions {
  /** What the innermost bytes are. Wrappers are still taken off. Default: detected. */
  format?: FormatName;
  /** The Content-Encoding that the file is said to have. It may have been undone already. Default: none. */
  coding?: string;
}

/** The innermost bytes of a file. */
export interface Opened {
  format: FormatName;
  /** May be a view of the input. */
  bytes: Uint8Array;
  /** Outermost first. */
  wrappers: readonly Wrapper[];
}

/** Takes off every wrapper, and names what is inside as AMF or as the format of one of the `detectors`. */
export function unwrap(file: Uint8Array, detectors: Detectors, options: OpenOptions): Opened {
  const peelOptions = peelOptionsFor(detectors, options);
  const wrappers: Wrapper[] = [];
  let bytes = file;
  try {
    for (let { coding } = options; wrappers.length <= MOST_WRAPPERS; ) {
      // These come first, since a short compressed body can happen to read as AMF.
      let layer: Layer | undefined =
        peelCoding(bytes, coding, options.codings, peelOptions) ??
        peelStoredDeflate(bytes, peelOptions) ??
        peelDiagnostic(bytes, peelOptions);
      if (!layer) {
        const verdict = identify(bytes, detectors, peelOptions.reading);
        if (typeof verdict !== "string" && verdict.kind === "capture") throw verdict;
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

/** Names the wrappers from the inside out, as in `gzip in base64 text`. */
export function describeWrappers(wrappers: readonly Wrapper[]): string {
  const names = wrappers.map(({ name }) => name).filter((name, at, all) => name !== all[at - 1] || !/HTTP/.test(name));
  return names.reverse().join(" in ");
}

export function peelOptionsFor(detectors: Detectors, options: FileOptions): PeelOptions {
  const { maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES, onWarning: warn = () => {} } = options;
  const reading = quietly(options);
  const formatOf = (content: Uint8Array): FormatName | undefined => {
    const verdict = identify(content, detectors, reading);
    return typeof verdict === "string" ? verdict : undefined;
  };
  return { maxOutputBytes, warn, reading, formatOf, isKnown: (content) => formatOf(content) !== undefined };
}

function peel(bytes: Uint8Array, options: PeelOptions): Layer | undefined {
  for (const peelOne of PEELS) {
    const layer = peelOne(bytes, options);
    if (layer) return layer;
  }
  return undefined;
}

function withCodingNamed(error: OpenerError, coding: string | undefined): OpenerError {
  if (coding === undefined) return error;
  const message = `${error.message} The headers name the Content-Encoding ${coding}, which was not undone.`;
  return Object.assign(error, { message, coding });
}
