import { Amf0Encoder } from "./amf0/encoder.ts";
import { Amf3Encoder } from "./amf3/encoder.ts";
import { checkVersion, type EncodeOptions, type SequenceOptions } from "./options.ts";
import { VALUE_SCOPE } from "./wire/amf0-numbering.ts";
import { type WireWriter, writeWith } from "./wire/writer.ts";

/**
 * Writes one value as Flash would. The result has a buffer of its own.
 * @throws AmfError, with the path, for a value that AMF cannot carry or that passes a limit.
 */
export function encode(value: unknown, options: EncodeOptions = {}): Uint8Array<ArrayBuffer> {
  return writeWith(options, (writer) => encoderFor(writer, options).write(value));
}

/**
 * Writes consecutive values, such as an RTMP command.
 * @throws AmfError as {@link encode} does.
 */
export function encodeAll(
  values: Iterable<unknown>,
  options: EncodeOptions & SequenceOptions = {},
): Uint8Array<ArrayBuffer> {
  return writeWith(options, (writer) => {
    const shared = options.sharedTables ? encoderFor(writer, options) : undefined;
    for (const value of values) (shared ?? encoderFor(writer, options)).write(value);
  });
}

function encoderFor(writer: WireWriter, options: EncodeOptions): Amf0Encoder | Amf3Encoder {
  return checkVersion(options.version) === 3
    ? new Amf3Encoder(writer, options)
    : new Amf0Encoder(writer, options, VALUE_SCOPE);
}
