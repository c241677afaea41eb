import { Amf0Encoder } from "./amf0/encoder.ts";
import { SwitchingEncoder } from "./amf0/switching-encoder.ts";
import { Amf3Encoder } from "./amf3/encoder.ts";
import { type AmfVersion, type EncodeOptions, optionsOf, type SequenceOptions, versionIn } from "./options.ts";
import { VALUE_SCOPE } from "./wire/amf0-numbering.ts";
import { type WireWriter, writeWith } from "./wire/writer.ts";

/**
 * Writes one value as Flash would. The result has a buffer of its own. You may pass a version in place of the options.
 * @throws AmfError, with the path, for a value that AMF cannot carry or that passes a limit.
 * @example
 * ```ts
 * import { encode } from "@amfkit/amf";
 *
 * console.log(encode([7, "hi"]).join(" ")); // => 9 5 1 4 7 6 5 104 105
 * console.log(encode(true, { version: 0 }).join(" ")); // => 1 1
 * ```
 */
export function encode(value: unknown, options?: EncodeOptions | AmfVersion): Uint8Array<ArrayBuffer>;
/** The overload without a version. It comes last because `Parameters` and mocks use the last signature. */
export function encode(value: unknown, options?: EncodeOptions): Uint8Array<ArrayBuffer>;
export function encode(
  value: unknown,
  given: EncodeOptions | AmfVersion = {},
  list?: unknown,
): Uint8Array<ArrayBuffer> {
  const options = optionsOf(given, list);
  return writeWith(options, (writer) => encoderFor(writer, options).write(value));
}

/** Options of {@link encodeAll}. */
export interface EncodeAllOptions extends EncodeOptions, SequenceOptions {
  /** In version 0: write all but primitives as AMF3, as Flash does in RTMP's AMF3 messages. Default false. */
  switchToAmf3?: boolean;
}

/**
 * Writes consecutive values, such as an RTMP command.
 * @throws AmfError as {@link encode} does.
 * @example
 * ```ts
 * import { encodeAll } from "@amfkit/amf";
 *
 * const command = encodeAll(["createStream", 2, null], { version: 0 });
 * console.log(command.length); // => 25
 * ```
 */
export function encodeAll(values: Iterable<unknown>, options?: EncodeAllOptions | AmfVersion): Uint8Array<ArrayBuffer>;
/** The overload without a version. It comes last because `Parameters` and mocks use the last signature. */
export function encodeAll(values: Iterable<unknown>, options?: EncodeAllOptions): Uint8Array<ArrayBuffer>;
export function encodeAll(
  values: Iterable<unknown>,
  given: EncodeAllOptions | AmfVersion = {},
  list?: unknown,
): Uint8Array<ArrayBuffer> {
  const options = optionsOf(given, list);
  return writeWith(options, (writer) => {
    const isSwitching = options.switchToAmf3 && versionIn(options) === 0;
    const newEncoder = (): Amf0Encoder | Amf3Encoder =>
      isSwitching ? new SwitchingEncoder(writer, options, VALUE_SCOPE) : encoderFor(writer, options);
    const shared = options.sharedTables ? newEncoder() : undefined;
    for (const value of values) (shared ?? newEncoder()).write(value);
  });
}

function encoderFor(writer: WireWriter, options: EncodeOptions): Amf0Encoder | Amf3Encoder {
  return versionIn(options) === 3 ? new Amf3Encoder(writer, options) : new Amf0Encoder(writer, options, VALUE_SCOPE);
}
