import type { AtfError } from "../errors.ts";
import type { AtfCodec, AtfGpuCodec } from "./formats.ts";
import type { AtfHeader } from "./header.ts";

/** A texture's header and table of contents. */
export interface AtfTexture extends AtfHeader {
  /** The codecs that hold at least one image, best first. */
  codecs: AtfCodec[];
  /** The levels that hold at least one image, largest first. */
  levels: number[];
  /** Every stored image, by face, then level, then best codec. */
  images: AtfImage[];
}

/** One level of one face, in one codec. */
export interface AtfImage {
  /** 0, or for a cube map the position in the file: 0 to 5. */
  face: number;
  /** The mip level; 0 is the largest. */
  level: number;
  /** How the image is stored. */
  codec: AtfCodec;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** The ranges of the file that hold the image. There is one, except in the split formats. */
  blocks: AtfBlock[];
  /** In formats 3 and 5, the GPU data as a view of the input. For the split formats, call `decodeAtfBlocks`. */
  gpu?: AtfGpuImage;
  /**
   * The error that decoding this image will throw, if the table of contents already shows a problem. The texture's
   * other images can still be decoded.
   */
  error?: AtfError;
}

/** One length-prefixed range of the file. */
export interface AtfBlock {
  /** The codec, and in the split formats the part: `"dxt"`, `"etc1.plane"`. */
  name: string;
  /** Where `data` starts in the input. */
  offset: number;
  /** A view of the input. */
  data: Uint8Array;
}

/** The arguments of WebGL's `compressedTexImage2D` for one level of one face. */
export interface AtfGpuImage {
  /** 0, or for a cube map the position in the file: 0 to 5. */
  face: number;
  /** The mip level; 0 is the largest. */
  level: number;
  /** The family of the GPU format. */
  codec: AtfGpuCodec;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** The `internalformat`, such as 0x83F3 for `COMPRESSED_RGBA_S3TC_DXT5_EXT`. */
  glFormat: number;
  /** The WebGL extension that provides `glFormat`. */
  glExtension: string;
  /** The GPU blocks. */
  data: Uint8Array;
  /** Only for ETC1 with alpha: a second, grey ETC1 image that holds the alpha channel. */
  alphaData?: Uint8Array;
}
