import { asBytes, type ByteSource, invalidOption } from "@amfkit/bytes/core";
import { Amf0Decoder } from "./amf0/decoder.ts";
import type { ScopeStart } from "./amf0/references.ts";
import { Amf3Decoder, OBJECT_TABLE_NEEDED } from "./amf3/decoder.ts";
import { AmfError, atEdge } from "./errors.ts";
import { type AmfVersion, type DecodeOptions, optionsOf, type SequenceOptions, versionIn } from "./options.ts";
import * as Cost from "./values/costs.ts";
import { SEQUENCE_SCOPE, VALUE_SCOPE } from "./wire/amf0-numbering.ts";
import { startsLikePacket } from "./wire/packet-frame.ts";
import { WireReader } from "./wire/reader.ts";
import { hasSolSignature } from "./wire/sol-frame.ts";

const NO_PATH: ScopeStart["path"] = [];

/** Below this size, a second attempt at an input would cost more than leaving out the table of objects saves. */
const SMALLEST_WITHOUT_TABLE = 4096;

/**
 * Reads the one AMF value that `bytes` holds. The result shares no memory with the input.
 * `Value` states the type of the result, and is not checked. You may pass a version in place of the options.
 * @throws AmfError if the input is damaged, passes a limit, or has bytes after the value.
 * @example
 * ```ts
 * import { decode } from "@amfkit/amf";
 *
 * const bytes = Uint8Array.of(0x09, 0x05, 0x01, 0x04, 0x07, 0x06, 0x05, 0x68, 0x69);
 * console.log(JSON.stringify(decode(bytes))); // => [7,"hi"]
 * console.log(decode<boolean>(Uint8Array.of(0x01, 0x01), { version: 0 })); // => true
 * ```
 */
export function decode<Value = unknown>(bytes: ByteSource, options?: DecodeOptions | AmfVersion): NoInfer<Value>;
/** The non-generic overload. It comes last because `ReturnType`, mocks and overrides use the last signature. */
export function decode(bytes: ByteSource, options?: DecodeOptions): unknown;
export function decode(bytes: ByteSource, given: DecodeOptions | AmfVersion = {}, list?: unknown): unknown {
  const options = optionsOf(given, list);
  const input = asBytes(bytes);
  if (input.length >= SMALLEST_WITHOUT_TABLE && options.maxMemoryBytes === undefined) {
    // Much data never refers back to an object, and is read about a tenth faster if no table of objects is kept.
    // A memory limit marks untrusted input, which must not be able to ask for a second attempt.
    try {
      return readWhole(input, options, "withoutObjectTable");
    } catch (error) {
      if (error !== OBJECT_TABLE_NEEDED) throw error;
    }
  }
  return readWhole(input, options);
}

function readWhole(bytes: Uint8Array, options: DecodeOptions, mode?: "withoutObjectTable"): unknown {
  const reader = new WireReader(bytes, options);
  const value = readValue(reader, versionIn(options), options, NO_PATH, mode);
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
 * `Value` states the type of the value, and is not checked.
 * @throws AmfError, whose offset counts from the start of `bytes`, if the value is damaged or passes a limit.
 * @example
 * ```ts
 * import { decodeAt } from "@amfkit/amf";
 *
 * // A two-byte header of your own, the AMF3 integer 7, and a checksum.
 * const { value, end } = decodeAt<number>(Uint8Array.of(0xca, 0xfe, 0x04, 0x07, 0x99), 2);
 * console.log(value, end); // => 7 4
 * ```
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
 * @example
 * ```ts
 * import { decodeAll, encodeAll } from "@amfkit/amf";
 *
 * const command = encodeAll(["createStream", 2, null], { version: 0 });
 * const [name, transactionId] = decodeAll(command, { version: 0 });
 * console.log(name, transactionId); // => createStream 2
 * ```
 */
export function decodeAll<Value = unknown>(
  bytes: ByteSource,
  options?: (DecodeOptions & SequenceOptions) | AmfVersion,
): IterableIterator<NoInfer<Value>>;
/** The non-generic overload. It comes last because `ReturnType`, mocks and overrides use the last signature. */
export function decodeAll(bytes: ByteSource, options?: DecodeOptions & SequenceOptions): IterableIterator<unknown>;
export function decodeAll(
  bytes: ByteSource,
  given: (DecodeOptions & SequenceOptions) | AmfVersion = {},
  list?: unknown,
): IterableIterator<unknown> {
  const options = optionsOf(given, list);
  return new Values(new WireReader(asBytes(bytes), options), versionIn(options), options);
}

/** The iterator of `decodeAll`. A generator would double the time that a short command takes. */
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
export function readValue(
  reader: WireReader,
  version: AmfVersion,
  options: DecodeOptions,
  path = NO_PATH,
  mode?: "withoutObjectTable",
): unknown {
  try {
    if (version === 3) return new Amf3Decoder(reader, options, mode).readOutermost();
    return new Amf0Decoder(reader, options, VALUE_SCOPE, path).readOutermost();
  } catch (error) {
    throw atEdge(error);
  }
}
