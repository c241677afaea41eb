import { BytesError } from "../core/bytes-error.ts";

export function truncated(input: Uint8Array): BytesError {
  return new BytesError("TRUNCATED", `The compressed data is cut off after ${input.length} bytes.`, input.length);
}

/** `cause` is zlib's own wording, such as "incorrect data check". */
export function corrupt(cause: string): BytesError {
  return new BytesError("MALFORMED", `The compressed data is damaged or in another format: ${cause}.`);
}
