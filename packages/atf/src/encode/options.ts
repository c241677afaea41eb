import type { ByteSource } from "@amfkit/bytes/core";
import type { AtfCodec } from "../container/formats.ts";
import type { AtfWarningOptions } from "../warning.ts";

export const BEST_QUALITY = 100;

/**
 * How to write a texture. If the input of `encodeAtf` is existing GPU blocks, setting `split`, `codecs`, `pad` or
 * `like` is an error, and `mipmaps` has no effect.
 */
export interface EncodeAtfOptions extends AtfWarningOptions {
  /**
   * 3 (opaque) and 5 (with alpha) hold GPU blocks. 2 and 4, and in version 3 also 0x0C and 0x0D, hold the same blocks
   * split into LZMA streams and JPEG XR planes, which is much smaller. 0 and 1 hold JPEG XR pictures.
   * Default: 3 if every pixel is opaque, else 5; or 0 and 1 if `codecs` is `["jxr"]`.
   */
  format?: 0 | 1 | 2 | 3 | 4 | 5 | 0x0c | 0x0d;
  /** Makes the default format 2 or 4 instead of 3 or 5. Default false, or true if `like` is split without ETC2. */
  split?: boolean;
  /**
   * The codecs in which to store the picture: any of the GPU codecs, or `jxr` alone. Desktops load `dxt`, Android loads
   * `etc1` or `etc2`, and iOS loads `pvrtc`, which needs a square picture. Default `["dxt"]`, or `["jxr"]` in formats 0
   * and 1.
   */
  codecs?: readonly AtfCodec[];
  /**
   * The quality of JPEG XR data, as a whole number from 0 to 100. Default 100, which is lossless.
   *
   * In formats 0 and 1, the quantiser for colour and alpha is 100 minus the quality. Adobe's tools use a quality of 70.
   * From 97 up the picture is stored losslessly, because such fine quantisers would give a larger file.
   *
   * In the split formats, the quantiser of the colour planes is 4 at quality 99, and grows by 1 for every 5 points
   * below that. DXT uses twice that quantiser. Each block's other bits are then chosen again to suit its quantised
   * colours. These planes always stay lossless:
   * - DXT5's alpha, because noise there shows as a haze around sprites;
   * - PVRTC with translucent colours, because the plane mixes their alpha bits into the colour channels;
   * - any plane that would shrink by less than a tenth.
   */
  quality?: number;
  /**
   * Whether to add mip levels down to 1x1. Each pixel of a level is the mean of 2x2 pixels of the level before, with
   * colours weighted by alpha. Default true.
   */
  mipmaps?: boolean;
  /**
   * Whether to extend the picture to the right and downwards until each side is a power of two, and for PVRTC until it
   * is square. The added pixels are transparent, and repeat the colours at the edge. Cube maps are not padded. Default
   * false.
   */
  pad?: boolean;
  /**
   * The header version. ETC2 and the formats 0x0C and 0x0D need version 3. Version 0 is limited to 2048 pixels a side
   * and 16 MiB. Default 3.
   */
  version?: 0 | 1 | 2 | 3;
  /**
   * The bytes of a texture that the new one replaces. Its version, format, codecs and mip levels become the defaults.
   * Each property that cannot be matched gives a `NOT_MATCHED` warning.
   *
   * - Levels that are empty in the old texture stay empty, and black filler levels become real ones.
   * - If the old texture has levels down to 1x1, so does the new one, even at another size.
   * - PVRTC is left out if the picture is not square, unless `pad` is set or the old texture has no other codec.
   * - ETC2 in a split format gives format 3 or 5, because split ETC2 cannot be written.
   */
  like?: ByteSource;
}
