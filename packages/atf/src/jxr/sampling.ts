/** How a plane samples colour, and the constants of the format that follow from that. */
export interface Sampling {
  /** 1 (Y) or 3 (Y, U, V). */
  components: number;
  /** The 4x4 blocks that a macroblock has in U and in V. Y always has 4 by 4. */
  chromaColumns: number;
  chromaRows: number;
  chromaBlocks: number;
  /** The weight of Y relative to U and V when the direction of DC prediction is chosen. */
  lumaWeight: number;
  /** The weight of a coded U or V coefficient in each band's normalisation, in sixteenths (8.12.2). */
  chromaWeights: readonly [dc: number, lowpass: number, highpass: number];
}

/** Indexed by INTERNAL_CLR_FMT: Y only, 4:2:0, 4:2:2 and 4:4:4. */
export const SAMPLINGS: readonly Sampling[] = [
  { components: 1, chromaColumns: 0, chromaRows: 0, chromaBlocks: 0, lumaWeight: 1, chromaWeights: [0, 0, 0] },
  { components: 3, chromaColumns: 2, chromaRows: 2, chromaBlocks: 4, lumaWeight: 8, chromaWeights: [1920, 592, 32] },
  { components: 3, chromaColumns: 2, chromaRows: 4, chromaBlocks: 8, lumaWeight: 4, chromaWeights: [1920, 288, 16] },
  { components: 3, chromaColumns: 4, chromaRows: 4, chromaBlocks: 16, lumaWeight: 2, chromaWeights: [1920, 96, 8] },
];

/** Values of `chromaBlocks`, which tells the samplings apart. */
export const Y_ONLY = 0;
export const YUV_420 = 4;
export const YUV_422 = 8;
export const YUV_444 = 16;
