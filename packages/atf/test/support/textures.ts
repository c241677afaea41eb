import { AtfError, decodeAtf } from "@amfkit/atf";
import { fromHex } from "@amfkit/bytes/core";
import { atfOfBlocks } from "../../../../samples/src/atf.ts";

export const hex = (text: string) => fromHex(text.replaceAll(" ", "")) as Uint8Array;

export const filled = (length: number, byte = 0) => new Uint8Array(length).fill(byte);

/** The same bytes on every run. */
export function noise(length: number, seed = 1) {
  let state = seed;
  return Uint8Array.from({ length }, () => {
    state = Math.imul(state, 1103515245) + 12345;
    return state >>> 24;
  });
}

export const pictureOf = (width: number, height: number, colourAt: (index: number) => number[]) => ({
  width,
  height,
  data: Uint8Array.from(Array.from({ length: width * height }, (_, index) => colourAt(index)).flat()),
});

/** One level of a raw format that holds only `codec`. */
export function rawAtf(format: 3 | 5, codec: string, data: ArrayLike<number>, width = 4, height = width) {
  const blocks = ["dxt", "pvrtc", "etc1", "etc2"].map((slot) => (slot === codec ? data : []));
  return atfOfBlocks({ version: 3, format, width, height, mipCount: 1 }, blocks);
}

/** Rows of [red, green, blue, alpha]. */
export function rowsOf(atf: Uint8Array, options = {}) {
  const { width, height, data } = decodeAtf(atf, options);
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)]),
  );
}

export function errorOf(action: () => unknown): AtfError {
  try {
    action();
  } catch (error) {
    if (error instanceof AtfError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown.");
}

/** The result of `action`, and the codes of its warnings. */
export function withWarnings<Result>(action: (options: { onWarning(warning: { code: string }): void }) => Result) {
  const codes: string[] = [];
  return { result: action({ onWarning: ({ code }) => codes.push(code) }), codes };
}

export function psnr(one: Uint8Array, other: Uint8Array) {
  const squares = one.reduce((sum, value, at) => sum + (value - other[at]) ** 2, 0);
  return 10 * Math.log10((255 ** 2 * one.length) / squares);
}
