// Reads and writes the AMF3 body of an externalizable that is embedded in another encoding, such as AMFX. Each body has
// its own reference tables.
import { Amf3Decoder } from "../amf3/decoder.ts";
import { Amf3Encoder } from "../amf3/encoder.ts";
import type { ExternalCodec } from "../classes/definition.ts";
import type { Replace } from "../classes/replacer.ts";
import { AmfError } from "../errors.ts";
import type { ReadOptions, WriteOptions } from "../options.ts";
import * as Cost from "../values/costs.ts";
import { Meter } from "../values/meter.ts";
import { WireReader } from "../wire/reader.ts";
import { writeWith } from "../wire/writer.ts";

/** Reads the externalizable bodies of one document. The limits apply to all bodies together. */
export class ExternalBodyReader {
  /** Tracks the limits for the bodies. The caller also charges the surrounding document to it. */
  readonly meter: Meter;
  readonly #options: ReadOptions;

  constructor(options: ReadOptions) {
    this.meter = new Meter(options);
    this.#options = options;
  }

  /** Counts one object of the surrounding document against the limits. */
  countObject(): void {
    this.meter.countObject(Cost.OBJECT);
  }

  /** Decodes `bytes` into `instance`. `depth` is the instance's nesting level, including itself. */
  read(instance: object, codec: ExternalCodec, bytes: Uint8Array, depth: number): void {
    const reader = new WireReader(bytes, this.#options, this.meter);
    reader.depth = depth;
    const decoder = new Amf3Decoder(reader, this.#options);
    codec.read(instance, decoder);
    decoder.finishCopies();
    if (reader.remaining === 0) return;
    throw new AmfError("TRAILING_BYTES", `${reader.remaining} bytes of an externalizable's body were not read`);
  }
}

/**
 * Encodes the body of `instance`. `depth` is the instance's nesting level, including itself. `onValue` is called for
 * each value in the body, so that the caller can tell which objects were copied.
 */
export function writeExternalBody(
  instance: object,
  codec: ExternalCodec,
  options: WriteOptions & { depth: number; replace?: Replace; onValue?: (value: unknown) => void },
): Uint8Array {
  const { depth, replace, onValue } = options;
  // AMFX's option `references` is about its XML. A body has reference tables of its own, and always uses them.
  return writeWith({ ...options, references: true }, (writer) => {
    writer.depth = depth;
    const encoder = new Amf3Encoder(writer, options, replace);
    if (onValue) {
      encoder.write = (value, mode) => {
        onValue(value);
        Amf3Encoder.prototype.write.call(encoder, value, mode);
      };
    }
    codec.write(instance, encoder);
  });
}
