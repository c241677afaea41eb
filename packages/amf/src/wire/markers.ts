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
