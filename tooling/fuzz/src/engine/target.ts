import type { Random } from "./random.ts";

/** Makes a new input from `input`. `other` is a second one, to borrow from. Neither may be changed. */
export type Mutator = (input: Uint8Array, other: Uint8Array, random: Random) => Uint8Array;

/** One parser, with what is needed to fuzz it. */
export interface Target {
  /** How many inputs a full run tries. */
  inputs: number;
  /** Valid inputs, made from our samples. */
  seeds(): Uint8Array[];
  mutate: Mutator;
  /** Returns {@link ACCEPTED} or the code of the package's own error. Anything that it throws is a finding. */
  run(input: Uint8Array): string | Promise<string>;
}

export const ACCEPTED = "accepted";
export const HEAP_MEGABYTES = 256;
export const PARSER_INPUTS = 1_000_000;
export const IMAGE_INPUTS = 100_000;

/** Low, so that an input which merely expands a lot does not hold the run up. */
export const LIMITS = { maxOutputBytes: 1 << 18 };

type ErrorClass = abstract new (...args: never[]) => Error & { code: string };

export type Result<Value> = { code: typeof ACCEPTED; value: Value; error?: never } | { code: string; error: Error };

/** The value of `action`, or the error of the class `own` that it threw. Any other exception passes. */
export function attempt<Value>(own: ErrorClass, action: () => Value): Result<Value> {
  try {
    return { code: ACCEPTED, value: action() };
  } catch (error) {
    if (!(error instanceof own)) throw error;
    check(/^[A-Z][A-Z_]+$/.test(error.code), "The error has no code");
    check(error.message.length > 0 && error.message.length < 4000, "The error's message is empty or very long");
    return { code: error.code, error };
  }
}

export function check(holds: unknown, problem: string): asserts holds {
  if (!holds) throw new Error(problem);
}

export function checkSameBytes(actual: Uint8Array, expected: Uint8Array, what: string): void {
  check(Buffer.compare(actual, expected) === 0, `${what} gives other bytes`);
}

/** Cuts an input at places that depend on its content alone, so that a finding can be replayed. */
export function chunksOf(input: Uint8Array): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  for (let start = 0, end = 0; start < input.length; start = end) {
    end = start + 1 + ((input[start] + input.length) % (2 + (start >> 1)));
    chunks.push(input.subarray(start, end));
  }
  return chunks;
}
