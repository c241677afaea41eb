import { AmfError, decode } from "@amfkit/amf";
import { defaultMemoryLimit, Load } from "../../heap.ts";

/** XML document, date, array, object, XML, the four vectors and dictionary: 0x07 to 0x11, without ByteArray. */
const OBJECT_MARKERS = [0x07, 0x08, 0x09, 0x0a, 0x0b, 0x0d, 0x0e, 0x0f, 0x10, 0x11];
export const LAST_MARKER = 0x11;
const LIMITS = { maxMemoryBytes: defaultMemoryLimit(Load.ONE_READING) };

/** Whether a cell is exactly one AMF3 value. */
export function isAmfValue(cell: Uint8Array): boolean {
  if (!(cell[0] <= LAST_MARKER)) return false;
  try {
    decode(cell, LIMITS);
    return true;
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    // Raw bytes do not read as AMF for long enough to fill the memory.
    if (error.code === "LIMIT_EXCEEDED") return true;
    // Only its class can read such a value to the end. Text that starts with a line break gets as far as the name.
    return error.code === "UNKNOWN_EXTERNALIZABLE" && /class "[\p{L}_$][\p{L}\d_$.:]*"/u.test(error.message);
  }
}

/** Whether a cell is an AMF3 object of any kind. A lone number or constant is too short to tell from raw bytes. */
export function isAmfObject(cell: Uint8Array): boolean {
  return startsAsAmfObject(cell) && isAmfValue(cell);
}

export function startsAsAmfObject(cell: Uint8Array): boolean {
  return OBJECT_MARKERS.includes(cell[0]);
}
