// The forward core transform: the steps of transform.ts, each undone, in the opposite order.

/** Turns the 4x4 samples at `corner` into the 16 coefficients at `block`. */
export function forwardTransform(
  samples: Int32Array,
  corner: number,
  stride: number,
  values: Int32Array,
  block: number,
): void {
  const inner = corner + stride;
  const far = 3 * stride;
  fold(samples, corner, 3, far, values, block, block + 9, block + 6, block + 5);
  fold(samples, corner + 1, 1, far, values, block + 2, block + 1, block + 12, block + 13);
  fold(samples, inner, 3, stride, values, block + 8, block + 3, block + 4, block + 7);
  fold(samples, inner + 1, 1, stride, values, block + 10, block + 11, block + 14, block + 15);
  evenEven(values, block);
  undoEvenOdd(values, block + 1, block + 9, block + 11, block + 3);
  undoEvenOdd(values, block + 4, block + 6, block + 14, block + 12);
  undoOddOdd(values, block);
}

/** The 2x2 Hadamard transform of the corners of a rectangle, which gives one value to each group of coefficients. */
function fold(
  samples: Int32Array,
  corner: number,
  across: number,
  down: number,
  values: Int32Array,
  first: number,
  second: number,
  third: number,
  fourth: number,
): void {
  const lowerLeft = samples[corner + down];
  const lowerRight = samples[corner + down + across];
  const sum = (samples[corner] + lowerRight) | 0;
  const difference = (samples[corner + across] - lowerLeft) | 0;
  const half = (sum - difference) >> 1;
  values[first] = sum - half + lowerLeft;
  values[second] = difference + half - lowerRight;
  values[third] = half - lowerRight;
  values[fourth] = half - lowerLeft;
}

/** The 2x2 Hadamard transform of the coefficients whose frequencies are both even, rounding up. */
function evenEven(values: Int32Array, block: number): void {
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

function undoEvenOdd(values: Int32Array, first: number, second: number, third: number, fourth: number): void {
  let c = values[third];
  let d = values[fourth];
  let a = (values[first] + d) | 0;
  let b = (values[second] - c) | 0;
  d = (((a + 1) >> 1) - d) | 0;
  c = (c + ((b + 1) >> 1)) | 0;
  d = (d - ((c + c + c + 4) >> 3)) | 0;
  c = (c + ((d + d + d + 4) >> 3)) | 0;
  b = (b - ((a + a + a + 4) >> 3)) | 0;
  a = (a + ((b + b + b + 4) >> 3)) | 0;
  d = (d + (b >> 1)) | 0;
  c = (c - ((a + 1) >> 1)) | 0;
  values[first] = a + c;
  values[second] = b - d;
  values[third] = c;
  values[fourth] = d;
}

function undoOddOdd(values: Int32Array, block: number): void {
  const sum = (values[block + 5] + values[block + 15]) | 0;
  const difference = (values[block + 7] - values[block + 13]) | 0;
  let b = ((difference >> 1) - values[block + 7]) | 0;
  let a = (values[block + 15] - (sum >> 1) + ((b + b + b + 4) >> 3)) | 0;
  b = (b - ((a + a + a + 3) >> 2)) | 0;
  a = (a + ((b + b + b + 3) >> 3) + (sum >> 1)) | 0;
  b = (b - (difference >> 1)) | 0;
  values[block + 15] = a;
  values[block + 7] = b;
  values[block + 13] = difference + b;
  values[block + 5] = sum - a;
}
