// `<TextureAtlas imagePath>` holding `<SubTexture name x y width height>`, as Starling and Sparrow read it.
import { decodeText, isKnownCharset } from "@amfkit/bytes/core";
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { readText, sniffText } from "../opener/text/encoding.ts";
import { jsonString, shortened } from "../text/safe-text.ts";

/** In whole pixels. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Region {
  name: string;
  /** Where it lies on the texture. */
  box: Box;
  /** Whether it is stored turned a quarter clockwise. */
  isRotated: boolean;
  /** For a trimmed sprite: its full size, and where the upright region lies within that. */
  frame?: Box;
}

export interface Atlas {
  /** The picture that the atlas was made for, often by the name of a PNG that later became a texture. */
  imagePath: string | undefined;
  regions: Region[];
}

const DECLARED_CHARSET = /<\?xml\s[^>]{0,200}?\bencoding\s*=\s*["']([^"']*)["']/;
const UNICODE_CHARSET = /^(utf|unicode)/i;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const QUOTED_LENGTH = 40;
/** Far beyond any texture, and small enough that sums and products stay exact. */
const LARGEST_NUMBER = 1 << 24;

export function looksLikeAtlas(start: Uint8Array): boolean {
  return /^\s*(<!DOCTYPE[^>]*>\s*)?<([\w.-]+:)?TextureAtlas[\s>/]/.test(repaired(sniffText(start) ?? ""));
}

/** @throws Error that names the cause and its line. */
export function readAtlas(bytes: Uint8Array): Atlas {
  const text = repaired(textOf(bytes));
  const root = rootOf(text);
  if (localNameOf(root) !== "TextureAtlas") {
    throw new Error(
      `This is no Starling atlas: its root is <${shortened(root.name, QUOTED_LENGTH)}>, not <TextureAtlas>.`,
    );
  }
  const elements = root.children.filter((node) => node instanceof XmlElement);
  const regions = elements
    .filter((element) => localNameOf(element) === "SubTexture")
    .map((element) => {
      const refuse = (problem: string): Error =>
        new Error(`The SubTexture on line ${text.slice(0, element.start).split("\n").length} ${problem}.`);
      return regionOf(element.attributes, refuse);
    });
  if (regions.length === 0) throw new Error("The atlas has no SubTexture elements.");
  return { imagePath: root.attributes.imagePath, regions };
}

function textOf(bytes: Uint8Array): string {
  let text = readText(bytes)?.text;
  if (text === undefined) throw new Error("This is no Starling atlas: it is not text in UTF-8, UTF-16 or a code page.");
  const charset = DECLARED_CHARSET.exec(text.slice(0, 1024))?.[1];
  // An editor that saves as Unicode leaves the declaration as it was, so that counts only for text that is not UTF-8.
  if (text.includes("\uFFFD") && charset && !UNICODE_CHARSET.test(charset) && isKnownCharset(charset)) {
    text = decodeText(bytes, charset);
  }
  if (!text.includes("\uFFFD")) return text;
  const advice = 'Save it as UTF-8, or declare its encoding: <?xml version="1.0" encoding="windows-1252"?>.';
  throw new Error(`The atlas is not valid in its encoding. ${advice}`);
}

/** Games ship what Flash's lenient parser took: a declaration that is not first, `--` in comments, and a bare `&`. */
function repaired(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/<!--.*?(-->|$)|<\?xml\s.*?(\?>|$)/gs, (dropped) => dropped.replace(/[^\n]/g, " "))
    .replace(/&(?!#?\w+;)/g, "&amp;");
}

function rootOf(text: string): XmlElement {
  try {
    return parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    // The message goes on with an excerpt of the text.
    const reason = error instanceof XmlError ? error.message.split("\n")[0] : "it is nested too deeply";
    throw new Error(`The atlas is not well-formed XML: ${reason}.`, { cause: error });
  }
}

function localNameOf({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1);
}

function regionOf(attributes: Record<string, string | undefined>, refuse: (problem: string) => Error): Region {
  const numberOf = (key: string, absent?: number): number => {
    const text = attributes[key]?.trim();
    if (!text && absent !== undefined) return absent;
    if (!text) throw refuse(`has no ${key}`);
    const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
    const least = /width|height/i.test(key) ? 0 : -LARGEST_NUMBER;
    if (value >= least && value <= LARGEST_NUMBER) return value;
    throw refuse(
      `has ${key}=${shortened(text, QUOTED_LENGTH, jsonString)}, which is no ${least === 0 ? "size" : "position"} in pixels`,
    );
  };
  const { name } = attributes;
  if (!name) throw refuse("has no name");
  const rotated = attributes.rotated?.trim().toLowerCase() || "false";
  if (!["true", "1", "false", "0"].includes(rotated)) {
    throw refuse(`has rotated=${shortened(rotated, QUOTED_LENGTH, jsonString)}, which is neither true nor false`);
  }
  const box = wholeBox(numberOf("x"), numberOf("y"), numberOf("width"), numberOf("height"));
  const frame = wholeBox(
    -numberOf("frameX", 0),
    -numberOf("frameY", 0),
    numberOf("frameWidth", 0),
    numberOf("frameHeight", 0),
  );
  const isTrimmed = frame.width > 0 && frame.height > 0;
  return { name, box, isRotated: rotated === "true" || rotated === "1", frame: isTrimmed ? frame : undefined };
}

/** Each number goes to the nearest pixel, so that the frames of an animation keep one size wherever they lie. */
function wholeBox(x: number, y: number, width: number, height: number): Box {
  const sizeOf = (size: number): number => (size > 0 ? Math.max(1, Math.round(size)) : 0);
  // Adding 0 turns -0 into 0.
  return { x: Math.round(x) + 0, y: Math.round(y) + 0, width: sizeOf(width), height: sizeOf(height) };
}
