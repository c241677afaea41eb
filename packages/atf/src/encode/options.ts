import type { ByteSource } from "@amfkit/bytes/core";
import type { AtfCodec } from "../container/formats.ts";
import type { AtfWarningOptions } from "../warning.ts";

/** How to write a texture. */
export interface EncodeAtfOptions extends AtfWarningOptions {
  /**
   * For pixels: 3 (opaque) and 5 (with alpha) hold GPU blocks, and 0 (opaque) and 1 (with alpha) hold JPEG XR.
   * Default: 3 if every pixel is opaque, else 5; or 0 and 1 if `codecs` is `["jxr"]`.
   */
  format?: 0 | 1 | 3 | 5;
  /**
   * For pixels: a copy of the picture is stored in each. Desktops load `dxt`, Android `etc1` or `etc2`, and iOS `pvrtc`,
   * which needs a square. Default `["dxt"]`, or `["jxr"]` in formats 0 and 1.
   */
  codecs?: readonly AtfCodec[];
  /** For JPEG XR: a whole number from 0 to 100. 70 is the default of Adobe's tools. Default 100, which is lossless. */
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
