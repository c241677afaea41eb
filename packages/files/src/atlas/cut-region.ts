import type { AtfPixels } from "@amfkit/atf";
import type { Warning } from "../core/options.ts";
import type { Box, Region } from "./read-atlas.ts";

interface Size {
  width: number;
  height: number;
}

/**
 * The size of a region's sprite, and where the upright region lies in it before any mirroring. Both engines draw the
 * whole region even if its frame is too small, so the sprite grows to hold it.
 */
export function spriteBoxOf(region: Region): Box {
  const upright = uprightSizeOf(region);
  const { frame } = region;
  // HaxeFlixel gives a blank region without a frame one clear pixel.
  if (isEmpty(upright)) return { x: 0, y: 0, width: frame?.width ?? 1, height: frame?.height ?? 1 };
  if (!frame) return { x: 0, y: 0, ...upright };
  const x = Math.max(0, frame.x);
  const y = Math.max(0, frame.y);
  const width = x + Math.max(upright.width, frame.width - frame.x);
  const height = y + Math.max(upright.height, frame.height - frame.y);
  return { x, y, width, height };
}

/** Lists a region's problems on a sheet of this size. A region with `REGION_OUTSIDE` has nothing to cut. */
export function problemsOf(region: Region, sheet: Size): Warning[] {
  const { box, frame } = region;
  if (isEmpty(box)) {
    return frame ? [] : [{ code: "REGION_EMPTY", message: "It has no size, so its sprite is one clear pixel." }];
  }
  const problems: Warning[] = [];
  const where = `the ${sheet.width}x${sheet.height} texture (${box.width}x${box.height} at ${box.x}, ${box.y})`;
  if (box.x >= sheet.width || box.y >= sheet.height || box.x + box.width <= 0 || box.y + box.height <= 0) {
    return [{ code: "REGION_OUTSIDE", message: `It lies outside ${where}. Is the atlas for another texture?` }];
  }
  if (box.x < 0 || box.y < 0 || box.x + box.width > sheet.width || box.y + box.height > sheet.height) {
    problems.push({ code: "REGION_CLIPPED", message: `It reaches beyond ${where}. That part is left clear.` });
  }
  const { width, height } = spriteBoxOf(region);
  if (frame && (width > frame.width || height > frame.height)) {
    const message = `It reaches beyond its ${frame.width}x${frame.height} frame, so its sprite is ${width}x${height}.`;
    problems.push({ code: "FRAME_GROWN", message });
  }
  return problems;
}

/**
 * The sprite as the game shows it: upright, with the clear margin that was trimmed off, and mirrored if the atlas says
 * so. A frame can have any size, so check `spriteBoxOf` against a limit first.
 */
export function cutRegion(sheet: AtfPixels, region: Region): AtfPixels {
  const { box, isRotated, flipX, flipY } = region;
  const sprite = spriteBoxOf(region);
  const { width, height } = sprite;
  const data = new Uint8Array(width * height * 4);
  for (let row = Math.max(0, box.y); row < Math.min(sheet.height, box.y + box.height); row++) {
    for (let column = Math.max(0, box.x); column < Math.min(sheet.width, box.x + box.width); column++) {
      const x = sprite.x + (isRotated ? row - box.y : column - box.x);
      const y = sprite.y + (isRotated ? box.x + box.width - 1 - column : row - box.y);
      const from = (row * sheet.width + column) * 4;
      const to = ((flipY ? height - 1 - y : y) * width + (flipX ? width - 1 - x : x)) * 4;
      for (let channel = 0; channel < 4; channel++) data[to + channel] = sheet.data[from + channel];
    }
  }
  return { width, height, data };
}

function uprightSizeOf({ box: { width, height }, isRotated }: Region): Size {
  return isRotated ? { width: height, height: width } : { width, height };
}

function isEmpty({ width, height }: Size): boolean {
  return width === 0 || height === 0;
}
