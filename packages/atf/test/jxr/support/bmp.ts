// The BMP files through which jxrlib's tools take and give pixels.
import type { JxrImage, JxrPixelFormat } from "../../../src/jxr/decode-jxr.ts";
import { PIXEL_FORMATS } from "../../../src/jxr/pixel-formats.ts";

const HEADER_BYTES = 54;
/** For each byte of a BMP pixel, the byte of our pixel that it is. */
const BYTE_ORDER: Record<JxrPixelFormat, number[]> = {
  gray8: [0],
  bgr555: [0, 1],
  bgr565: [0, 1],
  bgr24: [2, 1, 0],
  bgra32: [2, 1, 0, 3],
};

const rowBytesOf = (pixelFormat: JxrPixelFormat, width: number): number =>
  (width * BYTE_ORDER[pixelFormat].length + 3) & ~3;

function forEachByte({ width, height, pixelFormat }: JxrImage, visit: (inBmp: number, inImage: number) => void): void {
  const order = BYTE_ORDER[pixelFormat];
  const { bytesPerPixel } = PIXEL_FORMATS[pixelFormat];
  for (let y = 0; y < height; y++) {
    let inBmp = (height - 1 - y) * rowBytesOf(pixelFormat, width);
    for (let x = 0; x < width; x++) {
      for (const byte of order) visit(inBmp++, (y * width + x) * bytesPerPixel + byte);
    }
  }
}

/** For the formats of 8 bits a sample. */
export function toBmp(image: JxrImage): Uint8Array {
  const { width, height, pixelFormat, data } = image;
  const palette = pixelFormat === "gray8" ? Array.from({ length: 256 }, (_, gray) => gray * 0x01_0101) : [];
  const start = HEADER_BYTES + 4 * palette.length;
  const bmp = new Uint8Array(start + height * rowBytesOf(pixelFormat, width));
  const planesAndDepth = 1 | (BYTE_ORDER[pixelFormat].length << 19);
  const words = [bmp.length, 0, start, 40, width, height, planesAndDepth, 0, 0, 3780, 3780, 0, 0, ...palette];
  const view = new DataView(bmp.buffer);
  view.setUint16(0, 0x424d);
  for (const [index, word] of words.entries()) view.setUint32(2 + 4 * index, word, true);
  forEachByte(image, (inBmp, inImage) => {
    bmp[start + inBmp] = data[inImage];
  });
  return bmp;
}

export function fromBmp(bmp: Uint8Array, pixelFormat: JxrPixelFormat): JxrImage {
  const view = new DataView(bmp.buffer, bmp.byteOffset);
  const [start, width, height] = [10, 18, 22].map((offset) => view.getUint32(offset, true));
  const data = new Uint8Array(width * height * PIXEL_FORMATS[pixelFormat].bytesPerPixel).fill(255);
  const image = { width, height, pixelFormat, data };
  forEachByte(image, (inBmp, inImage) => {
    data[inImage] = bmp[start + inBmp];
  });
  return image;
}
