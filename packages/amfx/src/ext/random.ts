import { toHex } from "@amfkit/bytes/core";

const RANDOM_RANGE = 2 ** 53;

function randomHex(byteCount: number): string {
  return toHex(crypto.getRandomValues(new Uint8Array(byteCount)));
}

function low32Hex(value: number): string {
  return (value >>> 0).toString(16).toUpperCase().padStart(8, "0");
}

export function flexUid(id: number | undefined): string {
  const head = id === undefined || id === null ? randomHex(4) : low32Hex(id);
  return `${head}-${randomHex(2)}-${randomHex(2)}-${randomHex(2)}-${low32Hex(Date.now())}${randomHex(2)}`;
}

export function randomInt(from: number, to: number): number {
  const count = to - from + 1;
  if (!Number.isSafeInteger(from) || !Number.isSafeInteger(to) || count < 1 || count > RANDOM_RANGE) {
    throw new RangeError(`randomInt() needs two integers in order, but got ${from} and ${to}.`);
  }
  // Reject draws above the last whole multiple of `count`, which would bias the result towards small numbers.
  const fairBelow = RANDOM_RANGE - (RANDOM_RANGE % count);
  for (;;) {
    const [high, low] = crypto.getRandomValues(new Uint32Array(2));
    const draw = (high >>> 11) * 2 ** 32 + low;
    if (draw < fairBelow) return from + (draw % count);
  }
}
