import { ArgumentError, ByteArray, EOFError } from "@amfkit/bytes";
import { asBytes } from "@amfkit/bytes/core";
import { readValue } from "./decode.ts";
import { encode } from "./encode.ts";
import { AmfError } from "./errors.ts";
import type { AmfVersion, ReadOptions, WriteOptions } from "./options.ts";
import { WireReader } from "./wire/reader.ts";

/** The values of `objectEncoding`, by Flash's names. */
export const ObjectEncoding = { AMF0: 0, AMF3: 3, DEFAULT: 3 } as const;

let defaultEncoding: AmfVersion = 3;

/** Flash's `ByteArray` with `readObject` and `writeObject`. AMF is big-endian whatever `endian` says. */
export class AmfByteArray extends ByteArray {
  #objectEncoding = defaultEncoding;

  /** The `objectEncoding` that new arrays start with. Default 3. */
  static get defaultObjectEncoding(): AmfVersion {
    return defaultEncoding;
  }

  static set defaultObjectEncoding(version: AmfVersion) {
    defaultEncoding = checkEncoding(version);
  }

  /** The AMF version of `readObject` and `writeObject`: 0 or 3. */
  get objectEncoding(): AmfVersion {
    return this.#objectEncoding;
  }

  set objectEncoding(version: AmfVersion) {
    this.#objectEncoding = checkEncoding(version);
  }

  /**
   * Reads one value, with fresh reference tables. The position moves only on success.
   * @throws EOFError if the data ends early; AmfError for any other fault.
   */
  readObject(options: ReadOptions = {}): unknown {
    const reader = new WireReader(asBytes(this), options);
    reader.position = Math.min(this.position, this.length);
    try {
      const value = readValue(reader, this.#objectEncoding, options);
      this.position = reader.position;
      return value;
    } catch (error) {
      throw error instanceof AmfError && error.code === "TRUNCATED" ? new EOFError(error.message, error.offset) : error;
    }
  }

  /**
   * Writes one value, with fresh reference tables and, as Flash does, with the named properties of arrays.
   * @throws AmfError for a value that AMF cannot carry. Nothing is written then.
   */
  writeObject(value: unknown, options: WriteOptions = {}): void {
    this.writeBytes(encode(value, { arrayProperties: true, ...options, version: this.#objectEncoding }));
  }
}

function checkEncoding(version: AmfVersion): AmfVersion {
  if (version === 0 || version === 3) return version;
  throw new ArgumentError(`Parameter objectEncoding must be 0 or 3, but is ${String(version)}.`);
}
