// The inverse core transform (ITU-T T.832 9.9), an exactly reversible integer likeness of a 4x4 DCT. It is applied
// twice: to a macroblock's DC and lowpass coefficients, which gives the DC coefficient of each block, and then to each
// block. scan.ts gives the numbering of coefficients.
//
// `| 0` marks sums that may wrap, which they do only in damaged data; it saves the engine a check for overflow.

/** Writes the 4x4 samples of the block at `block` to `output`, and leaves scratch values in the block. */
export function inverseTransform(
  values: Int32Array,
  block: number,
  output: Int32Array,
  corner: number,
  stride: number,
): void {
  // The coefficients fall into four groups, by whether their two frequencies are even or odd.
  evenEven(values, block);
  evenOdd(values, block + 1, block + 9, block + 11, block + 3);
  evenOdd(values, block + 4, block + 6, block + 14, block + 12);
  oddOdd(values, block);
  // One value from each group gives four samples that mirror each other about the centre of the block.
  const inner = corner + stride;
  const far = 3 * stride;
  mirror(values[block], values[block + 9], values[block + 6], values[block + 5], output, corner, 3, far);
  mirror(values[block + 2], values[block + 1], values[block + 12], values[block + 13], output, corner + 1, 1, far);
  mirror(values[block + 8], values[block + 3], values[block + 4], values[block + 7], output, inner, 3, stride);
  mirror(values[block + 10], values[block + 11], values[block + 14], values[block + 15], output, inner + 1, 1, stride);
}

/** `inverseTransform` for a block that has only a DC coefficient. Rounding makes up to four of the samples differ. */
export function inverseTransformFlat(dc: number, output: Int32Array, corner: number, stride: number): void {
  const half = (dc + 1) >> 1;
  const rest = (dc - half) | 0;
  const usual = half >> 1;
  const roundedUp = (half - usual) | 0;
  const outer = rest >> 1;
  writeRow(output, corner, (rest - outer) | 0, roundedUp, usual, outer);
  writeRow(output, corner + stride, roundedUp, roundedUp, usual, usual);
  writeRow(output, corner + 2 * stride, usual, usual, usual, usual);
  writeRow(output, corner + 3 * stride, outer, usual, usual, outer);
}

/** The first stage for 4:2:0 chroma: four coefficients give the DC of 2x2 blocks. */
export function inverseTransform2x2(values: Int32Array, output: Int32Array): void {
  mirrorTransposed(values[0], values[2], values[1], values[3], output, 0);
}

/** The first stage for 4:2:2 chroma: two groups of 2x2 blocks, whose DC is coded as their mean and difference. */
export function inverseTransform2x4(values: Int32Array, output: Int32Array): void {
  const upper = (values[0] - ((values[4] + 1) >> 1)) | 0;
  mirrorTransposed(upper, values[2], values[1], values[3], output, 0);
  mirror((upper + values[4]) | 0, values[5], values[6], values[7], output, 4, 1, 2);
}

function mirrorTransposed(a: number, b: number, c: number, d: number, output: Int32Array, corner: number): void {
  mirror(a, b, c, d, output, corner, 2, 1);
}

function writeRow(output: Int32Array, at: number, a: number, b: number, c: number, d: number): void {
  output[at] = a;
  output[at + 1] = b;
  output[at + 2] = c;
  output[at + 3] = d;
}

/** The 2x2 Hadamard transform (T2x2h), written to the corners of a rectangle. */
function mirror(
  a: number,
  b: number,
  c: number,
  d: number,
  output: Int32Array,
  corner: number,
  across: number,
  down: number,
): void {
  const sum = (a + d) | 0;
  const difference = (b - c) | 0;
  const half = (sum - difference) >> 1;
  output[corner] = sum - half + c;
  output[corner + across] = difference + half - d;
  output[corner + down] = half - d;
  output[corner + down + across] = half - c;
}

/** The Hadamard transform again, rounding up. It is its own inverse. */
export function evenEven(values: Int32Array, block: number): void {
  const c = values[block + 8];
  const d = values[block + 10];
  const sum = (values[block] + d) | 0;
  const difference = (values[block + 2] - c) | 0;
  const half = (sum - difference + 1) >> 1;
  values[block] = sum - half + c;
  values[block + 2] = difference + half - d;
  values[block + 8] = half - d;
  values[block + 10] = half - c;
}

/** InvTodd: a butterfly along one axis, and a rotation by π/8 along the other. */
function evenOdd(values: Int32Array, first: number, second: number, third: number, fourth: number): void {
  let c = values[third];
  let d = values[fourth];
  let a = (values[first] - c) | 0;
  let b = (values[second] + d) | 0;
  c = (c + ((a + 1) >> 1)) | 0;
  d = (d - (b >> 1)) | 0;
  a = (a - ((b + b + b + 4) >> 3)) | 0;
  b = (b + ((a + a + a + 4) >> 3)) | 0;
  c = (c - ((d + d + d + 4) >> 3)) | 0;
  d = (d + ((c + c + c + 4) >> 3)) | 0;
  c = (c - ((b + 1) >> 1)) | 0;
  d = (((a + 1) >> 1) - d) | 0;
  values[first] = a - d;
  values[second] = b + c;
  values[third] = c;
  values[fourth] = d;
}

/** InvToddodd: a rotation by π/8 along both axes, done as one by π/4 between two butterflies. */
function oddOdd(values: Int32Array, block: number): void {
  let a = values[block + 15];
  let b = values[block + 7];
  const sum = (values[block + 5] + a) | 0;
  const difference = (values[block + 13] - b) | 0;
  a = (a - (sum >> 1)) | 0;
  b = (b + (difference >> 1)) | 0;
  a = (a - ((b + b + b + 3) >> 3)) | 0;
  b = (b + ((a + a + a + 3) >> 2)) | 0;
  a = (a - ((b + b + b + 4) >> 3) + (sum >> 1)) | 0;
  b = (b - (difference >> 1)) | 0;
  values[block + 15] = a;
  values[block + 7] = 0 - b;
  values[block + 13] = 0 - b - difference;
  values[block + 5] = sum - a;
}
