import { asBytes, type ByteSource, viewOf } from "@amfkit/bytes/core";
import { CUBE_FACES, sizeOfLevel } from "../container/levels.ts";
import type { EncodeAtfOptions } from "../encode/options.ts";
import { runHere } from "../encode/run-task.ts";
import { AtfError } from "../errors.ts";
import type { AtfSteps } from "../tasks/steps.ts";
import {
  type BlockLayout,
  checkMipCount,
  checkSize,
  type Imported,
  importTexture,
  type Layout,
  lengthOf,
} from "./import-texture.ts";
import { ENDIANNESS, GL_RGB, GL_RGBA, GL_UNSIGNED_BYTE, IDENTIFIER } from "./ktx.ts";

/** Where each field is. */
const AT = {
  majorVersion: 5,
  endianness: 12,
  type: 16,
  format: 24,
  internalFormat: 28,
  width: 36,
  height: 40,
  depth: 44,
  arrayLength: 48,
  faces: 52,
  mipCount: 56,
  metadataBytes: 60,
  metadata: 64,
} as const;

/** The `glInternalFormat` numbers of each layout: linear and sRGB, and for DXT1 those with one bit of alpha too. */
const BLOCK_FORMATS: readonly [Omit<BlockLayout, "kind">, number[]][] = [
  [{ codec: "dxt", hasAlpha: false }, [0x83f0, 0x8c4c, 0x83f1, 0x8c4d]],
  [{ codec: "dxt", hasAlpha: true }, [0x83f3, 0x8c4f]],
  [{ codec: "etc1", hasAlpha: false }, [0x8d64]],
  [{ codec: "etc2", hasAlpha: false }, [0x9274, 0x9275]],
  [{ codec: "etc2", hasAlpha: true }, [0x9278, 0x9279]],
  [{ codec: "pvrtc", hasAlpha: false }, [0x8c00, 0x8a55]],
  [{ codec: "pvrtc", hasAlpha: true }, [0x8c02, 0x8a57]],
];

const GL_BGR = 0x80e0;
const GL_BGRA = 0x80e1;
const GL_LUMINANCE = 0x1909;
const GL_LUMINANCE_ALPHA = 0x190a;

/** By `glFormat`: the byte of red, green, blue and alpha. */
const CHANNEL_PLACES: readonly [number, number[]][] = [
  [GL_RGB, [0, 1, 2]],
  [GL_RGBA, [0, 1, 2, 3]],
  [GL_BGR, [2, 1, 0]],
  [GL_BGRA, [2, 1, 0, 3]],
  [GL_LUMINANCE, [0, 0, 0]],
  [GL_LUMINANCE_ALPHA, [0, 0, 0, 1]],
];

type Field = (offset: number) => number;

/**
 * Converts a KTX 1.1 file to a texture.
 *
 * DXT1, DXT5, ETC1, ETC2 and 4-bit PVRTC blocks are copied without recompression, with the levels that the file has.
 * The blocks are decoded and compressed again, with a `RECOMPRESSED` warning, if the options ask for another codec or
 * for padding, or if the file stores its bottom row first and so has to be flipped. Uncompressed 8-bit RGB, RGBA, BGR,
 * BGRA and luminance pixels are compressed as by `encodeAtf`.
 * @throws AtfError if the file is damaged, holds another pixel format, or has a side that is not a power of two.
 * @example
 * ```ts
 * import { readFileSync, writeFileSync } from "node:fs";
 * import { fromKtx } from "@amfkit/atf";
 *
 * writeFileSync("hero.atf", fromKtx(readFileSync("hero.ktx")));
 * ```
 */
export function fromKtx(source: ByteSource, options: EncodeAtfOptions = {}): Uint8Array<ArrayBuffer> {
  return runHere(fromKtxInSteps(source, options));
}

/**
 * `fromKtx` as a generator that yields its slow work as tasks. `encodeAtfInSteps` shows how to run them on threads.
 * @example
 * ```ts
 * import { readFileSync, writeFileSync } from "node:fs";
 * import { fromKtxInSteps, runAtfTask } from "@amfkit/atf/tasks";
 *
 * const steps = fromKtxInSteps(readFileSync("hero.ktx"), { codecs: ["dxt", "etc1"] });
 * let step = steps.next();
 * while (!step.done) step = steps.next(step.value.map(runAtfTask));
 * writeFileSync("hero.atf", step.value);
 * ```
 */
export function fromKtxInSteps(source: ByteSource, options: EncodeAtfOptions = {}): AtfSteps<Uint8Array<ArrayBuffer>> {
  return importTexture(readKtx(asBytes(source), options), options);
}

