// Games often keep their real data as AMF inside a ByteArray or a base64 string, compressed or not. Paths can continue
// into such a value, which is called a holder.

import {
  AMF0_ECMA_ARRAY,
  AMF0_OBJECT,
  AMF0_STRICT_ARRAY,
  AMF0_STRING,
  AMF0_SWITCH,
  AMF0_TYPED_OBJECT,
} from "@amfkit/amf/codec";
import type { DocumentFormat } from "@amfkit/amf/document";
import { encodeUtf8 } from "@amfkit/bytes/core";
import type { Content } from "../core/format.ts";
import type { FileOptions, Warning } from "../core/options.ts";
import type { Wrapper } from "../core/wrapper.ts";
import { binaryFormat } from "../formats/amf/format.ts";
import { open } from "../formats/detect.ts";
import { OpenerError } from "../opener/error.ts";
import { SharedExpansion } from "../opener/expansion.ts";

const FORMATS: readonly string[] = ["amf0", "amf3", "sol", "packet"] satisfies DocumentFormat[];
/** Markers that are evidence of real AMF0. Numbers and constants are not, because almost any bytes parse as those. */
export const TELLING_AMF0_MARKERS = [
  AMF0_STRING,
  AMF0_OBJECT,
  AMF0_ECMA_ARRAY,
  AMF0_STRICT_ARRAY,
  AMF0_TYPED_OBJECT,
  AMF0_SWITCH,
];

export interface InnerFile {
  content: Content;
  wrappers: readonly Wrapper[];
  /** The length of the unwrapped bytes. */
  length: number;
  /** The options for reading the inner file. Their `onWarning` adds the holder's path to each message. */
  options: FileOptions;
}

/** The step into a holder whose AMF is one value with no children, as in `save.value`. */
export const LONE_VALUE = "value";

export function nameOfHolder(holder: Uint8Array | string): string {
  return typeof holder === "string" ? "string" : "ByteArray";
}

/**
 * The AMF in the ByteArray or string at `path`, if there is any.
 * @throws OpenerError if it expands past the limit.
 */
export function openInner(
  holder: Uint8Array | string,
  path: string,
  outer: FileOptions,
  expansion = new SharedExpansion(outer),
): InnerFile | undefined {
  const bytes = typeof holder === "string" ? encodeUtf8(holder) : holder;
  const onWarning = (warning: Warning): void =>
    outer.onWarning?.({ ...warning, message: `In the ${nameOfHolder(holder)} at ${path}: ${warning.message}` });
  const options = { ...outer, onWarning };
  // What the wrappers warn of matters only if there is AMF inside them.
  const warnings: Warning[] = [];
  try {
    const opening = { ...outer, format: undefined, onWarning: (warning: Warning) => warnings.push(warning) };
    const opened = expansion.count(bytes, (maxOutputBytes) => open(bytes, { ...opening, maxOutputBytes }));
    const { format, wrappers } = opened;
    const isTelling = format !== "amf0" || TELLING_AMF0_MARKERS.includes(bytes[0]);
    const isChance = wrappers.length === 0 && (typeof holder === "string" || !isTelling);
    if (isChance || !FORMATS.includes(format)) return undefined;
    warnings.forEach(onWarning);
    const content = binaryFormat(format as DocumentFormat).read(opened.bytes, options);
    return { content, wrappers, length: opened.bytes.length, options };
  } catch (error) {
    if (error instanceof OpenerError && error.code !== "LIMIT_EXCEEDED") return undefined;
    throw error;
  }
}
