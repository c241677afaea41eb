import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { Amf0Decoder } from "./amf0/decoder.ts";
import { Amf3Decoder } from "./amf3/decoder.ts";
import { AmfError, atEdge } from "./errors.ts";
import { type AmfVersion, checkVersion, type DecodeOptions } from "./options.ts";
import { VALUE_SCOPE } from "./wire/amf0-survey.ts";
import { WireReader } from "./wire/reader.ts";

/**
 * Reads the one AMF value that `bytes` holds. The result shares no memory with the input.
 * @throws AmfError if the input is damaged, passes a limit, or has bytes after the value.
 */
export function decode(bytes: ByteSource, options: DecodeOptions = {}): unknown {
  const reader = new WireReader(asBytes(bytes), options);
  const value = readValue(reader, checkVersion(options.version), options);
  if (reader.remaining === 0) return value;
  throw new AmfError("TRAILING_BYTES", `${reader.remaining} more bytes follow the value`, {
    offset: reader.position,
    advice: "Check the version, or use decodeAll().",
  });
}

/**
 * Reads consecutive values, such as an RTMP command or FLV metadata. Each has reference tables of its own.
 * @throws AmfError from the step that reaches a damaged value.
 */
export function decodeAll(bytes: ByteSource, options: DecodeOptions = {}): IterableIterator<unknown> {
  const reader = new WireReader(asBytes(bytes), options);
  return new Values(reader, checkVersion(options.version), options);
}

/** Not a generator, which would double the time of a short command. */
class Values implements IterableIterator<unknown> {
  readonly #reader: WireReader;
  readonly #version: AmfVersion;
  readonly #options: DecodeOptions;

  constructor(reader: WireReader, version: AmfVersion, options: DecodeOptions) {
    this.#reader = reader;
    this.#version = version;
    this.#options = options;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<unknown> {
    const done = this.#reader.remaining === 0;
    return {
      value: done ? undefined : readValue(this.#reader, this.#version, this.#options),
      done,
    } as IteratorResult<unknown>;
  }
}

/** Reads one value with fresh tables. */
export function readValue(reader: WireReader, version: AmfVersion, options: DecodeOptions): unknown {
  try {
    if (version === 3) return new Amf3Decoder(reader, options).readOutermost();
    return new Amf0Decoder(reader, options, VALUE_SCOPE).readOutermost();
  } catch (error) {
    throw atEdge(error);
  }
}
