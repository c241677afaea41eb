import { readText } from "./encoding.ts";

/**
 * Returns the text if the bytes are plain text. Line breaks and tabs are also AMF markers, so plain text can start like
 * AMF.
 */
export function plainTextOf(bytes: Uint8Array): string | undefined {
  const text = readText(bytes)?.text;
  return text === undefined || /[^\t\n\r -\ufffc]/.test(text) ? undefined : text;
}
