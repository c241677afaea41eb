// What the encoder is tried on.
import { readAtf } from "@amfkit/atf";

export const FORMATS = [
  [0, "bgr24"],
  [1, "bgra32"],
] as const;
export const PICTURES = [
  ["noise", 1, 1],
  ["noise", 2, 8],
  ["flat", 64, 64],
  ["scene", 32, 256],
  ["patchwork", 512, 64],
] as const;

export const fileIn = (atf: Uint8Array) => readAtf(atf).images[0].blocks[0].data;
