// The DDS header: Microsoft's "DDS_HEADER", "DDS_PIXELFORMAT" and "DDS_HEADER_DXT10". Fields are little-endian u32.

export const DDS_HEADER_BYTES = 128;

/** Where each field is. */
export const AT = {
  magic: 0,
  size: 4,
  flags: 8,
  height: 12,
  width: 16,
  pitch: 20,
  mipCount: 28,
  pixelSize: 76,
  pixelFlags: 80,
  fourCc: 84,
  bitCount: 88,
  /** Red, green, blue, alpha. */
  masks: 92,
  caps: 108,
  caps2: 112,
  dxgiFormat: 128,
  dimension: 132,
  miscFlags: 136,
  arraySize: 140,
} as const;

export const FOUR_CC = { magic: 0x20534444, dxt1: 0x31545844, dxt5: 0x35545844, dx10: 0x30315844 } as const;
export const FLAGS = { required: 0x1007, pitch: 0x8, mipCount: 0x20000, linearSize: 0x80000 } as const;
export const PIXEL_FLAGS = { alpha: 0x1, fourCc: 0x4, rgb: 0x40 } as const;
export const CAPS = { complex: 0x8, texture: 0x1000, mipmap: 0x400000 } as const;
export const CAPS2 = { cubemap: 0x200, allFaces: 0xfc00, volume: 0x200000 } as const;

/** The red, green, blue and alpha masks of 32-bit pixels stored blue first. */
export const BGRA_MASKS: readonly number[] = [0xff0000, 0xff00, 0xff, 0xff000000];
