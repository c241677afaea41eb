// A video's width and height, from the header that states them. Players size their window by the metadata, so new
// metadata needs them. No picture is decoded.

export interface PictureSize {
  width: number;
  height: number;
}

const Codec = { H263: 2, SCREEN: 3, VP6: 4, VP6_ALPHA: 5, SCREEN_2: 6, AVC: 7 } as const;
/** The first byte of a keyframe that is not enhanced, less its codec. */
const KEY_FRAME = 0x10;
/** By the size code of a Sorenson H.263 picture, from 2. */
const H263_SIZES = [
  [352, 288],
  [176, 144],
  [128, 96],
  [320, 240],
  [160, 120],
];
/** The H.264 profiles whose sequence parameters say how colour is sampled. */
const PROFILES_WITH_CHROMA = [44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244];
const MACROBLOCK = 16;

/** Past the end it reads ones, which end every loop, and `isCut` tells. */
class Bits {
  readonly #bytes: Uint8Array;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get isCut(): boolean {
    return this.#position > this.#bytes.length * 8;
  }

  read(count: number): number {
    let value = 0;
    for (const end = this.#position + count; this.#position < end; this.#position++) {
      value = value * 2 + (((this.#bytes[this.#position >> 3] ?? 0xff) >> (7 - (this.#position & 7))) & 1);
    }
    return value;
  }

  /** An unsigned Exp-Golomb number. */
  golomb(): number {
    let zeros = 0;
    while (this.read(1) === 0) zeros++;
    return 2 ** zeros - 1 + this.read(zeros);
  }
}

/** The size that a video tag states. Only keyframes and AVC's sequence header do, and no enhanced codec is read. */
export function pictureSizeIn(data: Uint8Array): PictureSize | undefined {
  const codec = data[0] - KEY_FRAME;
  const bits = new Bits(codec === Codec.AVC ? sequenceParametersIn(data) : data.subarray(1));
  const size = readSize(codec, bits);
  const isSound = size && !bits.isCut && [size.width, size.height].every((side) => side > 0 && side <= 0xffff);
  return isSound ? size : undefined;
}

function readSize(codec: number, bits: Bits): PictureSize | undefined {
  if (codec === Codec.AVC) return readAvcSize(bits);
  if (codec === Codec.H263) return readH263Size(bits);
  if (codec === Codec.VP6 || codec === Codec.VP6_ALPHA) return readVp6Size(bits, codec);
  if (codec !== Codec.SCREEN && codec !== Codec.SCREEN_2) return undefined;
  // Each follows four bits of block size.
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
function readVp6Size(bits: Bits, codec: number): PictureSize {
  const [cropWidth, cropHeight] = [bits.read(4), bits.read(4)];
  // Where the alpha channel starts.
  if (codec === Codec.VP6_ALPHA) bits.read(24);
  const isSplit = bits.read(8) & 1;
  const isSimpleProfile = (bits.read(8) & 6) === 0;
  // Where the second partition starts.
  if (isSplit || isSimpleProfile) bits.read(16);
  const height = bits.read(8) * MACROBLOCK - cropHeight;
  return { width: bits.read(8) * MACROBLOCK - cropWidth, height };
}

/** The first parameter set of a sequence header, without the byte that H.264 puts after each two zeros. */
function sequenceParametersIn(data: Uint8Array): Uint8Array {
  if (data[1] !== 0) return new Uint8Array(0);
  // Five bytes of FLV and six of the configuration record, the set's length, and its NAL header.
  const escaped = data.subarray(14, 13 + ((data[11] << 8) | data[12]));
  return escaped.filter((byte, at) => byte !== 3 || escaped[at - 1] !== 0 || escaped[at - 2] !== 0);
}

/** ITU-T H.264, 7.3.2.1.1. */
function readAvcSize(bits: Bits): PictureSize {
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
  const isCropped = bits.read(1);
  const [left, right, top, bottom] = Array.from({ length: 4 }, () => (isCropped ? bits.golomb() : 0));
  // Cropping counts colour samples.
  return {
    width: columns * MACROBLOCK - (left + right) * (chroma === 1 || chroma === 2 ? 2 : 1),
    height: fields * (rows * MACROBLOCK - (top + bottom) * (chroma === 1 ? 2 : 1)),
  };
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
