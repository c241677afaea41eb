import type { AtfHeader } from "@amfkit/atf";

type Outline = Pick<AtfHeader, "version" | "format" | "width" | "height" | "mipCount"> & { cubemap?: boolean };

/** Frames `blocks`, which are all the file's fields in order, as a texture of any format. Nothing is checked. */
export function atfOfBlocks(outline: Outline, blocks: ArrayLike<number>[]): Uint8Array {
  const { version, format, width, height, mipCount, cubemap } = outline;
  const lengthOf = (length: number): number[] =>
    (version === 0 ? [16, 8, 0] : [24, 16, 8, 0]).map((shift) => (length >>> shift) & 0xff);
  const sizeOf = (pieces: ArrayLike<number>[]): number => pieces.reduce((sum, { length }) => sum + length, 0);

  const descriptor = [cubemap ? format | 0x80 : format, Math.log2(width), Math.log2(height), mipCount];
  const body = [descriptor, ...blocks.flatMap((block) => [lengthOf(block.length), block])];
  const pieces = [[0x41, 0x54, 0x46], version === 0 ? [] : [0, 0, 0, 0xff, version], lengthOf(sizeOf(body)), ...body];
  const bytes = new Uint8Array(sizeOf(pieces));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}
