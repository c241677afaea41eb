// Version 0:       "ATF", length (u24), descriptor.
// Versions 1 to 3: "ATF", 2 zero bytes, mip flags, 0xFF, version, length (u32), descriptor.
// The descriptor is: cube flag and format, log2 width, log2 height, level count. Integers are big-endian.
import { asBytes, type ByteSource, bytesIn } from "@amfkit/bytes/core";
import { AtfError, type AtfErrorCode } from "../errors.ts";
import { type AtfContext3dFormat, context3dFormatOf, FORMATS } from "./formats.ts";
import { fullMipCount, MAX_LOG2_SIDE } from "./levels.ts";

/** The fields of a texture's header, which takes 10 bytes in version 0 and 16 bytes in later versions. */
export interface AtfHeader {
  /** 0 for the original 10-byte header, else 1 to 3. */
  version: number;
  /** 0 to 5, 0x0C or 0x0D. */
  format: number;
  /**
   * Adobe's name for the format: `RGB888` (0), `RGBA8888` (1), `Compressed` (2), `RawCompressed` (3), `CompressedAlpha`
   * (4), `RawCompressedAlpha` (5), `CompressedLossy` (0x0C) or `CompressedLossyAlpha` (0x0D).
   */
  formatName: string;
  /**
   * The format to create the Stage3D texture with: `bgra` for formats 0 and 1, and otherwise `compressed` or
   * `compressedAlpha`.
   */
  context3dFormat: AtfContext3dFormat;
  /** Whether the format has an alpha channel. */
  hasAlpha: boolean;
  /** The width of level 0, in pixels. */
  width: number;
  /** The height of level 0, in pixels. */
  height: number;
  /** Whether there are six faces, stored in the order -X, +X, -Y, +Y, -Z, +Z. */
  cubemap: boolean;
  /** How many levels the file lists. Some may be empty: `readAtf` tells which hold a picture. */
  mipCount: number;
  /** Whether the writer marked the levels after the first as black filler. */
  fillerMips: boolean;
  /** The size of the whole texture, header included. */
  byteLength: number;
}

export const SIGNATURE: readonly number[] = [0x41, 0x54, 0x46];
export const MIP_FLAGS_AT = 5;
/** In a version 0 file this byte would mean a cube of format 127, so the two headers cannot be confused. */
export const VERSIONED_MARK_AT = 6;
export const VERSIONED_MARK = 0xff;
export const VERSION_AT = 7;
export const LATEST_VERSION = 3;
export const CUBE_FLAG = 0x80;
export const DESCRIPTOR_BYTES = 4;

export function headerSizeOf(version: number): number {
  return version === 0 ? 10 : 16;
}

/** The size of every length field: the header's and each block's. */
export function lengthSizeOf(version: number): number {
  return version === 0 ? 3 : 4;
}

export function readLength(bytes: Uint8Array, offset: number, size: number): number {
  let length = 0;
  for (let index = 0; index < size; index++) length = length * 256 + bytes[offset + index];
  return length;
}

/**
 * Returns true if `source` starts with an ATF header. It does not check the rest of the file, and never throws.
 * @example
 * ```ts
 * import { encodeAtf, isAtf } from "@amfkit/atf";
 *
 * const atf = encodeAtf({ width: 4, height: 4, data: new Uint8Array(4 * 4 * 4) });
 * console.log(isAtf(atf), isAtf(new TextEncoder().encode("ATF is a format"))); // => true false
 * ```
 */
export function isAtf(source: ByteSource): boolean {
  const bytes = bytesIn(source);
  return bytes !== undefined && hasHeaderAt(bytes, 0);
}

export function hasHeaderAt(bytes: Uint8Array, offset: number): boolean {
  if (!SIGNATURE.every((byte, index) => bytes[offset + index] === byte)) return false;
  const end = offset + headerSizeOf(bytes[offset + VERSIONED_MARK_AT] === VERSIONED_MARK ? LATEST_VERSION : 0);
  // Checking the width and height rules out a text file that happens to start with "ATF".
  return end <= bytes.length && bytes[end - 3] <= MAX_LOG2_SIDE && bytes[end - 2] <= MAX_LOG2_SIDE;
}