function readKtx(bytes: Uint8Array, options: EncodeAtfOptions): Imported {
  const field = fieldsOf(bytes);
  if (field(AT.depth) > 1) throw unsupported("a volume texture");
  if (field(AT.arrayLength) > 1) throw unsupported("a texture array");
  const faceCount = field(AT.faces);
  if (faceCount !== 1 && faceCount !== CUBE_FACES) throw unsupported(`${faceCount} faces`);
  const layout = layoutOf(field);
  const size = { width: field(AT.width), height: Math.max(1, field(AT.height)) };
  const mipCount = Math.max(1, field(AT.mipCount));
  checkSize(size, options);
  checkMipCount("KTX", size, mipCount, AT.mipCount);
  const isPowerOfTwo = [size.width, size.height].every((side) => (side & (side - 1)) === 0);
  if (layout.kind === "blocks" && layout.codec === "pvrtc" && !isPowerOfTwo) {
    throw unsupported(`PVRTC of ${size.width}x${size.height} pixels, which has no defined order of blocks`);
  }

  const faces = Array.from({ length: faceCount }, (): Uint8Array[] => []);
  let offset = AT.metadata + field(AT.metadataBytes);
  for (let level = 0; level < mipCount; level++) {
    const length = lengthOf(layout, sizeOfLevel(size, level));
    // Some writers count all faces, as the format does only for arrays.
    if (field(offset) !== length && field(offset) !== length * faceCount) {
      const message = `Level ${level} of the KTX file has ${field(offset)} bytes, but its pixels take ${length}.`;
      throw new AtfError("MALFORMED", message, { level, offset });
    }
    offset += 4;
    for (const [face, levels] of faces.entries()) {
      if (offset + length > bytes.length) throw truncated(bytes, `face ${face}, level ${level}`);
      levels.push(bytes.subarray(offset, offset + length));
      offset += length;
    }
  }
  return { ...size, layout, faces, isBottomUp: isBottomUp(bytes, field) };
}

/** Checks the identifier, and returns a reader of the file's numbers. */
function fieldsOf(bytes: Uint8Array): Field {
  const mismatch = IDENTIFIER.findIndex((byte, index) => index < bytes.length && bytes[index] !== byte);
  if (mismatch === AT.majorVersion && bytes[mismatch] === 0x32) {
    throw new AtfError("UNSUPPORTED", "The file is KTX 2, but only KTX 1 can be read.", { offset: mismatch });
  }
  if (mismatch >= 0) {
    throw new AtfError("BAD_SIGNATURE", "This is not a KTX file: it does not start with its identifier.", {
      offset: 0,
    });
  }
  if (bytes.length < AT.metadata) throw truncated(bytes, "the header");
  const view = viewOf(bytes);
  const isLittleEndian = view.getUint32(AT.endianness, true) === ENDIANNESS;
  if (view.getUint32(AT.endianness, isLittleEndian) !== ENDIANNESS) {
    throw new AtfError("MALFORMED", "The KTX header gives no valid byte order.", { offset: AT.endianness });
  }
  return (offset) => {
    if (offset + 4 > bytes.length) throw truncated(bytes, "the metadata or the length of a level");
    return view.getUint32(offset, isLittleEndian);
  };
}

function layoutOf(field: Field): Layout {
  const blocks = BLOCK_FORMATS.find(([, numbers]) => numbers.includes(field(AT.internalFormat)));
  if (blocks) return { kind: "blocks", ...blocks[0] };
  const channelsAt = CHANNEL_PLACES.find(([format]) => format === field(AT.format))?.[1];
  if (field(AT.type) !== GL_UNSIGNED_BYTE || !channelsAt) {
    throw unsupported(`pixels of OpenGL format 0x${field(AT.internalFormat).toString(16).toUpperCase()}`);
  }
  return { kind: "pixels", pixelBytes: Math.max(...channelsAt) + 1, channelsAt, rowAlignment: 4 };
}

/** Without the key, the top row is taken to come first, as the common tools write it. */
function isBottomUp(bytes: Uint8Array, field: Field): boolean {
  const end = AT.metadata + field(AT.metadataBytes);
  for (let at = AT.metadata; at + 4 <= end; at += 4 + Math.ceil(field(at) / 4) * 4) {
    const entry = String.fromCharCode(...bytes.subarray(at + 4, at + 4 + Math.min(field(at), 32)));
    if (entry.toLowerCase().startsWith("ktxorientation\0")) return entry.includes("T=u");
  }
  return false;
}

function truncated({ length }: Uint8Array, part: string): AtfError {
  return new AtfError("TRUNCATED", `The KTX data ends after ${length} bytes, inside ${part}.`, { offset: length });
}

function unsupported(what: string): AtfError {
  const advice = "ATF takes a 2D texture or a cube map of DXT1, DXT5, ETC1, ETC2, 4-bit PVRTC or 8-bit channels.";
  return new AtfError("UNSUPPORTED", `The KTX file holds ${what}. ${advice}`);
}
