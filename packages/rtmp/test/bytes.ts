import { concatBytes, fromHex } from "@amfkit/bytes/core";

/** Joins bytes and hex. Expectations are spelled out from the format with this, and not by our own encoder. */
export const hex = (...parts) =>
  concatBytes(parts.map((part) => (typeof part === "string" ? fromHex(part.replaceAll(" ", "")) : part)));

export const filler = (length, byte = 0xaa) => new Uint8Array(length).fill(byte);

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
