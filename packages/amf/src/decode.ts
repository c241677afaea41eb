import { asBytes, type ByteSource, invalidOption } from "@amfkit/bytes/core";
import { Amf0Decoder } from "./amf0/decoder.ts";
import type { ScopeStart } from "./amf0/references.ts";
import { Amf3Decoder } from "./amf3/decoder.ts";
import { AmfError, atEdge } from "./errors.ts";
import { type AmfVersion, type DecodeOptions, optionsOf, type SequenceOptions, versionIn } from "./options.ts";
import * as Cost from "./values/costs.ts";
import { SEQUENCE_SCOPE, VALUE_SCOPE } from "./wire/amf0-numbering.ts";
import { startsLikePacket } from "./wire/packet-frame.ts";
import { WireReader } from "./wire/reader.ts";
import { hasSolSignature } from "./wire/sol-frame.ts";

const NO_PATH: ScopeStart["path"] = [];

/**
 * Reads the one AMF value that `bytes` holds. The result shares no memory with the input.
 * `Value` states its type, and is not checked. A version may stand in place of the options.
 * @throws AmfError if the input is damaged, passes a limit, or has bytes after the value.
 */
export function decode<Value = unknown>(bytes: ByteSource, options?: DecodeOptions | AmfVersion): NoInfer<Value>;
/** The form with no type parameter, which `ReturnType`, mocks and overrides go by. */
export function decode(bytes: ByteSource, options?: DecodeOptions): unknown;
export function decode(bytes: ByteSource, given: DecodeOptions | AmfVersion = {}, list?: unknown): unknown {
  const options = optionsOf(given, list);
  const reader = new WireReader(asBytes(bytes), options);
  const value = readValue(reader, versionIn(options), options);
  if (reader.remaining === 0) return value;
  throw new AmfError("TRAILING_BYTES", `${reader.remaining} more bytes follow the value`, {
    offset: reader.position,
    advice: adviceFor(reader.bytes),
  });
}

/** A save and a packet start with a zero byte, which is a whole value or the start of one in either version. */
function adviceFor(bytes: Uint8Array): string {
  if (hasSolSignature(bytes)) return "This is a .sol file: use decodeSol().";
  if (startsLikePacket(bytes)) return "This looks like a remoting packet: use decodePacket().";
  return "Check the version, or use decodeAll().";
}

/**
 * Reads the one AMF value that starts at `offset`, and gives the offset after it as `end`. Other bytes are left alone.
 * `Value` states its type, and is not checked.
 * @throws AmfError, whose offset counts from the start of `bytes`, if the value is damaged or passes a limit.
 */
export function decodeAt<Value = unknown>(
  bytes: ByteSource,
  offset: number,
  options: DecodeOptions | AmfVersion = {},
): { value: NoInfer<Value>; end: number } {
  const settings = optionsOf(options);
  const reader = new WireReader(asBytes(bytes), settings);
  if (!Number.isInteger(offset) || offset < 0 || offset > reader.end) {
    throw invalidOption(`The offset must be an integer from 0 to ${reader.end}, but is ${String(offset)}.`, "offset");
  }
  reader.position = offset;
  const value = readValue(reader, versionIn(settings), settings) as Value;
  return { value, end: reader.position };
}

/**
 * Reads consecutive values, such as an RTMP command or FLV metadata. The limits hold for all of them together.
 * @throws AmfError from the step that reaches a damaged value. That ends the iteration.
 */
export function decodeAll<Value = unknown>(
  bytes: ByteSource,
  options?: (DecodeOptions & SequenceOptions) | AmfVersion,
): IterableIterator<NoInfer<Value>>;
/** The form with no type parameter, which `ReturnType`, mocks and overrides go by. */
export function decodeAll(bytes: ByteSource, options?: DecodeOptions & SequenceOptions): IterableIterator<unknown>;
export function decodeAll(
  bytes: ByteSource,
  given: (DecodeOptions & SequenceOptions) | AmfVersion = {},
  list?: unknown,
): IterableIterator<unknown> {
  const options = optionsOf(given, list);
  return new Values(new WireReader(asBytes(bytes), options), versionIn(options), options);
}

/** Not a generator, which would double the time of a short command. */
class Values implements IterableIterator<unknown> {
  readonly #reader: WireReader;
  readonly #version: AmfVersion;
  readonly #options: DecodeOptions;
  readonly #sharedDecoder: Amf0Decoder | Amf3Decoder | undefined;
  #count = 0;

  constructor(reader: WireReader, version: AmfVersion, options: DecodeOptions & SequenceOptions) {
    this.#reader = reader;
    this.#version = version;
    this.#options = options;
    if (options.sharedTables) {
      this.#sharedDecoder =
        version === 3 ? new Amf3Decoder(reader, options) : new Amf0Decoder(reader, options, SEQUENCE_SCOPE, NO_PATH);
    }
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<unknown> {
    const reader = this.#reader;
    if (reader.remaining === 0) return { value: undefined, done: true };
    try {
      reader.meter.spend(Cost.ITEM);
      const path = this.#count === 0 ? "first" : [this.#count];
      this.#count++;
      const decoder = this.#sharedDecoder;
      return {
        value: decoder ? decoder.readOutermost() : readValue(reader, this.#version, this.#options, path),
        done: false,
      };
    } catch (error) {
      // Nothing says where the next value starts.
      reader.position = reader.end;
      throw atEdge(error);
    }
  }
}

/** Reads one value with fresh tables. */
export function readValue(reader: WireReader, version: AmfVersion, options: DecodeOptions, path = NO_PATH): unknown {
  try {
    if (version === 3) return new Amf3Decoder(reader, options).readOutermost();
    return new Amf0Decoder(reader, options, VALUE_SCOPE, path).readOutermost();
  } catch (error) {
    throw atEdge(error);
  }
}
