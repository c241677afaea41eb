import { AmfError, decode } from "@amfkit/amf";
import { AMF3_BYTE_ARRAY, AMF3_DICTIONARY, AMF3_XML_DOCUMENT } from "@amfkit/amf/codec";
import { defaultMemoryLimit, Load } from "../../heap.ts";

export const LAST_MARKER = AMF3_DICTIONARY;
const LIMITS = { maxMemoryBytes: defaultMemoryLimit(Load.ONE_READING) };

/** Whether a cell is exactly one AMF3 value. */
export function isAmfValue(cell: Uint8Array): boolean {
  if (!(cell[0] <= LAST_MARKER)) return false;
  try {
    decode(cell, LIMITS);
    return true;
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    // Raw bytes would fail to parse long before they reached a limit, so this is AMF.
    if (error.code === "LIMIT_EXCEEDED") return true;
    // An unregistered externalizable cannot be decoded, but counts as AMF if its class name is plausible. The name is
    // checked because text that starts with a line feed (0A, the object marker) can also get this far.
    return /^[\p{L}_$][\p{L}\d_$.:]*$/u.test(error.className ?? "");
  }
}

/** Whether a cell is an AMF3 object of any kind. A lone number or constant is too short to tell from raw bytes. */
export function isAmfObject(cell: Uint8Array): boolean {
  return startsAsAmfObject(cell) && isAmfValue(cell);
}

export function startsAsAmfObject(cell: Uint8Array): boolean {
  return cell[0] >= AMF3_XML_DOCUMENT && cell[0] <= LAST_MARKER && cell[0] !== AMF3_BYTE_ARRAY;
}
