// The simplest valid encoders of the mobile codecs: each block takes the colour of one of its pixels.
import type { AtfPixels } from "@amfkit/atf";

/** A square picture as one level of format 5. */
export function flatBlocks(picture: AtfPixels, codec: "etc1" | "etc2" | "pvrtc"): Uint8Array {
  const columns = Math.max(codec === "pvrtc" ? 2 : 1, picture.width >> 2);
  const colours = Array.from({ length: columns * columns }, (_, block) =>
    codec === "pvrtc"
      ? colourOf(picture, evenBits(block >> 1), evenBits(block))
      : colourOf(picture, block % columns, Math.floor(block / columns)),
  );
  if (codec === "pvrtc") return Uint8Array.from(colours.flatMap(pvrtcBlock));
  // With a multiplier of 0, every pixel of an EAC block has the base value.
  if (codec === "etc2")
    return Uint8Array.from(colours.flatMap((rgba) => [rgba[3], 0, 0, 0, 0, 0, 0, 0, ...etcBlock(rgba)]));
  const greys = colours.map(([, , , alpha]) => [alpha, alpha, alpha]);
  return Uint8Array.from([...colours, ...greys].flatMap(etcBlock));
}

function colourOf({ width, data }: AtfPixels, column: number, row: number): number[] {
  const at = (((row * 4 + 2) % width) * width + ((column * 4 + 2) % width)) * 4;
  return [...data.subarray(at, at + 4)];
}

/** Differential mode with no difference. Index 0 adds 2 and index 2 takes 2 away, which lets black stay black. */
function etcBlock([red, green, blue]: number[]): number[] {
  const highBits = red + green + blue === 0 ? 0xff : 0;
  return [red & 0xf8, green & 0xf8, blue & 0xf8, 2, highBits, highBits, 0, 0];
}

/** Every pixel takes colour B, which is RGB555 if opaque and else ARGB3444. */
function pvrtcBlock([red, green, blue, alpha]: number[]): number[] {
  const colour =
    alpha === 255
      ? 0x8000 | ((red >> 3) << 10) | ((green >> 3) << 5) | (blue >> 3)
      : ((alpha >> 5) << 12) | ((red >> 4) << 8) | (green & 0xf0) | (blue >> 4);
  return [0xff, 0xff, 0xff, 0xff, 0, 0, colour & 0xff, colour >> 8];
}

function evenBits(value: number): number {
  return value === 0 ? 0 : (value & 1) | (evenBits(value >> 2) << 1);
}
