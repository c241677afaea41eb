import { toHex } from "@amfkit/bytes/core";

export function randomHex(byteCount: number): string {
  return toHex(crypto.getRandomValues(new Uint8Array(byteCount)));
}

/** A random id in Flex's form. Browsers have `randomUUID`, which is faster, only on secure pages. */
export function newId(): string {
  return crypto.randomUUID?.().toUpperCase() ?? withDashes(randomHex(16));
}

export function withDashes(digits: string): string {
  return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
