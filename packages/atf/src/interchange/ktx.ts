// The KTX header: Khronos, "KTX File Format Specification", version 1.1. After the identifier come thirteen u32.

export const IDENTIFIER: readonly number[] = [0xab, 0x4b, 0x54, 0x58, 0x20, 0x31, 0x31, 0xbb, 0x0d, 0x0a, 0x1a, 0x0a];
/** The first field, which shows the byte order of the rest. */
export const ENDIANNESS = 0x04030201;

export const GL_UNSIGNED_BYTE = 0x1401;
export const GL_RGB = 0x1907;
export const GL_RGBA = 0x1908;
