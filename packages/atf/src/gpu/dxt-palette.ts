// The values that a DXT block's indexes select: Khronos Data Format Specification, "S3TC Compressed Texture Image Formats".

/** A third of the way from `near` to `far`, rounded down. The factor is 2^17 / 3: exact for bytes, and no division. */
export function third(near: number, far: number): number {
  return Math.imul(2 * near + far, 43691) >> 17;
}

/** Fills the eight alpha values of a DXT5 block. */
export function fillAlphaPalette(palette: Int32Array, first: number, second: number): void {
  palette[0] = first;
  palette[1] = second;
  const step = second - first;
  if (first > second) {
    // 9363 is 2^16 / 7 and 13108 is 2^16 / 5, rounded up: both exact in this range.
    for (let index = 1; index < 7; index++) palette[index + 1] = ((7 * first + index * step) * 9363) >> 16;
  } else {
    for (let index = 1; index < 5; index++) palette[index + 1] = ((5 * first + index * step) * 13108) >> 16;
    palette[6] = 0;
    palette[7] = 255;
  }
}
