// The binary frame: LLLL T E [headers RD] [body]. LLLL is a signed big-endian count of the whole frame.
import { DiffusionError } from "../error.ts";

export const LENGTH_BYTES = 4;
export const TYPE_OFFSET = 4;
export const ENCODING_OFFSET = 5;
export const PREFIX_BYTES = 6;
export const LARGEST_FRAME = 0x7fffffff;

/** The length that the four bytes at `at` declare. `offset` is their place in the whole input. */
export function readFrameLength(bytes: Uint8Array, at: number, offset: number, maxFrameBytes: number): number {
  const length = (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
  if (length >= PREFIX_BYTES && length <= maxFrameBytes) return length;
  const declares = `The frame at byte ${offset} declares`;
  if (length < 0) throw new DiffusionError("INVALID_LENGTH", `${declares} a negative length, ${length}.`, { offset });
  if (length < PREFIX_BYTES) {
    const message = `${declares} a length of ${length}, but the shortest frame has ${PREFIX_BYTES} bytes.`;
    throw new DiffusionError("INVALID_LENGTH", message, { offset });
  }
  const message = `${declares} ${length} bytes, more than maxFrameBytes (${maxFrameBytes}).`;
  throw new DiffusionError("FRAME_TOO_LARGE", message, { offset });
}

/** The error for input that ends after `present` bytes of a frame, whose `length` may not be known yet. */
export function truncatedFrame(offset: number, present: number, length?: number): DiffusionError {
  const whole = length === undefined ? `its ${LENGTH_BYTES} length bytes` : `its ${length} bytes`;
  const message = `The frame at byte ${offset} is cut short: the input ends after ${present} of ${whole}.`;
  return new DiffusionError("TRUNCATED", message, { offset });
}

/** `head` is the header section with its closing delimiter. */
export function writeFrame(
  type: number,
  encoding: number,
  head: Uint8Array,
  body: Uint8Array,
  maxFrameBytes: number,
): Uint8Array<ArrayBuffer> {
  const length = PREFIX_BYTES + head.length + body.length;
  if (length > Math.min(maxFrameBytes, LARGEST_FRAME)) {
    const limit = length > LARGEST_FRAME ? `a frame can hold (${LARGEST_FRAME})` : `maxFrameBytes (${maxFrameBytes})`;
    throw new DiffusionError("FRAME_TOO_LARGE", `The message takes ${length} bytes, more than ${limit}.`);
  }
  const frame = new Uint8Array(length);
  frame[0] = length >> 24;
  frame[1] = length >> 16;
  frame[2] = length >> 8;
  frame[3] = length;
  frame[TYPE_OFFSET] = type;
  frame[ENCODING_OFFSET] = encoding;
  frame.set(head, PREFIX_BYTES);
  frame.set(body, PREFIX_BYTES + head.length);
  return frame;
}
