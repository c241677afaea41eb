// Files spelled out from the formats, so that no test depends on our own encoder.
export const hex = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));
export const join = (...parts: (Uint8Array | string)[]) =>
  new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));

export function save(...entries: (Uint8Array | string)[]): Uint8Array {
  const body = join("TCSO", hex("0004 00000000 0004"), "slot", hex("00000003"), ...entries);
  return join(hex(`00BF ${body.length.toString(16).padStart(8, "0")}`), body);
}

/** `coins` is a whole number stored as a double, which a careless editor turns into an integer. */
export const saveWith = (coins = "4028000000000000", name = "07 416461") =>
  save(hex("0B"), "coins", hex(`05 ${coins} 00 09`), "name", hex(`06 ${name} 00`));

export const SAVE = saveWith();
/** AMF3 `{ a: 1 }`. */
export const OBJECT = hex("0A 0B 01 03 61 04 01 01");
/** A version 0 packet: the header `h` is true, and `a.b` is called with 1. */
export const PACKET = hex(
  "0000 0001 0001 68 00 00000002 0101 0001 0003 612E62 0002 2F31 0000000E 0A00000001 003FF0000000000000",
);
/** An RTMP command in AMF0: "go", 1, null. */
export const COMMAND = hex("02 0002 676F 00 3FF0000000000000 05");
export const AMFX =
  '<amfx ver="3">\n  <body><object type="P"><traits><string>x</string></traits><int>1</int></object></body>\n</amfx>';
/** An AMF3 string of 1 MB, which is more than a pipe holds. */
export const LONG = join(hex("06 FA 89 01"), "x".repeat(1_000_000));
