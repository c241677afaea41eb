// From a file as it was dropped to its content. Whatever is wrong with it becomes the content's `problem`.
import { AmfError } from "@amfkit/amf";
import { type FileFormat, OpenerError, open, type Wrapper } from "@amfkit/opener";
import { readAmfx } from "./amfx/read.ts";
import { readBinary } from "./binary/read.ts";
import type { Content } from "./content.ts";
import { readTexture } from "./texture.ts";

export interface Unwrapped {
  content: Content;
  wrappers: readonly Wrapper[];
  warnings: string[];
}

export function readContent(bytes: Uint8Array, format: FileFormat): Content {
  try {
    if (format === "atf") return readTexture(bytes);
    return format === "amfx" ? readAmfx(bytes) : readBinary(bytes, format);
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    return { format, bytes, problem: { message: error.message, offset: error.offset } };
  }
}

export function unwrap(file: Uint8Array, format?: FileFormat): Unwrapped {
  const warnings: string[] = [];
  if (file.length === 0) return { content: unread(file, "The file is empty."), wrappers: [], warnings };
  try {
    const opened = open<never>(file, { format, onWarning: ({ message }) => warnings.push(message) });
    return { content: readContent(opened.bytes, opened.format), wrappers: opened.wrappers, warnings };
  } catch (error) {
    if (!(error instanceof OpenerError)) throw error;
    return { content: salvage(error.content ?? file, error), wrappers: error.wrappers, warnings };
  }
}

function unread(bytes: Uint8Array, message: string, choices?: FileFormat[]): Content {
  return { format: undefined, bytes, problem: { message, choices } };
}

function salvage(bytes: Uint8Array, error: OpenerError): Content {
  if (error.code === "AMBIGUOUS_FORMAT") {
    const choices = (["amf0", "amf3", "packet"] as const).filter((format) => !readContent(bytes, format).problem);
    return unread(bytes, "These bytes are valid in more than one format. Which is it?", choices);
  }
  if (error.code !== "UNKNOWN_FORMAT" || !error.cause) return unread(bytes, error.message);
  const likeliest = readBinary(bytes);
  if (likeliest.problem?.offset) return likeliest;
  const message = "This is no save, AMF, packet, AMFX or ATF file: nothing can be read at byte 0.";
  return { format: undefined, bytes, problem: { message, offset: 0 } };
}
