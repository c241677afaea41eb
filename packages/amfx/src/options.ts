import type { ClassRegistry } from "@amfkit/amf";
import type { AmfxWarning } from "./warnings.ts";

/** Options for reading and for writing. */
export interface AmfxOptions {
  /** The classes for this call, in place of those given to `registerClassAlias`. Flex's types are always known. */
  registry?: ClassRegistry;
  /** How deep values may nest. Default 1,000, which fits the stack of every runtime. */
  maxDepth?: number;
  /** The most bytes of UTF-8 to write, or to spend on expanding shared data. Default 256 MiB. */
  maxOutputBytes?: number;
  /** Told of anything that was lost or had to be inferred, and where. Default: nobody is told. */
  onWarning?: (warning: AmfxWarning) => void;
}

/** Options of {@link decodeAmfx}. */
export interface AmfxDecodeOptions extends AmfxOptions {
  /** The most objects, arrays, dates and the like in one input. Default: no limit. */
  maxObjects?: number;
  /** The most memory that decoding may take, by an estimate. Default: no limit. Set it for untrusted data. */
  maxMemoryBytes?: number;
  /** Told where each value stands in the text, members before their container. Default: nothing is tracked. */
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
  /** Gives what to write for a bigint, or for an object that is neither plain nor an array, as in `@amfkit/amf`. */
  replacer?: (value: bigint | object) => unknown;
}

/** The element that a value was read from. */
export interface AmfxSpan {
  /** From the packet down, such as `["messages", 0, "value", "name"]`. A dictionary's entry adds its index and 0 or 1. */
  path: (string | number)[];
  value: unknown;
  /** The index of the element's `<`, in UTF-16 units of the text. */
  start: number;
  /** The index after its last `>`. */
  end: number;
  /** The text between the two. */
  source: string;
}
