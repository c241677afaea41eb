// ATF documents its faces as -X, +X, -Y, +Y, -Z, +Z, and its JPEG XR and DXT data keep to that. The ETC1 and PVRTC data
// of real cube maps are in the order -Z, +Z, -X, +X, +Y, -Y instead, and no header bit says so.
import type { AtfImage, AtfTexture } from "../container/texture.ts";
import { pixelsOf } from "../decode-atf.ts";
import type { AtfWarningOptions } from "../warning.ts";

/** The stored positions of +X, -X, +Y, -Y, +Z and -Z. It only swaps pairs, so it also maps back. */
export const DOCUMENTED_ORDER: readonly number[] = [1, 0, 3, 2, 5, 4];
const MOBILE_ORDER: readonly number[] = [3, 2, 4, 5, 1, 0];

/** Faces are compared at about this size: small enough to be quick, and large enough that the codecs look alike. */
const COMPARED_SIDE = 64;

/** Which of the two orders `chains` are in, found by comparing them with the DXT faces where there are any. */
export function cubeOrderOf(texture: AtfTexture, chains: AtfImage[][], options: AtfWarningOptions): readonly number[] {
  const [{ codec }] = chains[0];
  if (codec === "jxr" || codec === "dxt") return DOCUMENTED_ORDER;

  const step = chains[0].findLastIndex(({ width }, index) => index === 0 || width >= COMPARED_SIDE);
  const { level } = chains[0][step];
  const references = texture.images.filter((image) => image.codec === "dxt" && image.level === level && !image.error);
  if (references.length < chains.length) {
    const message = `The ${codec} faces are taken in the documented order, but some tools stored them in another.`;
    options.onWarning?.({ code: "CUBE_FACE_ORDER", message });
    return DOCUMENTED_ORDER;
  }
  const sides = DOCUMENTED_ORDER.map((face) => pixelsOf(texture, references[face]));
  const faces = chains.map((chain) => pixelsOf(texture, chain[step]));
  const mismatchOf = (order: readonly number[]): number =>
    order.reduce((sum, face, side) => sum + difference(faces[face], sides[side]), 0);
  return mismatchOf(MOBILE_ORDER) < mismatchOf(DOCUMENTED_ORDER) ? MOBILE_ORDER : DOCUMENTED_ORDER;
}

function difference(one: Uint8Array, other: Uint8Array): number {
  return one.reduce((sum, value, index) => sum + Math.abs(value - other[index]), 0);
}
