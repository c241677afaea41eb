import type { ClassRegistry } from "./classes/registry.ts";
import { AmfError, type AmfWarning } from "./errors.ts";
import type { Amf0References } from "./wire/amf0-numbering.ts";

/** The two AMF encodings. */
export type AmfVersion = 0 | 3;

/** Options of every function that reads AMF. */
export interface ReadOptions {
  /** The classes for this call, in place of those given to `registerClassAlias`. Flex's types are always known. */
  registry?: ClassRegistry;
  /** How deep values may nest. Default 1,000, which fits the stack of every runtime. */
  maxDepth?: number;
  /** When reading values: the most objects, arrays, dates and the like in one input. Default: no limit. */
  maxObjects?: number;
  /**
   * When reading: the most memory that decoding one input may take, by an estimate that depends on that input alone.
   * Two bytes of input can take hundreds of bytes of memory, so set this for untrusted data. Default: no limit, so that
   * any real file opens.
   */
  maxMemoryBytes?: number;
  /** The most bytes to write, to buffer, or to spend on expanding shared data. Default 256 MiB. */
  maxOutputBytes?: number;
  /**
   * How AMF0 references are numbered. Default: the usual numbering for a save, a packet or a bare value. When reading,
   * another numbering is chosen if the data gives evidence for it.
   */
  amf0References?: Amf0References;
  /**
   * When reading AMF values: compile a reader for each frequent list of keys, which is faster and gives the same values.
   * Nothing from the input enters its source, and `maxMemoryBytes` turns it off. Default: true in Node, Deno and Bun,
   * and false in a browser.
   */
  generateCode?: boolean;
  /** Called for anything that was skipped or had to be inferred. Default: warnings are dropped. */
  onWarning?: (warning: AmfWarning) => void;
}

/** Options of every function that writes AMF. */
export interface WriteOptions extends ReadOptions {
  /** Also write the named properties of an `Array`. Default false, as in JSON: looking for them is slow. */
  arrayProperties?: boolean;
  /** Write every plain `Array` as an `ArrayCollection`, as BlazeDS writes a Java list. Default false. */
  arrayCollections?: boolean;
  /**
   * Set this to false to write every object and every string value in full, even if it was written before. That is
   * faster, and any AMF reader can read the result. Names and traits are still shared. An object that occurs twice is
   * then read back as two objects, and a value that contains itself fails with `DEPTH_EXCEEDED`. Default true.
   */
  references?: boolean;
  /**
   * Called for each bigint, and for each object that is neither plain nor an array. It returns the value to write, or
   * its argument to change nothing. It is called for what the result contains, but not for the result. Default: none.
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
  /**
   * In version 0: write a shared object in full each time, since Ruffle reads an AMF0 reference as null. A value that
   * contains itself keeps its reference, with the warning `CYCLE_KEPT`. More than a million copies are refused.
   */
  amf0Copies?: boolean;
}

/** Options for reading bare values. */
export interface DecodeOptions extends ReadOptions {
  /** Default 3. */
  version?: AmfVersion;
  /** Flash's name for `version`. If both are given, `version` is used. */
  objectEncoding?: AmfVersion;
}

/** Options for writing a bare value. */
export interface EncodeOptions extends WriteOptions {
  /** Default 3. */
  version?: AmfVersion;
  /** Flash's name for `version`. If both are given, `version` is used. */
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

/** The version of a save or a packet. If it has its `own`, an option that names another version gets a warning. */
export function versionOfContainer(own: number | undefined, options: EncodeOptions): number {
  const asked = options.version ?? options.objectEncoding;
  if (own !== undefined && asked !== undefined && asked !== own) {
    const message = `Version ${own} was written, not ${asked}. A save or a packet has its own version: set that instead.`;
    options.onWarning?.({ code: "IGNORED_OPTION", message, option: "version" });
  }
  return own ?? asked ?? 3;
}
