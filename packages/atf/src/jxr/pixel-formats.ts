export type JxrPixelFormat = "bgr24" | "bgra32" | "bgr565" | "bgr555" | "gray8";

interface PixelFormatFacts {
  /** The last byte of the container's pixel format identifier. */
  id: number;
  /** OUTPUT_CLR_FMT and OUTPUT_BITDEPTH of the image header, a nibble each. */
  outputFormat: number;
  /** In the decoded image. */
  bytesPerPixel: number;
}

export const PIXEL_FORMATS: Record<JxrPixelFormat, PixelFormatFacts> = {
  gray8: { id: 0x08, outputFormat: 0x01, bytesPerPixel: 1 },
  bgr555: { id: 0x09, outputFormat: 0x78, bytesPerPixel: 2 },
  bgr565: { id: 0x0a, outputFormat: 0x7a, bytesPerPixel: 2 },
  bgr24: { id: 0x0c, outputFormat: 0x71, bytesPerPixel: 4 },
  bgra32: { id: 0x0f, outputFormat: 0x71, bytesPerPixel: 4 },
};
