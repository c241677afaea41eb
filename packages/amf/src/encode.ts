import { Amf0Encoder } from "./amf0/encoder.ts";
import { Amf3Encoder } from "./amf3/encoder.ts";
import { checkVersion, type EncodeOptions } from "./options.ts";
import { VALUE_SCOPE } from "./wire/amf0-survey.ts";
import { type WireWriter, writeWith } from "./wire/writer.ts";

/**
 * Writes one value as Flash would. The result has a buffer of its own.
 * @throws AmfError, with the path, for a value that AMF cannot carry or that passes a limit.
 */
export function encode(value: unknown, options: EncodeOptions = {}): Uint8Array<ArrayBuffer> {
  return writeWith(options, (writer) => writeValue(writer, value, options));
}

/**
 * Writes consecutive values, such as an RTMP command, each with reference tables of its own.
 * @throws AmfError as {@link encode} does.
 */
export function encodeAll(values: Iterable<unknown>, options: EncodeOptions = {}): Uint8Array<ArrayBuffer> {
  return writeWith(options, (writer) => {
    for (const value of values) writeValue(writer, value, options);
  });
}

function writeValue(writer: WireWriter, value: unknown, options: EncodeOptions): void {
  if (checkVersion(options.version) === 3) new Amf3Encoder(writer, options).write(value);
  else new Amf0Encoder(writer, options, VALUE_SCOPE).write(value);
}
