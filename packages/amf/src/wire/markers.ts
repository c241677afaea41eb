// Type markers, from Adobe's AMF 0 specification (section 2.1) and AMF 3 specification (section 3.1).
// They are separate constants because engines and bundlers fold those into a switch's jump table.

export const AMF0_NUMBER = 0x00;
export const AMF0_BOOLEAN = 0x01;
export const AMF0_STRING = 0x02;
export const AMF0_OBJECT = 0x03;
export const AMF0_NULL = 0x05;
export const AMF0_UNDEFINED = 0x06;
export const AMF0_REFERENCE = 0x07;
export const AMF0_ECMA_ARRAY = 0x08;
export const AMF0_OBJECT_END = 0x09;
export const AMF0_STRICT_ARRAY = 0x0a;
export const AMF0_DATE = 0x0b;
export const AMF0_LONG_STRING = 0x0c;
export const AMF0_UNSUPPORTED = 0x0d;
export const AMF0_XML_DOCUMENT = 0x0f;
export const AMF0_TYPED_OBJECT = 0x10;
export const AMF0_SWITCH = 0x11;

export const AMF3_UNDEFINED = 0x00;
export const AMF3_NULL = 0x01;
export const AMF3_FALSE = 0x02;
export const AMF3_TRUE = 0x03;
export const AMF3_INTEGER = 0x04;
export const AMF3_DOUBLE = 0x05;
export const AMF3_STRING = 0x06;
export const AMF3_XML_DOCUMENT = 0x07;
export const AMF3_DATE = 0x08;
export const AMF3_ARRAY = 0x09;
export const AMF3_OBJECT = 0x0a;
export const AMF3_XML = 0x0b;
export const AMF3_BYTE_ARRAY = 0x0c;
export const AMF3_INT_VECTOR = 0x0d;
export const AMF3_UINT_VECTOR = 0x0e;
export const AMF3_DOUBLE_VECTOR = 0x0f;
export const AMF3_OBJECT_VECTOR = 0x10;
export const AMF3_DICTIONARY = 0x11;

// The flags of an AMF3 header (AMF 3 specification, sections 1.3.2 and 3.12).

/** Set: a length or count is in the bits above. Clear: a table index is. */
export const INLINE = 0b0001;
/** In an object's header. Clear: an index into the traits table is in the bits above. */
export const INLINE_TRAITS = 0b0010;
export const EXTERNALIZABLE = 0b0100;
export const DYNAMIC = 0b1000;
export const SEALED_COUNT_SHIFT = 4;

/** The empty string, which also ends a list of named members. It never enters the string table. */
export const EMPTY_STRING = 0x01;
