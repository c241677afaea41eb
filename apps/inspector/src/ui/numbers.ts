const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export function hexPair(byte: number): string {
  return HEX_PAIRS[byte];
}

export function hexOffset(offset: number): string {
  return `0x${offset.toString(16)}`;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
