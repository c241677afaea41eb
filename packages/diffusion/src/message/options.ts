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

/** A message's place in a queue. It never goes on the wire. */
export const Priority = { LOW: 0, NORMAL: 1, HIGH: 2 } as const;

/** How a body is read and written, whether its message is built or decoded. */
export interface BodyOptions {
  /** The character set of the body. Headers are always UTF-8. Default `"utf-8"`. */
  charset?: string;
  /** For encrypted bodies. Default: none, so such a body stays opaque and can only be passed on. */
  cipher?: Cipher;
  /** For `putObject`, `asObject` and `nextObject`. Default: none, so they throw. */
  serializer?: Serializer;
  /** The most that one body may decode to, and that its text or split fields may take in memory. Default 256 MiB. */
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
   * The `Capability` bits of the receiver. An encoding that it has is applied, even one that was only requested, and
   * the body goes out plain if it lacks it. Default: the message is written just as it is.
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
