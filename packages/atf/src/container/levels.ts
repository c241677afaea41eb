export interface Size {
  width: number;
  height: number;
}

export const CUBE_FACES = 6;
export const MAX_LOG2_SIDE = 12;

export function sizeOfLevel({ width, height }: Size, level: number): Size {
  return { width: Math.max(1, width >> level), height: Math.max(1, height >> level) };
}

/** How many levels lead from this size down to 1x1. */
export function fullMipCount({ width, height }: Size): number {
  return log2(Math.max(width, height)) + 1;
}

export function log2(side: number): number {
  return 31 - Math.clz32(side);
}
