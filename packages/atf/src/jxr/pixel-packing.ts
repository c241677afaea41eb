// Turns one row of samples into pixels: the inverse colour transform, rounding, clipping and packing.

/** A row of samples for each component, at full resolution. */
export interface SampleRow {
  y: Int32Array;
  u: Int32Array;
  v: Int32Array;
  /** The bits of extra precision: 3 with scaled arithmetic, otherwise 0. */
  shift: number;
}

/** Samples are centred on zero. This restores the middle of their range and rounds, with halves going down. */
function biasOf(middle: number, shift: number): number {
  return (middle << shift) + (shift === 0 ? 0 : 3);
}

function clip(value: number, max: number): number {
  return (value & ~max) === 0 ? value : ~(value >> 31) & max;
}

export function packGray({ y, shift }: SampleRow, width: number, output: DataView, start: number): void {
  const bias = biasOf(128, shift);
  for (let x = 0; x < width; x++) output.setUint8(start + x, clip((y[x] + bias) >> shift, 255));
}

/** Leaves the pixels opaque. */
export function packRgba({ y, u, v, shift }: SampleRow, width: number, output: DataView, start: number): void {
  const bias = biasOf(128, shift);
  for (let x = 0; x < width; x++) {
    const g = (y[x] + bias + ((u[x] + 1) >> 1)) | 0;
    const r = (g - u[x] - ((v[x] + 1) >> 1)) | 0;
    const red = r >> shift;
    const green = g >> shift;
    const blue = (r + v[x]) >> shift;
    const pixel =
      ((red | green | blue) & ~255) === 0
        ? red | (green << 8) | (blue << 16)
        : clip(red, 255) | (clip(green, 255) << 8) | (clip(blue, 255) << 16);
    output.setInt32(start + 4 * x, pixel | (255 << 24), true);
  }
}

/** Rounds halves up, unlike colour. That is what jxrlib does; the standard's reference decoder can be 1 lower. */
export function packAlpha(alpha: Int32Array, shift: number, width: number, output: DataView, start: number): void {
  const bias = (128 << shift) + ((1 << shift) >> 1);
  for (let x = 0; x < width; x++) output.setUint8(start + 4 * x + 3, clip((alpha[x] + bias) >> shift, 255));
}

/** In 555 and 565, blue is coded where 8-bit images have red, and all three are coded with as many bits as green. */
export function pack16(row: SampleRow, greenBits: number, width: number, output: DataView, start: number): void {
  const { y, u, v, shift } = row;
  const bias = biasOf(1 << (greenBits - 1), shift);
  const maxGreen = (1 << greenBits) - 1;
  const outerShift = shift + greenBits - 5;
  for (let x = 0; x < width; x++) {
    const g = (y[x] + bias + ((u[x] + 1) >> 1)) | 0;
    const b = (g - u[x] - ((v[x] + 1) >> 1)) | 0;
    const red = clip((b + v[x]) >> outerShift, 31);
    const pixel = (red << (5 + greenBits)) | (clip(g >> shift, maxGreen) << 5) | clip(b >> outerShift, 31);
    output.setUint16(start + 2 * x, pixel, true);
  }
}
