export const hex = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));
export const text = (content: string) => new Uint8Array(Buffer.from(content));
export const join = (...parts: (Uint8Array | string)[]) =>
  new Uint8Array(Buffer.concat(parts.map((part) => (typeof part === "string" ? text(part) : part))));

/** AMF3 `{ name: "0123456789abcdef 12", n: 251 }`, whose dump has a text column that looks like hex. */
export const VALUE = join(hex("0A 0B 01 09"), "name", hex("06 27"), "0123456789abcdef 12", hex("03 6E 04 81 7B 01"));
/** AMF3 `[1, 2]`. */
export const OTHER = hex("09 05 01 04 01 04 02");
/** A version 3 packet with one message, `a.b` for `/1`, that holds null. */
export const PACKET = join(hex("0003 0000 0001 0003"), "a.b", hex("0002"), "/1", hex("00000001 05"));
