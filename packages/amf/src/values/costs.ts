// Estimated sizes in bytes on 64-bit V8. They include reference table slots and the spare capacity of growing arrays.
// The `memory` fuzz target checks them against the real heap.

export const OBJECT = 72;
/** An instance of a registered or built-in class, excluding whatever its own code allocates. */
export const INSTANCE = 320;
/** V8 reserves room for 17 items when an array gets its first. */
export const ARRAY = 200;
/** A slot in a growing array, or a boxed number. */
export const ITEM = 32;
export const DATE = 136;
/** A typed array and its buffer, without the content. */
export const BYTES = 288;
export const DICTIONARY = 256;
export const ENTRY = 112;
/** A string, without its characters. */
export const TEXT = 40;
/** A name in a string table or in traits, without its characters. */
export const NAME = 128;
/** A member of an object whose keys so far are those of an earlier object. */
export const MEMBER = 32;
/** A member that gives its object a new shape, or that turns it into a hash table. */
export const NEW_SHAPE = 384;
/** A member of an object that is a hash table. */
export const HASHED_MEMBER = 112;
export const TRAITS = 256;
/** The prototype for an unregistered class, with the hidden classes and tables that V8 creates for it. */
export const PROTOTYPE = 4096;
/** A callback that is deferred until the outermost value ends. */
export const LATER_STEP = 192;
export const SURVEYED_TARGET = 224;
export const SURVEYED_REFERENCE = 112;
