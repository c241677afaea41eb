// Games often keep their real data in one value: a compressed ByteArray, or a string of base64.
import { decodeUtf8, encodeUtf8, fromHex, toHex } from "@amfkit/bytes/core";
import type { OutlineNode } from "../../core/outline.ts";
import type { Edit } from "./edit.ts";

/** Hex or base64, and longer than the hashes and ids that look the same. */
const ENCODED_TEXT = /^[\w+/=\r\n-]{65}/;

export function mayHoldFile({ type, text = "" }: OutlineNode): boolean {
  return type === "bytes" ? text !== "" : type === "string" && ENCODED_TEXT.test(text);
}

export function bytesIn({ type, text = "" }: OutlineNode): Uint8Array {
  return type === "bytes" ? (fromHex(text) as Uint8Array) : encodeUtf8(text);
}

/** The edit that puts `bytes` where `bytesIn` found them. */
export function puttingBack({ type }: OutlineNode, bytes: Uint8Array): Edit {
  if (type === "bytes") return { action: "set", draft: { kind: "bytes", text: toHex(bytes) } };
  return { action: "set", draft: { kind: "string", text: decodeUtf8(bytes) } };
}
