// The picture size in the sequence parameter set (SPS) of H.264 and HEVC.
import { Bits } from "./bits.ts";

export interface PictureSize {
  width: number;
  height: number;
}

/** The H.264 profiles whose sequence parameters say how colour is sampled. */
const PROFILES_WITH_CHROMA = [44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244];
export const MACROBLOCK = 16;
const [AVC_SPS, HEVC_SPS] = [7, 33];
const RECORD_VERSION = 1;

/** Finds the SPS in a sequence header, and strips its NAL unit header and its emulation prevention bytes. */
export function sequenceParametersIn(payload: Uint8Array, codec: "h264" | "hevc"): Bits {
  const isAvc = codec === "h264";
  // Some cameras send units behind start codes (annex B) where the format asks for a configuration record.
  const units = payload[0] !== RECORD_VERSION ? unitsAfterStartCodes : isAvc ? unitsInAvcRecord : unitsInHevcRecord;
  for (const unit of units(payload)) {
    if (isAvc ? (unit[0] & 0x1f) !== AVC_SPS : unit[0] >> 1 !== HEVC_SPS) continue;
    const bytes = unit.filter((byte, at) => byte !== 3 || unit[at - 1] !== 0 || unit[at - 2] !== 0);
    return new Bits(bytes.subarray(isAvc ? 1 : 2));
  }
  return new Bits(new Uint8Array(0));
}

/**
 * Yields the NAL units after each start code. Each view extends to the end of `bytes`, which is harmless because an SPS
 * is read only as far as the picture size.
 */
function* unitsAfterStartCodes(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = bytes.indexOf(1); at >= 0; at = bytes.indexOf(1, at + 1)) {
    if (bytes[at - 1] === 0 && bytes[at - 2] === 0) yield bytes.subarray(at + 1);
  }
}

/** ISO/IEC 14496-15, 5.3.3.1: six bytes, and then the first SPS. */
function* unitsInAvcRecord(record: Uint8Array): Generator<Uint8Array> {
  yield record.subarray(8, 8 + uint16At(record, 6));
}

/** ISO/IEC 14496-15, 8.3.3.1: 23 bytes, and then lists of units, each with a type and a count. */
function* unitsInHevcRecord(record: Uint8Array): Generator<Uint8Array> {
  for (let at = 23; at < record.length; ) {
    let count = uint16At(record, at + 1);
    for (at += 3; count > 0 && at < record.length; count--) {
      const end = at + 2 + uint16At(record, at);
      yield record.subarray(at + 2, end);
      at = end;
    }
  }
}

function uint16At(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 8) | bytes[at + 1];
}

/** ITU-T H.265, 7.3.2.2.1 and 7.3.3. */
export function readHevcSize(bits: Bits): PictureSize {
  const subLayers = (bits.read(8) >> 1) & 7;
  // The profile, tier and level of the stream, and then of each sub-layer that has its own.
  bits.read(96);
  const present = Array.from({ length: subLayers > 0 ? 8 : 0 }, () => bits.read(2)).slice(0, subLayers);
  for (const flags of present) bits.read((flags & 2 ? 88 : 0) + (flags & 1 ? 8 : 0));
  // The set's id.
  bits.golomb();
  const chroma = bits.golomb();
  if (chroma === 3) bits.read(1);
  const [width, height] = [bits.golomb(), bits.golomb()];
  const crop = readCropping(bits, chroma);
  return { width: width - crop.width, height: height - crop.height };
}

/** Returns how many pixels to crop from the width and height. The SPS counts them in chroma samples. */
function readCropping(bits: Bits, chroma: number): PictureSize {
  const isCropped = bits.read(1);
  const [left, right, top, bottom] = Array.from({ length: 4 }, () => (isCropped ? bits.golomb() : 0));
  return {
    width: (left + right) * (chroma === 1 || chroma === 2 ? 2 : 1),
    height: (top + bottom) * (chroma === 1 ? 2 : 1),
  };
}

/** ITU-T H.264, 7.3.2.1.1. */
export function readAvcSize(bits: Bits): PictureSize {
  const profile = bits.read(24) >> 16;
  // The set's id.
  bits.golomb();
  const chroma = PROFILES_WITH_CHROMA.includes(profile) ? readChromaFormat(bits) : 1;
  skipFrameOrder(bits);
  const columns = bits.golomb() + 1;
  const rows = bits.golomb() + 1;
  const fields = bits.read(1) ? 1 : 2;
  // A flag for fields only, and one for all.
  bits.read(fields);
  const crop = readCropping(bits, chroma);
  return { width: columns * MACROBLOCK - crop.width, height: fields * (rows * MACROBLOCK - crop.height) };
}

function readChromaFormat(bits: Bits): number {
  const chroma = bits.golomb();
  // Separate planes, the two bit depths, and the lossless flag.
  if (chroma === 3) bits.read(1);
  bits.golomb();
  bits.golomb();
  bits.read(1);
  const scalingLists = bits.read(1) ? (chroma === 3 ? 12 : 8) : 0;
  for (let list = 0; list < scalingLists; list++) if (bits.read(1)) skipScalingList(bits, list < 6 ? 16 : 64);
  return chroma;
}

function skipScalingList(bits: Bits, length: number): void {
  for (let index = 0, scale = 8; index < length && scale !== 0; index++) {
    const code = bits.golomb();
    scale = (scale + (code % 2 === 1 ? (code + 1) / 2 : -code / 2)) & 0xff;
  }
}

/** How frames are numbered and ordered, and how many are kept for reference. */
function skipFrameOrder(bits: Bits): void {
  bits.golomb();
  const orderType = bits.golomb();
  if (orderType === 0) bits.golomb();
  if (orderType === 1) {
    bits.read(1);
    bits.golomb();
    bits.golomb();
    for (let left = Math.min(bits.golomb(), 0xff); left > 0; left--) bits.golomb();
  }
  bits.golomb();
  bits.read(1);
}
