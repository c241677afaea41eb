import { concatBytes, encodeUtf8 } from "@amfkit/bytes/core";
import { MemoryCount } from "../core/memory.ts";
import type { FileOptions } from "../core/options.ts";
import { JsonError, JsonParser } from "./json-parser.ts";

const UTF16_CHUNK = 1 << 24;

/**
 * Parses a JSON file as any editor saves it: UTF-8 or UTF-16, with or without a byte-order mark.
 * @throws JsonError with the line and column of a mistake. A key that stands twice in one object is a mistake.
 */
export function readJson(
  { name, bytes }: { name: string; bytes: Uint8Array },
  { onWarning, maxMemoryBytes }: FileOptions = {},
): unknown {
  const text = asUtf8(bytes, name);
  const memory = new MemoryCount(`${name}: Reading the JSON`, { maxMemoryBytes });
  try {
    return new JsonParser(
      text,
      (message) => onWarning?.({ code: "JSON", message: `${name}: ${message}` }),
      memory,
    ).parse();
  } catch (error) {
    throw error instanceof JsonError ? new JsonError(`${name}: ${error.message}`) : error;
  }
}

/** Parses JSON that a user typed. `name` identifies its source in error messages. */
export function parseJson(text: string, name: string, options?: FileOptions): unknown {
  return readJson({ name, bytes: encodeUtf8(text) }, options);
}

function asUtf8(bytes: Uint8Array, name: string): Uint8Array {
  const [first, second, third, fourth] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return bytes.subarray(3);
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new JsonError(`${name} is not JSON in UTF-8 or UTF-16. If it is UTF-32, save it as UTF-8.`);
  }
  // JSON starts with an ASCII character, so a zero byte gives UTF-16 away even without a mark.
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  if (!isLittle && first !== 0 && !(first === 0xfe && second === 0xff)) return bytes;
  const decoder = new TextDecoder(isLittle ? "utf-16le" : "utf-16be", { fatal: true });
  const pieces: Uint8Array[] = [];
  try {
    for (let start = 0; start < bytes.length; start += UTF16_CHUNK) {
      const end = start + UTF16_CHUNK;
      pieces.push(encodeUtf8(decoder.decode(bytes.subarray(start, end), { stream: end < bytes.length })));
    }
  } catch {
    throw new JsonError(`${name} is not JSON: it starts like UTF-16 text, but does not go on that way.`);
  }
  return concatBytes(pieces);
}
