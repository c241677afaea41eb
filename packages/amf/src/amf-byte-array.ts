import { ArgumentError, ByteArray, EOFError } from "@amfkit/bytes";
import { asBytes } from "@amfkit/bytes/core";
import type { IDataInput, IDataOutput } from "./classes/externalizable.ts";
import { readValue } from "./decode.ts";
import { encode } from "./encode.ts";
import { AmfError } from "./errors.ts";
import { type AmfVersion, type DecodeOptions, type EncodeOptions, versionIn } from "./options.ts";
import { WireReader } from "./wire/reader.ts";

/**
 * Flash's names for the values of `objectEncoding`.
 * Flash's `dynamicPropertyWriter` is not supported. Setting one throws, because ignoring it would send the properties
 * that it was meant to filter out.
 */
export const ObjectEncoding: { readonly AMF0: 0; readonly AMF3: 3; readonly DEFAULT: 3 } =
  /* @__PURE__ */ Object.defineProperty({ AMF0: 0, AMF3: 3, DEFAULT: 3 } as const, "dynamicPropertyWriter", {
    get: () => null,
    set(writer: unknown) {
      if (writer === null || writer === undefined) return;
      throw new TypeError(
        "ObjectEncoding.dynamicPropertyWriter is not supported. Encode a copy without those properties, or register the class with a list of members.",
      );
    },
  });

let defaultEncoding: AmfVersion = 3;
let defaultNesting = false;

/**
 * Flash's `ByteArray` with `readObject` and `writeObject`. AMF values are always big-endian, regardless of `endian`.
 * @example
 * ```ts
 * import { AmfByteArray } from "@amfkit/amf";
 *
 * const bytes = new AmfByteArray();
 * bytes.writeObject({ level: 3 });
 * bytes.position = 0;
 * console.log(bytes.readObject()); // => { level: 3 }
 * ```
 */
export class AmfByteArray extends ByteArray implements IDataInput, IDataOutput {
  #objectEncoding = defaultEncoding;
  #nestedByteArrays = defaultNesting;

  /** The `objectEncoding` that new arrays start with. Default 3. */
  static get defaultObjectEncoding(): AmfVersion {
    return defaultEncoding;
  }

  static set defaultObjectEncoding(version: AmfVersion) {
    defaultEncoding = checkEncoding(version);
  }

  /** The `nestedByteArrays` that new arrays start with. Default false. */
  static get defaultNestedByteArrays(): boolean {
    return defaultNesting;
  }

  static set defaultNestedByteArrays(wanted: boolean) {
    defaultNesting = wanted;
  }

  /** The AMF version of `readObject` and `writeObject`, unless a call names another: 0 or 3. */
  get objectEncoding(): AmfVersion {
    return this.#objectEncoding;
  }

  set objectEncoding(version: AmfVersion) {
    this.#objectEncoding = checkEncoding(version);
  }

  /**
   * If true, `readObject` decodes a nested ByteArray to an `AmfByteArray`, as Flash does. If false, it decodes to a
   * `Uint8Array`.
   */
  get nestedByteArrays(): boolean {
    return this.#nestedByteArrays;
  }

  set nestedByteArrays(wanted: boolean) {
    this.#nestedByteArrays = wanted;
  }

  /**
   * Reads one value, with fresh reference tables. The position moves only on success.
   * @throws EOFError if the data ends early; AmfError for any other fault.
   */
  readObject<Value = unknown>(options?: DecodeOptions): NoInfer<Value>;
  /** The non-generic overload. It comes last because `ReturnType`, mocks and overrides use the last signature. */
  readObject(options?: DecodeOptions): unknown;
  readObject(options: DecodeOptions = {}): unknown {
    const reader = new WireReader(asBytes(this), options);
    reader.position = Math.min(this.position, this.length);
    if (this.#nestedByteArrays) reader.wrapBytes = nestedByteArray;
    try {
      const value = readValue(reader, versionIn(options, this.#objectEncoding), options);
      this.position = reader.position;
      return value;
    } catch (error) {
      throw error instanceof AmfError && error.code === "TRUNCATED" ? new EOFError(error.message, error.offset) : error;
    }
  }

  /**
   * Writes one value with fresh reference tables. As in Flash, the named properties of arrays are included.
   * @throws AmfError for a value that AMF cannot carry. Nothing is written then.
   */
  writeObject(value: unknown, options: EncodeOptions = {}): void {
    const version = versionIn(options, this.#objectEncoding);
    this.writeBytes(encode(value, { arrayProperties: true, ...options, version }));
  }
}

function nestedByteArray(bytes: Uint8Array): AmfByteArray {
  const nested = new AmfByteArray(bytes, { share: true });
  nested.nestedByteArrays = true;
  return nested;
}

function checkEncoding(version: AmfVersion): AmfVersion {
  if (version === 0 || version === 3) return version;
  throw new ArgumentError(`Parameter objectEncoding must be 0 or 3, but is ${String(version)}.`);
}
