// A socket has no end of message, so games put a length in front of each value.
import { outline } from "@amfkit/amf/document";
import { concatBytes, viewOf } from "@amfkit/bytes/core";
import type { Layer, Peel, PeelOptions } from "./peel.ts";

interface Prefix {
  size: 2 | 4;
  isLittleEndian: boolean;
  countsItself: boolean;
}

/** The commonest first. */
const PREFIXES: Prefix[] = ([4, 2] as const).flatMap((size) =>
  [false, true].flatMap((isLittleEndian) =>
    [false, true].map((countsItself) => ({ size, isLittleEndian, countsItself })),
  ),
);
/** Limits memory: a frame can be as small as three bytes, but tracking it takes about a hundred. */
const MOST_FRAMES = 100_000;
const ZLIB_OR_GZIP = [0x78, 0x1f];

export const peelLengthPrefix: Peel = (bytes, options) => firstThatFits(PREFIXES, bytes, options);

/**
 * Tries a 32-bit length prefix on input that also parses as AMF0. Its leading zeros read as a number below 1e-300,
 * which is implausible.
 */
export const peelLengthLikeNumber: Peel = (bytes, options) =>
  bytes[0] === 0 && bytes[1] === 0 ? firstThatFits(PREFIXES.slice(0, 2), bytes, options) : undefined;

function firstThatFits(prefixes: Prefix[], bytes: Uint8Array, options: PeelOptions): Layer | undefined {
  for (const prefix of prefixes) {
    const frames = framesOf(bytes, prefix);
    const layer = frames && (frames.length === 1 ? oneFrame(frames[0], prefix, options) : run(frames, prefix, options));
    if (!layer) continue;
    const where = frames.length === 1 ? "the rest" : `each of ${frames.length} values`;
    const message = `${prefix.size} bytes in front of ${where} were taken for its length (${nameOf(prefix)}).`;
    options.warn({ code: "GUESSED", message });
    return layer;
  }
  return undefined;
}

function oneFrame(content: Uint8Array, prefix: Prefix, { isKnown }: PeelOptions): Layer | undefined {
  if (!isKnown(content) && !ZLIB_OR_GZIP.includes(content[0])) return undefined;
  return { name: "a length prefix", content, wrap: (edited) => framed(edited, prefix) };
}

/** Several frames must hold one value each, so that they can be framed again after an edit. */
function run(frames: Uint8Array[], prefix: Prefix, options: PeelOptions): Layer | undefined {
  const content = concatBytes(frames);
  const format = options.formatOf(content);
  if (format !== "amf0" && format !== "amf3") return undefined;
  const valuesIn = (bytes: Uint8Array): Uint8Array[] => {
    const { root } = outline(bytes, { ...options.reading, format });
    return root.type === "values" ? root.children.map(({ start, end }) => bytes.subarray(start, end)) : [bytes];
  };
  const values = valuesIn(content);
  if (values.length !== frames.length || values.some(({ length }, at) => length !== frames[at].length))
    return undefined;
  const wrap = (edited: Uint8Array): Uint8Array => concatBytes(valuesIn(edited).map((value) => framed(value, prefix)));
  return { name: "length prefixes", content, wrap };
}

/** The frames, if the lengths lead exactly to the end. */
function framesOf(bytes: Uint8Array, { size, isLittleEndian, countsItself }: Prefix): Uint8Array[] | undefined {
  const view = viewOf(bytes);
  const frames: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; ) {
    const start = at + size;
    if (start > bytes.length || frames.length === MOST_FRAMES) return undefined;
    const length = size === 4 ? view.getUint32(at, isLittleEndian) : view.getUint16(at, isLittleEndian);
    at = (countsItself ? at : start) + length;
    if (at <= start || at > bytes.length) return undefined;
    frames.push(bytes.subarray(start, at));
  }
  return frames.length > 0 ? frames : undefined;
}

function framed(content: Uint8Array, { size, isLittleEndian, countsItself }: Prefix): Uint8Array {
  const length = content.length + (countsItself ? size : 0);
  if (length >= 256 ** size) throw new Error(`${content.length} bytes are too many for a length of ${size * 8} bits.`);
  const prefix = new Uint8Array(size);
  if (size === 4) viewOf(prefix).setUint32(0, length, isLittleEndian);
  else viewOf(prefix).setUint16(0, length, isLittleEndian);
  return concatBytes([prefix, content]);
}

function nameOf({ isLittleEndian, countsItself }: Prefix): string {
  return `${isLittleEndian ? "little" : "big"}-endian${countsItself ? ", counting itself" : ""}`;
}
