import { RAW_COMPRESSED, RAW_COMPRESSED_ALPHA } from "../container/formats.ts";
import { fullMipCount } from "../container/levels.ts";
import type { AtfWarningOptions } from "../warning.ts";
import { encodeDxt } from "./dxt-encode.ts";
import { halve } from "./mipmaps.ts";
import { type AtfBlocksInput, type AtfImageInput, checkFormat } from "./pack-blocks.ts";
import { isOpaque, type Picture } from "./picture.ts";

/** How to write a texture. */
export interface EncodeAtfOptions extends AtfWarningOptions {
  /** For pixels: 3 compresses to DXT1 and 5 to DXT5. Default: 3 if every pixel is opaque, else 5. */
  format?: 3 | 5;
  /** For pixels: whether to add smaller levels down to 1x1. Default true. */
  mipmaps?: boolean;
  /** The header version. Only 3 holds ETC2, and 0 stops at 2048 pixels a side. Default 3. */
  version?: 0 | 1 | 2 | 3;
}

/** `faces` holds the given levels of each face, at least the first. The rest are made from the last one given. */
export function compressPictures(faces: Picture[][], options: EncodeAtfOptions): AtfBlocksInput {
  const allOpaque = faces.flat().every(isOpaque);
  const { format = allOpaque ? RAW_COMPRESSED : RAW_COMPRESSED_ALPHA, mipmaps = true } = options;
  checkFormat(format);
  const hasAlpha = format === RAW_COMPRESSED_ALPHA;
  if (!hasAlpha && !allOpaque) {
    const message = "The picture has transparency, which format 3 (DXT1) drops. Format 5 keeps it.";
    options.onWarning?.({ code: "ALPHA_DROPPED", message });
  }
  const { width, height } = faces[0][0];
  const images: AtfImageInput[] = [];
  for (const [face, given] of faces.entries()) {
    let picture = given[0];
    for (let level = 0; level < (mipmaps ? fullMipCount({ width, height }) : 1); level++) {
      picture = given[level] ?? halve(picture, { hasAlpha });
      images.push({ codec: "dxt", face, level, data: encodeDxt(picture, hasAlpha ? "dxt5" : "dxt1") });
    }
  }
  return { format, width, height, images };
}
