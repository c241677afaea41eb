// Turns one row of samples into pixels: the inverse colour transform, rounding, clipping and packing.

/** Where each component's row starts in `samples`, at full resolution. One array needs fewer checks than four. */
export interface SampleRow {
  samples: Int32Array;
  y: number;
  u: number;
  v: number;
  alpha: number;
  /** The bits of extra precision: 3 with scaled arithmetic, otherwise 0. */
  shift: number;
  alphaShift: number;
}

/** Samples are centred on zero. This restores the middle of their range and rounds, with halves going down. */
function biasOf(middle: number, shift: number): number {
  return (middle << shift) + (shift === 0 ? 0 : 3);
}

/** `max` is a power of two, less 1. Masks are used because lossy pictures overshoot at random. */
function clip(value: number, max: number): number {
  return (value | ((max - value) >> 31)) & ~(value >> 31) & max;
}

export function packGray({ samples, y, shift }: SampleRow, width: number, output: DataView, start: number): void {
  const bias = biasOf(128, shift);
  for (let x = 0; x < width; x++) output.setUint8(start + x, clip((samples[y + x] + bias) >> shift, 255));
}

/** Alpha rounds halves up, unlike colour. That is what jxrlib does; the standard's reference decoder can be 1 lower. */
export function packRgba(row: SampleRow, width: number, output: DataView, start: number): void {
  const { samples, y, u, v, alpha, shift, alphaShift } = row;
  const bias = biasOf(128, shift);
  const alphaBias = (128 << alphaShift) + ((1 << alphaShift) >> 1);
  for (let x = 0; x < width; x++) {
    const uHere = samples[(u + x) | 0];
    const vHere = samples[(v + x) | 0];
    const g = (samples[(y + x) | 0] + bias + ((uHere + 1) >> 1)) | 0;
    const r = (g - uHere - ((vHere + 1) >> 1)) | 0;
    const red = r >> shift;
    const green = g >> shift;
    const blue = (r + vHere) >> shift;
    const opacity = (samples[(alpha + x) | 0] + alphaBias) >> alphaShift;
    const pixel =
      ((red | green | blue | opacity) & ~255) === 0
        ? red | (green << 8) | (blue << 16) | (opacity << 24)
        : clip(red, 255) | (clip(green, 255) << 8) | (clip(blue, 255) << 16) | (clip(opacity, 255) << 24);
    output.setInt32((start + (x << 2)) | 0, pixel, true);
  }
}

/** In 555 and 565, blue is coded where 8-bit images have red, and all three are coded with as many bits as green. */
export function pack16(row: SampleRow, greenBits: number, width: number, output: DataView, start: number): void {
  const { samples, y, u, v, shift } = row;
  const bias = biasOf(1 << (greenBits - 1), shift);
  const maxGreen = (1 << greenBits) - 1;
  const outerShift = shift + greenBits - 5;
  for (let x = 0; x < width; x++) {
    const uHere = samples[u + x];
    const vHere = samples[v + x];
    const g = (samples[y + x] + bias + ((uHere + 1) >> 1)) | 0;
    const b = (g - uHere - ((vHere + 1) >> 1)) | 0;
    const red = clip((b + vHere) >> outerShift, 31);
    const pixel = (red << (5 + greenBits)) | (clip(g >> shift, maxGreen) << 5) | clip(b >> outerShift, 31);
    output.setUint16(start + 2 * x, pixel, true);
  }
}
