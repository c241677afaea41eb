import { Amf3Decoder } from "../amf3/decoder.ts";
import { Amf3Encoder } from "../amf3/encoder.ts";
import type { ExternalCodec } from "../classes/definition.ts";
import { AmfError } from "../errors.ts";
import type { ReadOptions, WriteOptions } from "../options.ts";
import { WireReader } from "../wire/reader.ts";
import { writeWith } from "../wire/writer.ts";

/** Fills `instance` from the AMF3 body of an externalizable that stands alone, with fresh tables. */
export function readExternalBody(
  instance: object,
  codec: ExternalCodec,
  bytes: Uint8Array,
  options: ReadOptions,
): void {
  const reader = new WireReader(bytes, options.maxDepth);
  const decoder = new Amf3Decoder(reader, options);
  codec.read(instance, decoder);
  decoder.finishCopies();
  if (reader.remaining === 0) return;
  const problem = `${reader.remaining} bytes of an externalizable's body were not read`;
  throw new AmfError("TRAILING_BYTES", problem, { offset: reader.position });
}

/** The AMF3 body of an externalizable that stands alone, with fresh tables. */
export function writeExternalBody(instance: object, codec: ExternalCodec, options: WriteOptions): Uint8Array {
  return writeWith(options, (writer) => codec.write(instance, new Amf3Encoder(writer, options)));
}
