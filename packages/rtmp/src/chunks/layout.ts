// The layout of a chunk (Adobe's RTMP specification 1.0, section 5.3).

/** The top two bits of a chunk say how much its header repeats of the one before it on its chunk stream. */
export const Format = { FULL: 0, SAME_STREAM: 1, SAME_LENGTH: 2, SAME_ALL: 3 } as const;
/** The length of the header after the chunk stream id, by format, without an extended timestamp. */
export const HEADER_BYTES: readonly number[] = [11, 7, 3, 0];

/** These values of the id field mean that the id follows in one or two bytes, counted from {@link FIRST_LONG_ID}. */
export const ID_IN_ONE_BYTE = 0;
export const ID_IN_TWO_BYTES = 1;
export const FIRST_ID = 2;
export const FIRST_LONG_ID = 64;
export const LAST_ID = 65_599;

/** This value of a time field means that the real time follows the header, in four bytes. */
export const EXTENDED = 0xffffff;
export const DEFAULT_CHUNK_SIZE = 128;
export const MAX_CHUNK_SIZE = 0x7fffffff;

/** The fields of a chunk stream's last header, which later headers may leave out. */
export class StreamState {
  timestamp = 0;
  /** The last time field, even if that was an absolute time. */
  delta = 0;
  length = 0;
  type = 0;
  stream = 0;
  isExtended = false;
}
