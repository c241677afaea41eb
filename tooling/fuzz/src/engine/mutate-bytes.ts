import type { Random } from "./random.ts";
import type { Mutator } from "./target.ts";

const LONGEST_INPUT = 16_384;
const EDGES = [0, 1, 2, 0x7f, 0x80, 0xff, 0x100, 0x7fff, 0x8000, 0xffff, 0x10000, 0x7fffffff, 0x80000000, 0xffffffff];

/** What a mutator knows of a format. */
export interface Hints {
  /** Pieces worth inserting. Each character is one byte. */
  tokens?: readonly string[];
  /** A byte that starts a unit, such as `<`. Most cuts are made there. */
  boundary?: number;
  /** The share of edits that keep every offset, for formats that are full of lengths. Default 0.4. */
  inPlace?: number;
  /** Corrects an outer length in place, so that most inputs get past it. */
  repair?(bytes: Buffer): void;
}

export function byteMutator({ tokens = [], boundary, inPlace = 0.4, repair }: Hints = {}): Mutator {
  const pieces = tokens.map((token) => Buffer.from(token, "latin1"));

  function rearrange(bytes: Buffer, other: Uint8Array, random: Random): Buffer {
    const aligned = boundary !== undefined && !random.oneIn(4);
    const rangeIn = (source: Uint8Array): [number, number] => {
      const align = (at: number): number => (aligned ? Math.max(source.lastIndexOf(boundary, at), 0) : at);
      const start = align(random.below(source.length + 1));
      return [start, align(start + 1 + random.skewed(source.length - start))];
    };
    const [start, end] = rangeIn(bytes);
    const run = bytes.subarray(start, end);
    const insertion = random.pick([
      () => Buffer.alloc(0),
      () => Buffer.of(random.below(256)),
      () => other.subarray(...rangeIn(other)),
      () => Buffer.concat(Array(1 + random.below(random.oneIn(20) ? 40 : 2)).fill(run)),
      () => random.pick(pieces) ?? run,
      () => random.pick(pieces) ?? run,
    ])();
    const resume = random.oneIn(30) ? bytes.length : random.pick([start, end, start + insertion.length]);
    return Buffer.concat([bytes.subarray(0, start), insertion, bytes.subarray(resume)]).subarray(0, LONGEST_INPUT);
  }

  return (input, other, random) => {
    let bytes: Buffer = Buffer.from(input);
    for (let edits = random.pick([1, 1, 1, 2, 2, 3, 6]); edits > 0; edits--) {
      if (bytes.length > 0 && random.below(100) < inPlace * 100) overwrite(bytes, random);
      else bytes = rearrange(bytes, other, random);
    }
    if (!random.oneIn(10)) repair?.(bytes);
    return bytes;
  };
}

function overwrite(bytes: Buffer, random: Random): void {
  // Headers decide the most, so the start gets more than its share.
  const at = random.oneIn(4) ? random.skewed(bytes.length) : random.below(bytes.length);
  const width = Math.min(random.pick([1, 2, 4]), bytes.length - at);
  random.pick<() => unknown>([
    () => (bytes[at] ^= 1 << random.below(8)),
    () => (bytes[at] += random.below(9) - 4),
    () => (bytes[at] = random.below(256)),
    // The markers of AMF and the delimiters of Diffusion.
    () => (bytes[at] = random.below(0x12)),
    () => bytes[random.oneIn(2) ? "writeUIntBE" : "writeUIntLE"](random.pick(EDGES) % 256 ** width, at, width),
  ])();
}
