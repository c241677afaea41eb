// The inverse core transform (ITU-T T.832 9.9), an exactly reversible integer likeness of a 4x4 DCT. It is applied
// twice: to a macroblock's DC and lowpass coefficients, which gives the DC coefficient of each block, and then to each
// block. scan.ts gives the numbering of coefficients.
//
// `| 0` marks sums that may wrap, which they do only in damaged data; it saves the engine a check for overflow.

/**
 * Writes the 4x4 samples of the block at `block` to `output`. The coefficients fall into four groups, by whether their two
 * frequencies are even or odd. The groups are written out on local variables, which decodes a tenth faster than passing
 * them to functions through the array.
 */
export function inverseTransform(
  values: Int32Array,
  block: number,
  output: Int32Array,
  corner: number,
  stride: number,
): void {
  // InvTodd: a butterfly along one axis, and a rotation by π/8 along the other.
  let v1 = values[block + 1];
  let v9 = values[block + 9];
  let v11 = values[block + 11];
  let v3 = values[block + 3];
  v1 = (v1 - v11) | 0;
  v9 = (v9 + v3) | 0;
  v11 = (v11 + ((v1 + 1) >> 1)) | 0;
  v3 = (v3 - (v9 >> 1)) | 0;
  v1 = (v1 - ((v9 + v9 + v9 + 4) >> 3)) | 0;
  v9 = (v9 + ((v1 + v1 + v1 + 4) >> 3)) | 0;
  v11 = (v11 - ((v3 + v3 + v3 + 4) >> 3)) | 0;
  v3 = (v3 + ((v11 + v11 + v11 + 4) >> 3)) | 0;
  v11 = (v11 - ((v9 + 1) >> 1)) | 0;
  v3 = (((v1 + 1) >> 1) - v3) | 0;
  v1 = (v1 - v3) | 0;
  v9 = (v9 + v11) | 0;

  // InvTodd again, with the axes exchanged.
  let v4 = values[block + 4];
  let v6 = values[block + 6];
  let v14 = values[block + 14];
  let v12 = values[block + 12];
  v4 = (v4 - v14) | 0;
  v6 = (v6 + v12) | 0;
  v14 = (v14 + ((v4 + 1) >> 1)) | 0;
  v12 = (v12 - (v6 >> 1)) | 0;
  v4 = (v4 - ((v6 + v6 + v6 + 4) >> 3)) | 0;
  v6 = (v6 + ((v4 + v4 + v4 + 4) >> 3)) | 0;
  v14 = (v14 - ((v12 + v12 + v12 + 4) >> 3)) | 0;
  v12 = (v12 + ((v14 + v14 + v14 + 4) >> 3)) | 0;
  v14 = (v14 - ((v6 + 1) >> 1)) | 0;
  v12 = (((v4 + 1) >> 1) - v12) | 0;
  v4 = (v4 - v12) | 0;
  v6 = (v6 + v14) | 0;

  // InvToddodd: a rotation by π/8 along both axes, done as one by π/4 between two butterflies.
  let v5 = values[block + 5];
  let v7 = values[block + 7];
  let v13 = values[block + 13];
  let v15 = values[block + 15];
  v5 = (v5 + v15) | 0;
  v13 = (v13 - v7) | 0;
  v15 = (v15 - (v5 >> 1)) | 0;
  v7 = (v7 + (v13 >> 1)) | 0;
  v15 = (v15 - ((v7 + v7 + v7 + 3) >> 3)) | 0;
  v7 = (v7 + ((v15 + v15 + v15 + 3) >> 2)) | 0;
  v15 = (v15 - ((v7 + v7 + v7 + 4) >> 3) + (v5 >> 1)) | 0;
  v7 = ((v13 >> 1) - v7) | 0;
  v13 = (v7 - v13) | 0;
  v5 = (v5 - v15) | 0;

  // The Hadamard transform, rounding up.
  const c = values[block + 8];
  const d = values[block + 10];
  const sum = (values[block] + d) | 0;
  const difference = (values[block + 2] - c) | 0;
  const half = (sum - difference + 1) >> 1;

  // One value from each group gives four samples that mirror each other about the centre of the block.
  const inner = corner + stride;
  const far = 3 * stride;
  mirror((sum - half + c) | 0, v9, v6, v5, output, corner, 3, far);
  mirror((difference + half - d) | 0, v1, v12, v13, output, corner + 1, 1, far);
  mirror((half - d) | 0, v3, v4, v7, output, inner, 3, stride);
  mirror((half - c) | 0, v11, v14, v15, output, inner + 1, 1, stride);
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
