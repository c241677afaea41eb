/** Flash's names for the values of `endian`. */
export const Endian = { BIG_ENDIAN: "bigEndian", LITTLE_ENDIAN: "littleEndian" } as const;

/** Flash's names for the algorithms of `compress` and `uncompress`. */
export const CompressionAlgorithm = { ZLIB: "zlib", DEFLATE: "deflate", LZMA: "lzma" } as const;

/** An algorithm of `compress` and `uncompress`. */
export type CompressionAlgorithm = "zlib" | "deflate" | "lzma";
