import type { Detector } from "../../core/format.ts";

const SIGNATURE = "FLV\x01";
const ID3_HEADER_BYTES = 10;

/** Detects an FLV without calling `isFlv`, which would load the whole FLV library for every file. */
export const flvDetector = {
  signature({ magic, bytes }) {
    if (!magic.startsWith("ID3")) return magic.startsWith(SIGNATURE);
    // Music taggers put an ID3v2 tag in front. Its length has seven bits in each byte, and leaves out any footer.
    const length = (bytes[6] << 21) | (bytes[7] << 14) | (bytes[8] << 7) | bytes[9];
    const start = length + ID3_HEADER_BYTES * (bytes[5] & 0x10 ? 2 : 1);
    return String.fromCharCode(...bytes.subarray(start, start + SIGNATURE.length)) === SIGNATURE;
  },
} satisfies Detector;
