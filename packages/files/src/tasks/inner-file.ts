// Games often keep their real data as AMF inside a ByteArray, compressed or not. Paths go on into it.
import {
  AMF0_ECMA_ARRAY,
  AMF0_OBJECT,
  AMF0_STRICT_ARRAY,
  AMF0_STRING,
  AMF0_SWITCH,
  AMF0_TYPED_OBJECT,
} from "@amfkit/amf/codec";
import type { DocumentFormat } from "@amfkit/amf/document";
import type { Content } from "../core/format.ts";
import type { FileOptions, Warning } from "../core/options.ts";
import type { Wrapper } from "../core/wrapper.ts";
import { binaryFormat } from "../formats/amf/format.ts";
import { open } from "../formats/detect.ts";
import { OpenerError } from "../opener/error.ts";

const FORMATS: readonly string[] = ["amf0", "amf3", "sol", "packet"] satisfies DocumentFormat[];
/** Any bytes can read as AMF0's numbers and constants. */
const TELLING_AMF0_MARKERS = [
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
  /** Of the unwrapped bytes. */
  length: number;
  /** Its warnings say where they come from. */
  options: FileOptions;
}

/**
 * The AMF in the ByteArray at `path`, if there is any.
 * @throws OpenerError if it expands past the limit.
 */
export function openInner(bytes: Uint8Array, path: string, outer: FileOptions): InnerFile | undefined {
  const onWarning = (warning: Warning): void =>
    outer.onWarning?.({ ...warning, message: `In the ByteArray at ${path}: ${warning.message}` });
  const options = { ...outer, onWarning };
  // What the wrappers warn of matters only if there is AMF inside them.
  const warnings: Warning[] = [];
  try {
    const opened = open(bytes, { ...outer, format: undefined, onWarning: (warning) => warnings.push(warning) });
    const { format, wrappers } = opened;
    const isChance = format === "amf0" && wrappers.length === 0 && !TELLING_AMF0_MARKERS.includes(bytes[0]);
    if (isChance || !FORMATS.includes(format)) return undefined;
    warnings.forEach(onWarning);
    const content = binaryFormat(format as DocumentFormat).read(opened.bytes, options);
    return { content, wrappers, length: opened.bytes.length, options };
  } catch (error) {
    if (error instanceof OpenerError && error.code !== "LIMIT_EXCEEDED") return undefined;
    throw error;
  }
}
