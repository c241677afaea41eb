import type { ByteSource } from "@amfkit/bytes/core";
import { checkByteLimit } from "../arguments.ts";
import { DiffusionError } from "../error.ts";
import { type Charset, charsetNamed } from "../wire/charset.ts";
import type { BodyCodecSettings, Cipher } from "./encodings.ts";

/** Turns objects into bytes and back. `@amfkit/amf`'s `encode` and `decode` make one. */
export interface Serializer {
  /** The bytes of `value`. */
  serialize(value: unknown): ByteSource;
  /** The value that `bytes` holds. */
  deserialize(bytes: Uint8Array): unknown;
}

/** The values of a message's `priority`, which is never sent. The numbers are this package's own. */
export const Priority = { LOW: 0, NORMAL: 1, HIGH: 2 } as const;

/** How a body is read and written, whether its message is built or decoded. */
export interface BodyOptions {
  /**
   * The character set of the body. Headers are always UTF-8. Default `"utf-8"`, in which an invalid byte is read as the
   * character with the same code. An unknown set, or writing a character that the set lacks, is an error.
   * Delimiters are single bytes in every set, so a UTF-16 field cannot hold a character such as U+0141, whose bytes
   * include a delimiter.
   */
  charset?: string;
  /** Encrypts and decrypts bodies. Default: none, so an encrypted body can be forwarded but not read. */
  cipher?: Cipher;
  /** The serializer for `putObject`, `asObject` and `nextObject`. Default: none, so those methods throw. */
  serializer?: Serializer;
  /**
   * The most bytes that one body may decode to. It also limits the estimated memory of one read: 96 bytes for a record,
   * 32 for a field, and 8 for each byte of text that is not valid UTF-8. Default 256 MiB.
   */
  maxOutputBytes?: number;
}

/** Options of a new message. */
export interface MessageOptions extends BodyOptions {
  /** The user headers. Default: none yet, so `setHeaders` may set them. */
  headers?: readonly string[];
  /** The most bytes that the body may have. Memory is taken only as it fills. Default 256 MiB. */
  capacity?: number;
  /** One of `Encoding`. Default `Encoding.NONE`. */
  encoding?: number;
}

/** Options for writing a binary frame. */
export interface EncodeOptions {
  /**
   * The `Capability` bits of the receiver. If the receiver has the message's encoding, that is applied, even if it was
   * only requested. Otherwise the body is sent plain, even if it was encrypted. Default: the message is written as it
   * is, so a requested encoding stays a request and a replay is exact.
   */
  capabilities?: number;
  /** The longest frame. Default: 2 GiB for `toBytes`, which is the format's limit, and 256 MiB for a stream. */
  maxFrameBytes?: number;
}

/** {@link BodyOptions}, checked and with their defaults. */
export interface BodySettings extends BodyCodecSettings {
  charset: Charset;
  serializer: Serializer | undefined;
}

export function bodySettingsOf({ charset, cipher, serializer, maxOutputBytes }: BodyOptions): BodySettings {
  return {
    charset: charsetNamed(charset),
    cipher,
    serializer,
    maxOutputBytes: checkByteLimit("maxOutputBytes", maxOutputBytes),
  };
}

export function requireSerializer(serializer: Serializer | undefined): Serializer {
  if (serializer) return serializer;
  const message = "Diffusion defines no object format. Supply one with the serializer option.";
  throw new DiffusionError("SERIALIZER_REQUIRED", message);
}
