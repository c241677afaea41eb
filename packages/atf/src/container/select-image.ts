import { AtfError } from "../errors.ts";
import { type AtfCodec, CODECS } from "./formats.ts";
import type { AtfImage, AtfTexture } from "./texture.ts";

/** Chooses one image of a texture. An entry of the `images` from `readAtf` can serve as a selection. */
export interface AtfSelection {
  /** For a cube map, the position in the file: -X, +X, -Y, +Y, -Z, +Z. Default 0. */
  face?: number;
  /** The mip level. Default: the largest that is present, which is nearly always 0. */
  level?: number;
  /** Default: the best one present, in the order `jxr`, `dxt`, `etc2`, `etc1`, `pvrtc`. */
  codec?: AtfCodec;
}

/** Returns the selected image. Throws if it is absent or known to be undecodable. */
export function selectImage(texture: AtfTexture, { face = 0, level, codec }: AtfSelection): AtfImage {
  checkIndex("face", face);
  if (level !== undefined) checkIndex("level", level);
  if (codec !== undefined && !CODECS.includes(codec)) {
    throw new AtfError("INVALID_ARGUMENT", `Unknown codec "${String(codec)}". Choose from: ${CODECS.join(", ")}.`);
  }
  if (texture.images.length === 0) throw new AtfError("NOT_PRESENT", "Every level of the texture is empty.");

  let candidates = texture.images;
  let scope = "The texture";
  for (const [key, wanted] of [["codec", codec] as const, ["face", face] as const, ["level", level] as const]) {
    if (wanted === undefined) continue;
    const present = [...new Set(candidates.map((image) => image[key]))];
    if (!present.includes(wanted)) {
      const message = `${scope} has no ${key} ${wanted}. It has: ${present.join(", ")}.`;
      throw new AtfError("NOT_PRESENT", message, { face, level });
    }
    candidates = candidates.filter((image) => image[key] === wanted);
    if (key === "codec") scope = `The texture's ${wanted} data`;
  }
  // A damaged image is reported rather than passed over, so that the picture's quality never drops unnoticed.
  const image = candidates.find(({ error }) => error?.code !== "UNSUPPORTED") ?? candidates[0];
  if (image.error) throw image.error;
  return image;
}

function checkIndex(name: string, value: number): void {
  if (Number.isInteger(value) && value >= 0) return;
  throw new AtfError("INVALID_ARGUMENT", `The ${name} must be a whole number from 0, but is ${String(value)}.`);
}
