// A message as Redis keeps it: its key, a space, its expiry, a space and its bytes.
import { concatBytes, decodeUtf8, encodeUtf8 } from "@amfkit/bytes/core";
import type { StoredMessage } from "../messaging/broker.ts";

const SPACE = 0x20;

export function packMessage({ key, expires, bytes }: StoredMessage): Uint8Array {
  return concatBytes([encodeUtf8(`${key} ${expires} `), bytes]);
}

export function unpackMessage(packed: Uint8Array): StoredMessage {
  const headEnd = packed.indexOf(SPACE, packed.indexOf(SPACE) + 1);
  const [key, expires] = decodeUtf8(packed, 0, headEnd).split(" ");
  return { key, expires: Number(expires), bytes: packed.subarray(headEnd + 1) };
}
