// RTMP has no magic number, and its bytes often parse as meaningless AMF. So it is detected before AMF, by patterns
// that real AMF does not have.
import { AmfError, decodeAll, encodeAll, type ReadOptions } from "@amfkit/amf";
import { AMF0_NULL, AMF0_NUMBER, AMF0_STRING, AMF0_SWITCH } from "@amfkit/amf/codec";
import type { Detector } from "../../core/format.ts";
import { areSameBytes } from "../../core/same-bytes.ts";

export const VERSION = 3;
export const HANDSHAKE_BYTES = 3073;
const FULL_HEADER_BYTES = 12;
/** The lengths that the bodies of types 1 to 6 can have. */
const CONTROL_LENGTHS = [[], [4], [4], [4], [6, 10], [4], [5]];

export const rtmpDetector: Detector = { signature: startsLikeConversation };

export const rtmpBodyDetector: Detector = { signature: startsLikeBody, claimsAmf0: dependsOnSharedTables };

function startsLikeConversation({ bytes }: { bytes: Uint8Array }): boolean {
  return opensConversation(bytes) || (bytes[0] === VERSION && opensConversation(bytes.subarray(HANDSHAKE_BYTES)));
}

/** Whether `bytes` start with a full chunk header, and then a control message, a command or data. */
export function opensConversation(bytes: Uint8Array): boolean {
  const [chunkStream, , , , lengthHigh, lengthMiddle, lengthLow, type] = bytes;
  if (bytes.length <= FULL_HEADER_BYTES || chunkStream < 2 || chunkStream > 63 || bytes[10] + bytes[11] > 0)
    return false;
  const body = bytes.subarray(FULL_HEADER_BYTES);
  if (type === 18 || type === 20) return nameEnd(body) > 0;
  if (type === 15 || type === 17) return startsLikeBody({ bytes: body });
  return chunkStream === 2 && lengthHigh + lengthMiddle === 0 && CONTROL_LENGTHS[type]?.includes(lengthLow) === true;
}

/**
 * Detects the body of a type 15 or 17 message. As AMF0, such a body would start with an implausible number below
 * 1e-280.
 */
function startsLikeBody({ bytes }: { bytes: Uint8Array }): boolean {
  const values = bytes.subarray(1);
  if (bytes[0] !== 0) return false;
  const isFlexCall = values[0] === AMF0_NULL && values[1] === AMF0_NUMBER && values[11] === AMF0_SWITCH;
  return isFlexCall || nameEnd(values) > 0;
}

/** True if `bytes` start with a command's name and transaction number. */
export function startsLikeCommand(bytes: Uint8Array): boolean {
  const end = nameEnd(bytes);
  return end > 0 && bytes[end] === AMF0_NUMBER;
}

/**
 * If `bytes` start with a short AMF0 string that has no control codes, returns the offset after it. Otherwise returns
 * 0.
 */
export function nameEnd(bytes: Uint8Array): number {
  const end = 3 + bytes[2];
  if (bytes[0] !== AMF0_STRING || bytes[1] !== 0 || end === 3 || !(end <= bytes.length)) return 0;
  return bytes.subarray(3, end).every((byte) => byte >= 0x20) ? end : 0;
}

/**
 * True if the bytes are a command that decodes differently when its values share reference tables, as they do in RTMP.
 */
export function dependsOnSharedTables(bytes: Uint8Array, options: ReadOptions): boolean {
  if (!startsLikeCommand(bytes)) return false;
  const quiet = { ...options, onWarning: undefined };
  const meaningWith = (sharedTables: boolean): Uint8Array =>
    encodeAll(decodeAll(bytes, { ...quiet, version: 0, sharedTables }), { ...quiet, sharedTables: true });
  try {
    return !areSameBytes(meaningWith(false), meaningWith(true));
  } catch (error) {
    if (error instanceof AmfError) return false;
    throw error;
  }
}
