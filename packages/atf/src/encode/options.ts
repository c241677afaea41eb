import type { ByteSource } from "@amfkit/bytes/core";
import type { AtfCodec } from "../container/formats.ts";
import type { AtfWarningOptions } from "../warning.ts";

export const BEST_QUALITY = 100;

/** How to write a texture. */
export interface EncodeAtfOptions extends AtfWarningOptions {
  /**
   * 3 (opaque) and 5 (with alpha) hold GPU blocks. 2 and 4, and in version 3 also 0x0C and 0x0D, hold the same blocks
   * split into LZMA streams and JPEG XR planes, which is much smaller. 0 and 1 hold JPEG XR pictures.
   * Default: 3 if every pixel is opaque, else 5; or 0 and 1 if `codecs` is `["jxr"]`.
   */
  format?: 0 | 1 | 2 | 3 | 4 | 5 | 0x0c | 0x0d;
  /** For pixels: whether the default format is 2 or 4 instead of 3 or 5. Default false, or as in `like`. */
  split?: boolean;
  /**
   * For pixels: a copy of the picture is stored in each. Desktops load `dxt`, Android `etc1` or `etc2`, and iOS `pvrtc`,
   * which needs a square. Default `["dxt"]`, or `["jxr"]` in formats 0 and 1.
   */
  codecs?: readonly AtfCodec[];
  /**
   * For JPEG XR pictures and the planes of the split formats: a whole number from 0 to 100. For pictures, Adobe's tools
   * use 70. Default 100, which is lossless.
   */
  quality?: number;
  /** For pixels: whether to add smaller levels down to 1x1. Default true. */
  mipmaps?: boolean;
  /**
   * For pixels: whether to extend the picture to the right and downwards until each side is a power of two, and for PVRTC
   * until it is square. The new pixels are clear, and repeat the colours at the edge. Default false.
   */
  pad?: boolean;
  /** The header version. Only 3 holds ETC2, and 0 stops at 2048 pixels a side. Default 3. */
  version?: 0 | 1 | 2 | 3;
  /**
   * For pixels: a texture that is being replaced. Its version, format, codecs and levels become the defaults, and
   * `onWarning` hears of whatever cannot be matched.
   */
  like?: ByteSource;
}
