import type { ClassRegistry } from "./classes/registry.ts";
import { AmfError, type AmfWarning } from "./errors.ts";
import type { Amf0References } from "./wire/amf0-numbering.ts";

/** The two AMF encodings. */
export type AmfVersion = 0 | 3;

/** Options for reading anything. */
export interface ReadOptions {
  /** The classes for this call, in place of those given to `registerClassAlias`. Flex's types are always known. */
  registry?: ClassRegistry;
  /** How deep values may nest. Default 1,000, which fits the stack of every runtime. */
  maxDepth?: number;
  /** When reading values: the most objects, arrays, dates and the like in one input. Default: no limit. */
  maxObjects?: number;
  /**
   * When reading: the most memory that decoding one input may take, by an estimate that depends on that input alone.
   * Two bytes can ask for hundreds, so set it for untrusted data. Default: no limit, so that any real file opens.
   */
  maxMemoryBytes?: number;
  /** The most bytes to write, to buffer, or to spend on expanding shared data. Default 256 MiB. */
  maxOutputBytes?: number;
  /**
   * How AMF0 references are numbered. Default: the usual numbering of that container, or when reading, another one
   * if there is evidence for it.
   */
  amf0References?: Amf0References;
  /**
   * When reading AMF values: compile a reader for each frequent list of keys, which is faster and gives the same values.
   * Nothing from the input enters its source, and `maxMemoryBytes` turns it off. Default: true in Node, Deno and Bun,
   * and false in a browser.
   */
  generateCode?: boolean;
  /** Told of anything that was passed over or had to be inferred. Default: nobody is told. */
  onWarning?: (warning: AmfWarning) => void;
}

/** Options for writing anything. */
export interface WriteOptions extends ReadOptions {
  /** Also write the named properties of an `Array`. Default false, as in JSON: looking for them is slow. */
  arrayProperties?: boolean;
  /** Write every plain `Array` as an `ArrayCollection`, as BlazeDS writes a Java list. Default false. */
  arrayCollections?: boolean;
  /**
   * Asked for each bigint and each object that is neither plain nor an array. It returns what to write, or its argument
   * to change nothing. It is asked about what the result contains, but not about the result. Default: none.
   */
  replacer?: (value: bigint | object) => unknown;
}

/** Options for writing a packet that a certain peer can read. Each is false by default, which is as Flash writes. */
export interface PacketWriteOptions extends WriteOptions {
  /** In version 3: switch to AMF3 for every value, and not only for objects. */
  switchAll?: boolean;
  /** In version 0: write a Flex collection as a typed object with a `source`, and an ObjectProxy as what it wraps. */
  amf0Collections?: boolean;
  /** In version 0: write an emoji in AMF0 text as two three-byte surrogates, the only form that Java reads there. */
  surrogatePairs?: boolean;
  /** In version 0: write a shared object in full each time, since Ruffle reads an AMF0 reference as null. A cycle warns. */
  amf0Copies?: boolean;
}

/** Options for reading bare values. */
export interface DecodeOptions extends ReadOptions {
  /** Default 3. */
  version?: AmfVersion;
  /** Flash's name for `version`. If both are given, `version` counts. */
  objectEncoding?: AmfVersion;
}

/** Options for writing a bare value. */
export interface EncodeOptions extends WriteOptions {
  /** Default 3. */
  version?: AmfVersion;
  /** Flash's name for `version`. If both are given, `version` counts. */
  objectEncoding?: AmfVersion;
}

/** What `decodeAll` and `encodeAll` take besides the options for one value. */
export interface SequenceOptions {
  /** One set of reference tables covers all the values, as in an RTMP message. Default false: each has its own. */
  sharedTables?: boolean;
}

export function checkVersion(version: unknown = 3, offset?: number): AmfVersion {
  if (version === 0 || version === 3) return version;
  throw new AmfError("UNSUPPORTED_VERSION", `The AMF version must be 0 or 3, but is ${JSON.stringify(version)}`, {
    offset,
  });
}

/** The version that `options` name, by either of its names, or else `fallback`. */
export function versionIn(options: DecodeOptions, fallback?: number): AmfVersion {
  const { objectEncoding = fallback, version = objectEncoding } = options;
  return checkVersion(version);
}

/**
 * The options of a call that may be given a version in their place, as in `encode(value, ObjectEncoding.AMF0)`.
 * `list` is the argument after them. If there is one, the call is from `values.map(encode)`, and the number is an index.
 */
export function optionsOf<Options extends DecodeOptions>(given: Options | AmfVersion, list?: unknown): Options {
  if (typeof given === "object") return given;
  return (list === undefined ? { version: given } : {}) as Options;
}

/** The version of a save or a packet. It has its `own`, so an option that names another one gets a warning. */
export function versionOfContainer(own: number | undefined, options: EncodeOptions): number {
  const asked = options.version ?? options.objectEncoding;
  if (own !== undefined && asked !== undefined && asked !== own) {
    const message = `Version ${own} was written, not ${asked}. A save or a packet has its own version: set that instead.`;
    options.onWarning?.({ code: "IGNORED_OPTION", message, option: "version" });
  }
  return own ?? asked ?? 3;
}