/**
 * Reads a texture's size, format and mip count. The first 16 bytes of a file are enough.
 * @throws AtfError if the header is cut short, is not ATF, or holds impossible values.
 * @example
 * ```ts
 * import { encodeAtf, readAtfHeader } from "@amfkit/atf";
 *
 * const atf = encodeAtf({ width: 64, height: 32, data: new Uint8Array(64 * 32 * 4) });
 * const { width, height, context3dFormat } = readAtfHeader(atf.subarray(0, 16));
 * console.log(width, height, context3dFormat); // => 64 32 compressedAlpha
 * ```
 */
export function readAtfHeader(source: ByteSource): AtfHeader {
  const result = parseHeader(asBytes(source));
  if ("code" in result) throw new AtfError(result.code, result.message, { offset: result.offset });
  return result;
}

/**
 * Why some bytes are not a valid header. This is not an `Error`, because `findAtf` rejects many candidates and
 * capturing a stack trace is slow.
 */
interface Refusal {
  code: AtfErrorCode;
  message: string;
  offset: number;
}

export function parseHeader(bytes: Uint8Array): AtfHeader | Refusal {
  const version = parseVersion(bytes);
  if (typeof version !== "number") return version;
  const at = headerSizeOf(version) - DESCRIPTOR_BYTES;
  const [cubeAndFormat, log2Width, log2Height, mipCount] = bytes.subarray(at, at + DESCRIPTOR_BYTES);
  if (Math.max(log2Width, log2Height) > MAX_LOG2_SIDE) {
    const message = `The header gives 2^${log2Width} by 2^${log2Height} pixels, but ATF stops at ${1 << MAX_LOG2_SIDE}.`;
    return { code: "MALFORMED", message, offset: at + 1 };
  }
  const size = { width: 1 << log2Width, height: 1 << log2Height };
  const formatNumber = cubeAndFormat & ~CUBE_FLAG;
  const format = FORMATS[formatNumber];
  if (!format) {
    const message = `Unknown ATF format ${formatNumber} at byte ${at}. The known formats are 0 to 5, 12 and 13.`;
    return { code: "UNSUPPORTED", message, offset: at };
  }
  const most = fullMipCount(size);
  if (mipCount < 1 || mipCount > most) {
    const message = `The header lists ${mipCount} levels, but a ${size.width}x${size.height} texture has 1 to ${most}.`;
    return { code: "MALFORMED", message, offset: at + 3 };
  }
  const lengthSize = lengthSizeOf(version);
  return {
    version,
    format: formatNumber,
    formatName: format.name,
    context3dFormat: context3dFormatOf(format),
    hasAlpha: format.hasAlpha,
    width: size.width,
    height: size.height,
    cubemap: (cubeAndFormat & CUBE_FLAG) !== 0,
    mipCount,
    fillerMips: version > 0 && (bytes[MIP_FLAGS_AT] & 1) === 1,
    // In real files the length field counts only the bytes after it, although some descriptions of the format say that
    // it includes the signature.
    byteLength: at + readLength(bytes, at - lengthSize, lengthSize),
  };
}

/** Reads the version, and checks that the whole header is present. */
function parseVersion(bytes: Uint8Array): number | Refusal {
  if (SIGNATURE.some((byte, index) => index < bytes.length && bytes[index] !== byte)) {
    return { code: "BAD_SIGNATURE", message: 'This is not an ATF texture: it does not start with "ATF".', offset: 0 };
  }
  const isVersioned = bytes[VERSIONED_MARK_AT] === VERSIONED_MARK;
  if (bytes.length < headerSizeOf(isVersioned ? LATEST_VERSION : 0)) {
    const message = `The data ends after ${bytes.length} bytes, inside the ATF header.`;
    return { code: "TRUNCATED", message, offset: bytes.length };
  }
  if (!isVersioned) return 0;
  const version = bytes[VERSION_AT];
  if (version >= 1 && version <= LATEST_VERSION) return version;
  const message = `Unknown ATF version ${version}. The 16-byte header is known in versions 1 to ${LATEST_VERSION}.`;
  return { code: "UNSUPPORTED", message, offset: VERSION_AT };
}
