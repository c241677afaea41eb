import { readText } from "./encoding.ts";

/** The text of bytes that are nothing else. A line break or a tab is an AMF marker too, so text can start like AMF. */
export function plainTextOf(bytes: Uint8Array): string | undefined {
  const text = readText(bytes)?.text;
  return text === undefined || /[^\t\n\r -\ufffc]/.test(text) ? undefined : text;
}
