// Games often keep their real data as AMF inside a ByteArray, compressed or not. Paths go on into it.
import type { DocumentFormat } from "@amfkit/amf/document";
import { binaryFormat } from "./formats/amf/format.ts";
import type { Content } from "./formats/format.ts";
import { OpenerError } from "./opener/error.ts";
import { open } from "./opener/open.ts";
import type { Wrapper } from "./opener/wrapper.ts";
import type { FileOptions, Warning } from "./options.ts";

const FORMATS: readonly string[] = ["amf0", "amf3", "sol", "packet"] satisfies DocumentFormat[];
/** AMF0's string, object, ECMA array, strict array, typed object and switch. Any bytes can read as its numbers. */
const TELLING_AMF0_MARKERS = [0x02, 0x03, 0x08, 0x0a, 0x10, 0x11];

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
  const onWarning = ({ code, message }: Warning): void =>
    outer.onWarning?.({ code, message: `In the ByteArray at ${path}: ${message}` });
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
