import type { AtfPixels } from "@amfkit/atf";
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import type { FileOptions } from "../options.ts";
import type { Box, Region } from "./read-atlas.ts";

/**
 * The sprite as it was before packing: upright, and with the clear margin that was trimmed off.
 * @throws Error if the region has no pixels, misses the texture or passes `maxOutputBytes`.
 */
export function cutRegion(texture: AtfPixels, region: Region, options: FileOptions = {}): AtfPixels {
  const { box, isRotated } = region;
  const upright = isRotated ? { width: box.height, height: box.width } : { width: box.width, height: box.height };
  const frame = region.frame ?? { x: 0, y: 0, ...upright };
  const { width, height } = frame;
  checkRegion(texture, box, frame, options);
  if (!liesWithin({ ...frame, ...upright }, frame)) {
    options.onWarning?.({
      code: "REGION_CLIPPED",
      message: `It reaches beyond its ${width}x${height} frame, and is cut to it.`,
    });
  }

  const data = new Uint8Array(width * height * 4);
  for (let y = Math.max(0, -frame.y); y < Math.min(upright.height, height - frame.y); y++) {
    for (let x = Math.max(0, -frame.x); x < Math.min(upright.width, width - frame.x); x++) {
      const column = box.x + (isRotated ? box.width - 1 - y : x);
      const row = box.y + (isRotated ? x : y);
      if (column < 0 || column >= texture.width || row < 0 || row >= texture.height) continue;
      const from = (row * texture.width + column) * 4;
      const to = ((frame.y + y) * width + frame.x + x) * 4;
      for (let channel = 0; channel < 4; channel++) data[to + channel] = texture.data[from + channel];
    }
  }
  return { width, height, data };
}

function checkRegion(texture: AtfPixels, box: Box, frame: Box, options: FileOptions): void {
  const { maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES } = options;
  const size = frame.width * frame.height * 4;
  if (size === 0) throw new Error("It has no pixels.");
  if (size > maxOutputBytes) {
    throw new Error(`It would take ${size} bytes, but the limit is ${maxOutputBytes}. Raise maxOutputBytes.`);
  }
  if (liesWithin(box, texture)) return;
  const where = `the ${texture.width}x${texture.height} texture (${box.width}x${box.height} at ${box.x}, ${box.y})`;
  if (box.x >= texture.width || box.y >= texture.height || box.x + box.width <= 0 || box.y + box.height <= 0) {
    throw new Error(`It lies outside ${where}. Is the atlas for another texture?`);
  }
  options.onWarning?.({ code: "REGION_CLIPPED", message: `It reaches beyond ${where}. That part is left clear.` });
}

/** A box without pixels lies within anything. */
function liesWithin({ x, y, width, height }: Box, bounds: { width: number; height: number }): boolean {
  return width * height === 0 || (x >= 0 && y >= 0 && x + width <= bounds.width && y + height <= bounds.height);
}
