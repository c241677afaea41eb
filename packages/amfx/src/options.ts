import type { ClassRegistry } from "@amfkit/amf";
import type { AmfxWarning } from "./warnings.ts";

/** Options for both decoding and encoding. The limits also cover the contents of externalizables. */
export interface AmfxOptions {
  /** The classes for this call, in place of those given to `registerClassAlias`. Flex's types are always known. */
  registry?: ClassRegistry;
  /** How deep values may nest. Default 1,000, which fits the stack of every runtime. */
  maxDepth?: number;
  /** The most bytes of UTF-8 to write, or to spend on expanding shared data. Default 256 MiB. */
  maxOutputBytes?: number;
  /**
   * Called when data is lost or has to be inferred. After 20 warnings with one code, a final warning counts the rest.
   * Default: warnings are ignored.
   */
  onWarning?: (warning: AmfxWarning) => void;
}

/** Options of {@link decodeAmfx}. */
export interface AmfxDecodeOptions extends AmfxOptions {
  /** The most objects, arrays, dates and the like in one input. Default: no limit. */
  maxObjects?: number;
  /** The most memory that decoding may take, by an estimate. Default: no limit. Set it for untrusted data. */
  maxMemoryBytes?: number;
  /**
   * Called with each value's position in the text. Members are reported before their container. Default: positions are
   * not tracked.
   */
  onValue?: (span: AmfxSpan) => void;
}

/** Options of {@link encodeAmfx}. */
export interface AmfxEncodeOptions extends AmfxOptions {
  /**
   * Write a repeated string, object or traits as a reference. Default true. Turn it off for Ext JS, whose decoder
   * numbers them wrongly; a shared object is then copied, and a cycle is an error.
   */
  references?: boolean;
  /** Also write the named properties of an `Array`. Default false, as in JSON: looking for them is slow. */
  arrayProperties?: boolean;
  /** Write every plain `Array` as an `ArrayCollection`, as BlazeDS writes a Java list. Default false. */
  arrayCollections?: boolean;
  /**
   * Write a Flex collection as a typed object with its `source`, and an ObjectProxy as a plain object. Default false.
   * Ruffle needs it, since it cannot read one externalizable inside another.
   */
  collectionsAsObjects?: boolean;
  /**
   * Converts bigints, and objects that are neither plain nor arrays, before they are encoded. It works as in
   * `@amfkit/amf`.
   */
  replacer?: (value: bigint | object) => unknown;
}

/** The element that a value was read from. */
export interface AmfxSpan {
  /**
   * The value's path from the packet, such as `["messages", 0, "value", "name"]`. A dictionary entry adds its index,
   * and then 0 for the key or 1 for the value.
   */
  path: (string | number)[];
  value: unknown;
  /** The index of the element's `<`, in UTF-16 units of the text. */
  start: number;
  /** The index after the element's last `>`. */
  end: number;
  /** The text from `start` to `end`. */
  source: string;
}
