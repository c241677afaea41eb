import { grow } from "@amfkit/bytes/core";

export type Bytes = Uint8Array<ArrayBuffer>;

/**
 * Reads a body until it ends or passes `maxBytes`. In that case `isWhole` is false, `bytes` is how it began, and the
 * stream is left for the caller to cancel.
 */
export async function readBody(
  stream: ReadableStream<Uint8Array> | null,
  maxBytes: number,
): Promise<{ bytes: Uint8Array; isWhole: boolean }> {
  let bytes: Uint8Array = new Uint8Array(0);
  let length = 0;
  const reader = stream?.getReader();
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    const chunk = value.length > maxBytes - length ? value.subarray(0, maxBytes - length) : value;
    // Uses one buffer, because a peer that sends one-byte chunks would make a list of chunks very large.
    if (length + chunk.length > bytes.length) bytes = grow(bytes, length, length + chunk.length, maxBytes);
    bytes.set(chunk, length);
    length += chunk.length;
    if (chunk !== value) {
      reader.releaseLock();
      return { bytes: bytes.subarray(0, length), isWhole: false };
    }
  }
  return { bytes: bytes.subarray(0, length), isWhole: true };
}

/** When a reused connection drops, Deno's fetch sends bytes a second time, even in a POST. It does not resend a Blob. */
export function unrepeatable(body: Bytes): BodyInit {
  return "Deno" in globalThis ? new Blob([body]) : body;
}
