import { concatBytes } from "@amfkit/bytes/core";
import { encodeEachBlock } from "../each-block.ts";
import type { Picture } from "../picture.ts";
import { EacEncoder } from "./eac-encode.ts";
import { AlphaImageEncoder } from "./etc-alpha-image.ts";
import { EtcBlock } from "./etc-block.ts";
import { HalvesMode } from "./etc1-modes.ts";
import { PlanarMode, TwoColourModes } from "./etc2-modes.ts";

interface Mode {
  /** Replaces `block` if this mode comes nearer to `pixels`. */
  improve(pixels: Int32Array, block: EtcBlock): void;
}

/** With alpha, the grey alpha image follows the colour image. */
export function encodeEtc1(picture: Picture, { hasAlpha }: { hasAlpha: boolean }): Uint8Array {
  const pixels = new Int32Array(64);
  const colours = encodeEachBlock(picture, 8, pixels, colourEncoder(pixels, [new HalvesMode(0), new HalvesMode(1)]));
  if (!hasAlpha) return colours;
  const alpha = new AlphaImageEncoder();
  const alphas = encodeEachBlock(picture, 8, pixels, (output, offset) => alpha.encode(pixels, output, offset));
  return concatBytes([colours, alphas]);
}

/** With alpha, each block starts with an EAC half. */
export function encodeEtc2(picture: Picture, { hasAlpha }: { hasAlpha: boolean }): Uint8Array {
  const pixels = new Int32Array(64);
  const modes = [new PlanarMode(), new HalvesMode(0), new HalvesMode(1), new TwoColourModes()];
  const encodeColours = colourEncoder(pixels, modes);
  if (!hasAlpha) return encodeEachBlock(picture, 8, pixels, encodeColours);
  const alpha = new EacEncoder();
  return encodeEachBlock(picture, 16, pixels, (output, offset) => {
    alpha.encode(pixels, output, offset);
    encodeColours(output, offset + 8);
  });
}

function colourEncoder(pixels: Int32Array, modes: Mode[]): (output: DataView, offset: number) => void {
  const block = new EtcBlock();
  return (output, offset) => {
    for (const mode of modes) if (block.error > 0) mode.improve(pixels, block);
    block.write(output, offset);
  };
}
