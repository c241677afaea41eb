import { inflateSync } from "node:zlib";
import type { AtfPixels } from "@amfkit/atf";
import { DEFAULT_MAX_OUTPUT_BYTES, viewOf } from "@amfkit/bytes/core";
import { errorOf } from "@amfkit/files/text";
import { PNG } from "pngjs";
import { messageOf } from "../../failure.ts";

export const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;
/** The number of channels for each PNG colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

export interface PngLimits {
  longestSide?: number;
  maxOutputBytes?: number;
}

export function isPng(bytes: Uint8Array): boolean {
  return PNG_SIGNATURE.equals(bytes.subarray(0, PNG_SIGNATURE.length));
}

/** The size as RGBA that the header claims. */
export function pixelBytesOfPng(bytes: Uint8Array): number {
  return bytes.length < 24 ? 0 : viewOf(bytes).getUint32(16) * viewOf(bytes).getUint32(20) * 4;
}

/** Any colour type and depth, as 8-bit RGBA. */
export function readPng(bytes: Uint8Array, limits: PngLimits): AtfPixels {
  const { longestSide = Number.POSITIVE_INFINITY, maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES } = limits;
  const { file, compressed } = splitChunks(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (file.toString("latin1", 12, 16) !== "IHDR" || file.readUint32BE(8) !== 13) throw damaged("it has no header");
  const [width, height] = [file.readUint32BE(16), file.readUint32BE(20)];
  if (width > longestSide || height > longestSide) {
    throw new Error(`The picture is ${width}x${height}, but each side must be a power of two up to ${longestSide}.`);
  }
  if (width * height * 4 > maxOutputBytes) {
    throw errorOf({
      option: "maxOutputBytes",
      message: `Its ${width}x${height} pixels pass the limit of ${maxOutputBytes} bytes. Raise maxOutputBytes.`,
    });
  }
  try {
    checkPixelData(compressed, width, height, file[24] * (CHANNELS[file[25]] ?? 0));
    return { width, height, data: new Uint8Array(PNG.sync.read(file).data) };
  } catch (error) {
    throw damaged(messageOf(error));
  }
}

/**
 * Returns the file up to its IEND chunk, and its joined IDAT data. pngjs refuses the extra bytes that some programs
 * leave after IEND.
 */
function splitChunks(bytes: Buffer): { file: Buffer; compressed: Buffer } {
  const pieces: Buffer[] = [];
  for (let start = PNG_SIGNATURE.length; start + CHUNK_FRAME <= bytes.length; ) {
    const end = start + CHUNK_FRAME + bytes.readUint32BE(start);
    const type = bytes.toString("latin1", start + 4, start + 8);
    if (type === "IEND") return { file: bytes.subarray(0, end), compressed: Buffer.concat(pieces) };
    if (type === "IDAT") pieces.push(bytes.subarray(start + 8, end - 4));
    start = end;
  }
  throw damaged("it is cut short");
}

/**
 * Checks the size of the pixel data before pngjs reads it. pngjs invents missing rows, and inflates an interlaced file
 * without a limit.
 */
function checkPixelData(compressed: Buffer, width: number, height: number, pixelBits: number): void {
  const plainSize = height * (1 + Math.ceil((width * pixelBits) / 8));
  // Interlacing nearly doubles the rows, and each has a filter byte and padding.
  const { length } = inflateSync(compressed, { maxOutputLength: 2 * plainSize + 1024 });
  if (length < plainSize) throw new Error("some of its rows are missing");
}

function damaged(reason: string): Error {
  return new Error(`The PNG file is damaged: ${reason.replace(/\.$/, "")}.`);
}
