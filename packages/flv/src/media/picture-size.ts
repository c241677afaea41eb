// A video's width and height, from the header that states them. Players size their window by the metadata, so new
// metadata needs them. No picture is decoded.
import { Bits } from "./bits.ts";
import type { Media } from "./header.ts";
import { MACROBLOCK, type PictureSize, readAvcSize, readHevcSize, sequenceParametersIn } from "./parameter-sets.ts";

/** By the size code of a Sorenson H.263 picture, from 2. */
const H263_SIZES = [
  [352, 288],
  [176, 144],
  [128, 96],
  [320, 240],
  [160, 120],
];
/** The type of a sequence header, and the flag that says that its length follows. */
const AV1_SEQUENCE_UNIT = 0x0a;

type SizeReader = (bits: Bits) => PictureSize | undefined;
const IN_SEQUENCE_HEADER = new Map<string, SizeReader>([
  ["h264", readAvcSize],
  ["hevc", readHevcSize],
  ["av1", readAv1Size],
]);
const IN_KEYFRAME = new Map<string, SizeReader>([
  ["flv1", readH263Size],
  ["flashsv", readScreenSize],
  ["flashsv2", readScreenSize],
  ["vp6f", (bits) => readVp6Size(bits, 0)],
  ["vp6a", (bits) => readVp6Size(bits, 24)],
]);

/** The size that a video tag states: in its sequence header if the codec has one, and else in each keyframe. */
export function pictureSizeIn(data: Uint8Array, media: Media): PictureSize | undefined {
  const { codec, isSequenceHeader, isKeyframe, payloadAt } = media;
  const read = isSequenceHeader ? IN_SEQUENCE_HEADER.get(codec) : isKeyframe ? IN_KEYFRAME.get(codec) : undefined;
  if (!read) return undefined;
  const payload = data.subarray(payloadAt);
  const bits = codec === "h264" || codec === "hevc" ? sequenceParametersIn(payload, codec) : new Bits(payload);
  const size = read(bits);
  const isSound = size && !bits.isCut && [size.width, size.height].every((side) => side > 0 && side <= 0xffff);
  return isSound ? size : undefined;
}

/** Reads the size of screen video. The width and the height each come after four bits of block size. */
function readScreenSize(bits: Bits): PictureSize {
  return { width: bits.read(16) & 0xfff, height: bits.read(16) & 0xfff };
}

/** SWF file format 19, H263VIDEOPACKET. */
function readH263Size(bits: Bits): PictureSize | undefined {
  if (bits.read(17) !== 1) return undefined;
  // The version and the temporal reference.
  bits.read(13);
  const code = bits.read(3);
  const [width, height] = code < 2 ? [bits.read(8 << code), bits.read(8 << code)] : (H263_SIZES[code - 2] ?? [0, 0]);
  return { width, height };
}

/** FLV's two nibbles say how much to crop from the macroblocks that VP6's own header counts. */
function readVp6Size(bits: Bits, alphaOffsetBits: number): PictureSize {
  const [cropWidth, cropHeight] = [bits.read(4), bits.read(4)];
  // Where the alpha channel starts.
  bits.read(alphaOffsetBits);
  const isSplit = bits.read(8) & 1;
  const isSimpleProfile = (bits.read(8) & 6) === 0;
  // Where the second partition starts.
  if (isSplit || isSimpleProfile) bits.read(16);
  const height = bits.read(8) * MACROBLOCK - cropHeight;
  return { width: bits.read(8) * MACROBLOCK - cropWidth, height };
}

/** AV1 bitstream specification, 5.5. The sequence header unit follows four bytes of configuration record. */
function readAv1Size(bits: Bits): PictureSize | undefined {
  bits.read(32);
  if (bits.read(8) !== AV1_SEQUENCE_UNIT) return undefined;
  // The unit's length, seven bits at a time.
  while (bits.read(8) & 0x80) if (bits.isCut) return undefined;
  const isReduced = bits.read(5) & 1;
  if (isReduced) bits.read(5);
  else skipOperatingPoints(bits);
  const [widthBits, heightBits] = [bits.read(4) + 1, bits.read(4) + 1];
  return { width: bits.read(widthBits) + 1, height: bits.read(heightBits) + 1 };
}

function skipOperatingPoints(bits: Bits): void {
  let delayBits = 0;
  // Timing, and within that a model of the decoder's buffers.
  if (bits.read(1)) {
    bits.read(64);
    if (bits.read(1)) bits.golomb();
    if (bits.read(1)) {
      delayBits = bits.read(5) + 1;
      bits.read(42);
    }
  }
  const hasDisplayDelay = bits.read(1);
  for (let left = bits.read(5) + 1; left > 0; left--) {
    const level = bits.read(17) & 31;
    if (level > 7) bits.read(1);
    if (delayBits > 0 && bits.read(1)) bits.read(2 * delayBits + 1);
    if (hasDisplayDelay && bits.read(1)) bits.read(4);
  }
}
