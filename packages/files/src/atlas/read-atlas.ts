// `<TextureAtlas imagePath>` holding `<SubTexture name x y width height>`, as Starling's TextureAtlas and HaxeFlixel's
// FlxAtlasFrames.fromSparrow read it. Where one of them gives up on a region, we follow the other.
import { XmlElement } from "@rgrove/parse-xml";
import type { FileOptions } from "../core/options.ts";
import { jsonString, shortened } from "../text/safe-text.ts";
import { parseAtlasXml } from "./atlas-xml.ts";

/** In whole pixels. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Region {
  name: string;
  /** The region's position on the sheet. A blank frame of an animation has a width or height of 0. */
  box: Box;
  /** True if the region is stored rotated 90 degrees clockwise. */
  isRotated: boolean;
  /** True if the finished sprite, with its frame, is mirrored left to right. */
  flipX: boolean;
  /** True if the finished sprite is mirrored top to bottom. */
  flipY: boolean;
  /** For a trimmed sprite: its full size, and where the upright region lies within that. */
  frame?: Box;
}

export interface Atlas {
  /** The picture that the atlas was made for, often by the name of a PNG that later became a texture. */
  imagePath: string | undefined;
  regions: Region[];
}

type Attributes = Record<string, string | undefined>;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const QUOTED_LENGTH = 40;
/** Far beyond any sheet, and small enough that sums and products stay exact. */
const LARGEST_NUMBER = 1 << 24;

/**
 * Parses an atlas. A region with no usable size is skipped. Skipped regions and guessed values are reported to
 * `onWarning`.
 * @throws Error if the XML cannot be parsed or has no regions.
 */
export function readAtlas(bytes: Uint8Array, { onWarning }: FileOptions = {}): Atlas {
  const { root, text } = parseAtlasXml(bytes);
  const elements = root.children
    .filter((node) => node instanceof XmlElement)
    .filter((element) => localNameOf(element) === "SubTexture");
  if (elements.length === 0) {
    if (localNameOf(root) === "TextureAtlas") throw new Error("The atlas has no SubTexture elements.");
    const name = shortened(root.name, QUOTED_LENGTH);
    throw new Error(`This is no Starling atlas: its root is <${name}>, not <TextureAtlas>.`);
  }
  let line = 1;
  const regions = elements.flatMap(({ start, attributes }, index) => {
    line += text.slice(elements[index - 1]?.start ?? 0, start).split("\n").length - 1;
    const warn = (code: string, problem: string): void =>
      onWarning?.({ code, message: `The SubTexture on line ${line} ${problem}.` });
    return regionOf(attributes, warn) ?? [];
  });
  return { imagePath: root.attributes.imagePath, regions };
}

function localNameOf({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1);
}

function regionOf(given: Attributes, warn: (code: string, problem: string) => void): Region | undefined {
  // Version 1 of Sparrow's format has shorter names for the size.
  const attributes: Attributes = { width: given.w, height: given.h, ...given };
  const textOf = (key: string): string => attributes[key]?.trim() ?? "";
  const found = (key: string): string =>
    textOf(key) ? `has ${key}=${shortened(textOf(key), QUOTED_LENGTH, jsonString)}` : `has no ${key}`;
  const numberOf = (key: string): number => {
    const value = leadingNumberOf(textOf(key)) ?? 0;
    const isPlain = DECIMAL.test(textOf(key)) && value === Number(textOf(key));
    if (!isPlain) warn("REGION_GUESSED", `${found(key)}, which is read as ${value}`);
    return value;
  };
  const frameNumberOf = (key: string): number => (textOf(key) ? numberOf(key) : 0);
  const flagOf = (key: string): boolean => {
    if (/^(true|1)$/i.test(textOf(key))) return true;
    if (!/^(false|0|no|)$/i.test(textOf(key))) warn("REGION_GUESSED", `${found(key)}, which is read as false`);
    return false;
  };

  const unusable = ["width", "height"].find((key) => leadingNumberOf(textOf(key)) === undefined);
  if (unusable) {
    warn("REGION_SKIPPED", `${found(unusable)}, so it is left out`);
    return undefined;
  }
  if (!attributes.name) warn("REGION_GUESSED", "has no name");
  const box = wholeBox(numberOf("x"), numberOf("y"), numberOf("width"), numberOf("height"));
  const [x, y, width, height] = ["frameX", "frameY", "frameWidth", "frameHeight"].map(frameNumberOf);
  const frame = width > 0 && height > 0 ? wholeBox(-x, -y, width, height) : undefined;
  const [isRotated, flipX, flipY] = ["rotated", "flipX", "flipY"].map(flagOf);
  return { name: attributes.name ?? "", box, isRotated, flipX, flipY, frame };
}

/** Both engines use `parseFloat`, which ignores whatever follows the number. */
function leadingNumberOf(text: string): number | undefined {
  const value = Number.parseFloat(text);
  return Math.abs(value) <= LARGEST_NUMBER ? value : undefined;
}

/**
 * Rounds the position and the size separately, so that all frames of an animation get the same size. A negative size,
 * which some exporters write for a blank frame, becomes 0.
 */
function wholeBox(x: number, y: number, width: number, height: number): Box {
  const sizeOf = (size: number): number => (size > 0 ? Math.max(1, Math.round(size)) : 0);
  // Adding 0 turns -0 into 0.
  return { x: Math.round(x) + 0, y: Math.round(y) + 0, width: sizeOf(width), height: sizeOf(height) };
}
