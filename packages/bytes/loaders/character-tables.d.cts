/** Decodes `bytes` by the WHATWG Encoding Standard's table for `charset`. Bytes with no meaning become U+FFFD. */
type Decode = (charset: string, bytes: Uint8Array) => string;

declare const tables: { singleByte: Decode; multiByte: Decode };
export = tables;
