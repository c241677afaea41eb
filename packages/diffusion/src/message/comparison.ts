// Order, equality and hashing by content. They use public members only, so messages of other versions compare too.
import { ByteBuffer } from "@amfkit/bytes";
import { CONTENT, type HasContent } from "@amfkit/bytes/core";
import type { Message } from "./message.ts";

/** A message with its body. */
interface Comparable extends Message, HasContent {
  readonly isOpaque: boolean;
  toBytes(): Uint8Array;
}

export function compareMessages(a: Comparable, b: Comparable): number {
  return Math.sign(
    compareLists(a.fixedHeaders, b.fixedHeaders) ||
      a.type - b.type ||
      compareLists(a.headers, b.headers) ||
      Number(a.isOpaque) - Number(b.isOpaque) ||
      contentOf(a).compareTo(contentOf(b)),
  );
}

export function hashMessage(message: Comparable): number {
  let hash = (Math.imul(contentOf(message).hashCode(), 31) + message.type) | 0;
  for (const header of [...message.fixedHeaders, ...message.headers]) {
    for (let index = 0; index < header.length; index++) hash = (Math.imul(hash, 31) + header.charCodeAt(index)) | 0;
    hash = Math.imul(hash, 31);
  }
  return hash;
}

/** The frame stands in for a body that cannot be decoded. */
function contentOf(message: Comparable): ByteBuffer {
  return ByteBuffer.wrap(message.isOpaque ? message.toBytes() : message[CONTENT]);
}

function compareLists(a: readonly string[], b: readonly string[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (a[index] !== b[index]) return a[index] < b[index] ? -1 : 1;
  }
  return a.length - b.length;
}
