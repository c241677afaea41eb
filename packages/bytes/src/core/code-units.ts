/** How many code units go into one call of `String.fromCharCode`. Every runtime accepts this many arguments. */
const UNITS_PER_CALL = 8192;

/** The string with exactly these UTF-16 code units. */
export function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + UNITS_PER_CALL));
  }
  return text;
}

/** One byte for each code unit of `text`, all of which are below 256. */
export function toLowBytes(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
