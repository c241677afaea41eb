// A frame starts with a 32-bit length, so a short capture can be valid AMF0: a number below 1e-300. This file does
// without the Diffusion library, which would otherwise be loaded for every file.
import { viewOf } from "@amfkit/bytes/core";
import type { Detector } from "../../core/format.ts";

/** The length, the type and the encoding. */
export const FRAME_PREFIX_BYTES = 6;
const [FIRST_TYPE, LAST_TYPE] = [20, 41];
const FRAGMENT_BIT = 0x40;
const ENCODINGS = [0, 1, 2, 3, 0x11, 0x12, 0x13];

export const diffusionDetector: Detector = { claimsAmf0: (bytes) => bytes[1] === 0 && startsLikeFrame(bytes) };

/** Whether `bytes` start with a frame's prefix and then the text of a header. The frame may be cut off. */
export function startsLikeFrame(bytes: Uint8Array): boolean {
  if (bytes.length < FRAME_PREFIX_BYTES || bytes[0] !== 0) return false;
  const length = viewOf(bytes).getUint32(0);
  const type = bytes[4] & ~FRAGMENT_BIT;
  if (length < FRAME_PREFIX_BYTES || type < FIRST_TYPE || type > LAST_TYPE || !ENCODINGS.includes(bytes[5]))
    return false;
  return length === FRAME_PREFIX_BYTES || bytes[FRAME_PREFIX_BYTES] >= 0x20;
}
