import { CUBE_FACES } from "../container/levels.ts";
import { type AtfSelection, selectImage } from "../container/select-image.ts";
import type { AtfImage, AtfTexture } from "../container/texture.ts";
import type { AtfLimits } from "../output-limit.ts";
import type { AtfWarningOptions } from "../warning.ts";
import { cubeOrderOf } from "./cube-order.ts";

/** How to convert a texture to another container. */
export interface ExportAtfOptions extends Pick<AtfSelection, "codec">, AtfLimits, AtfWarningOptions {}

/**
 * The images of one codec by face and level, as DDS and KTX want them: faces in the order +X, -X, +Y, -Y, +Z, -Z, and
 * levels without a gap, from the largest that is present.
 */
export function mipChainsOf(texture: AtfTexture, options: ExportAtfOptions): AtfImage[][] {
  const { codec, level: firstLevel } = selectImage(texture, { codec: options.codec });
  const faceCount = texture.cubemap ? CUBE_FACES : 1;
  const images = texture.images.filter((image) => image.codec === codec);
  const levels = [firstLevel];
  while (images.filter(({ level }) => level === firstLevel + levels.length).length === faceCount) {
    levels.push(firstLevel + levels.length);
  }
  const chains = Array.from({ length: faceCount }, (_, face) =>
    levels.map((level) => selectImage(texture, { face, level, codec })),
  );
  if (images.length > faceCount * levels.length) {
    const message = `Level ${firstLevel + levels.length} is missing, so the smaller levels are left out.`;
    options.onWarning?.({ code: "LEVELS_DROPPED", message });
  }
  return texture.cubemap ? cubeOrderOf(texture, chains, options).map((face) => chains[face]) : chains;
}
