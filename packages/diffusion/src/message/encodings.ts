// The encoding byte. It applies to the body alone: headers stay readable.
import { BytesError } from "@amfkit/bytes";
import {
  type ByteSource,
  decodeUtf8,
  decodeZlib,
  encodeUtf8,
  encodeZlib,
  fromBase64,
  toBase64,
  toHex,
} from "@amfkit/bytes/core";
import { checkBytes } from "../arguments.ts";
import { DiffusionError, reasonOf } from "../error.ts";

/**
 * The values of a frame's encoding byte. With a `_REQUESTED` value, the body is still plain. `COMPRESSED` is zlib,
 * which no captured Classic frame confirms.
 */
export const Encoding = {
  NONE: 0x00,
  ENCRYPTION_REQUESTED: 0x01,
  COMPRESSION_REQUESTED: 0x02,
  BASE64_REQUESTED: 0x03,
  ENCRYPTED: 0x11,
  COMPRESSED: 0x12,
  BASE64: 0x13,
} as const;

/** The bits with which a connection says what it can read. Combine them with `|`. */
export const Capability = {
  NONE: 0,
  ENCRYPTED: 1,
  COMPRESSED: 2,
  BASE64: 4,
  /** The client also speaks the later Unified protocol. */
  UNIFIED: 8,
} as const;

/** Encrypts and decrypts bodies. Diffusion's own cipher is unpublished, so the caller supplies one. */
export interface Cipher {
  /** The encrypted form of a body. */
  encrypt(body: Uint8Array): ByteSource;
  /** The body that `encrypt` was given. */
  decrypt(encrypted: Uint8Array): ByteSource;
}

/** What encoding and decoding a body may need. */
export interface BodyCodecSettings {
  cipher: Cipher | undefined;
  maxOutputBytes: number;
}

const APPLIED_BIT = 0x10;

export function isKnownEncoding(encoding: number): boolean {
  return Object.values<number>(Encoding).includes(encoding);
}

/** Whether the bytes on the wire are the body itself. */
export function isPlain(encoding: number): boolean {
  return encoding <= Encoding.BASE64_REQUESTED;
}

/** Maps a `_REQUESTED` encoding to the applied one, and returns any other encoding unchanged. */
export function applied(encoding: number): number {
  return encoding !== Encoding.NONE && isPlain(encoding) ? encoding | APPLIED_BIT : encoding;
}

/** The encoding to use for a connection with `capabilities`. */
export function negotiate(encoding: number, capabilities: number): number {
  const wanted = applied(encoding);
  if (wanted === Encoding.NONE) return wanted;
  if (!isKnownEncoding(wanted)) throw unknownEncoding(wanted);
  const capability = 1 << (wanted - Encoding.ENCRYPTED);
  return capabilities & capability ? wanted : Encoding.NONE;
}

/** Whether nothing in `settings` can decode the body. */
export function isOpaque(encoding: number, { cipher }: BodyCodecSettings): boolean {
  return encoding === Encoding.ENCRYPTED ? !cipher : !isKnownEncoding(encoding);
}

export function encodeBody(body: Uint8Array, encoding: number, { cipher }: BodyCodecSettings): Uint8Array {
  if (encoding === Encoding.COMPRESSED) return encodeZlib(body);
  if (encoding === Encoding.BASE64) return encodeUtf8(toBase64(body));
  if (encoding === Encoding.ENCRYPTED) return runCipher(cipher, "encrypt", body);
  throw unknownEncoding(encoding);
}

export function decodeBody(encoded: Uint8Array, encoding: number, settings: BodyCodecSettings): Uint8Array {
  const { cipher, maxOutputBytes } = settings;
  let body: Uint8Array | undefined;
  if (encoding === Encoding.COMPRESSED) body = decompress(encoded, maxOutputBytes);
  else if (encoding === Encoding.BASE64) body = fromBase64(decodeUtf8(encoded));
  else if (encoding === Encoding.ENCRYPTED) body = runCipher(cipher, "decrypt", encoded);
  else throw unknownEncoding(encoding);
  if (!body) throw new DiffusionError("CORRUPT_BODY", "The body is marked as base64, but it is not.");
  if (body.length > maxOutputBytes) throw tooLarge(maxOutputBytes);
  return body;
}

function decompress(encoded: Uint8Array, maxOutputBytes: number): Uint8Array {
  try {
    return decodeZlib(encoded, { maxOutputBytes });
  } catch (cause) {
    if (cause instanceof BytesError && cause.code === "LIMIT_EXCEEDED") throw tooLarge(maxOutputBytes);
    const message = `The body is marked as compressed, but it is not a whole zlib stream: ${reasonOf(cause)}`;
    throw new DiffusionError("CORRUPT_BODY", message, { cause });
  }
}

function runCipher(cipher: Cipher | undefined, action: keyof Cipher, input: Uint8Array): Uint8Array {
  if (!cipher) {
    const need = action === "decrypt" ? "The body is encrypted" : "The body is to be encrypted";
    const message = `${need}, and Diffusion's cipher is unpublished. Supply one with the cipher option.`;
    throw new DiffusionError("CIPHER_REQUIRED", message);
  }
  try {
    // The input and the result are both copied, since a cipher may work in place or reuse its output buffer.
    return checkBytes("Its result", cipher[action](input.slice())).slice();
  } catch (cause) {
    throw new DiffusionError("CIPHER_FAILED", `The cipher could not ${action} the body: ${reasonOf(cause)}`, { cause });
  }
}

export function unknownEncoding(encoding: number): DiffusionError {
  const message = `The encoding byte 0x${toHex(Uint8Array.of(encoding))} is unknown, so the body cannot be converted.`;
  return new DiffusionError("UNKNOWN_ENCODING", message);
}

function tooLarge(maxOutputBytes: number): DiffusionError {
  return new DiffusionError("LIMIT_EXCEEDED", `The body decodes to more than maxOutputBytes (${maxOutputBytes}).`);
}
