// The first bytes of a video tag: FLV 10.1, annex E.4.3, and Enhanced RTMP v2, "Enhanced Video". No picture is read.
import { kindOf, type NewTag, TagType, uint24At } from "./container/tags.ts";

const IS_ENHANCED = 0x80;
const KEY_FRAME = 1;
const COMMAND_FRAME = 5;
/** AVC, and the ids under which writers put MPEG-4 and HEVC in the same layout. Their second byte is a packet type. */
const CODECS_WITH_PACKETS = [7, 9, 12];
const FOUR_CC_BYTES = 4;

const Packet = { FRAMES: 1, FRAMES_X: 3, METADATA: 4, MULTITRACK: 6, MOD_EX: 7 } as const;
const Tracks = { ONE: 0, MANY_CODECS: 2 } as const;

/** What ffmpeg starts a metadata tag with. */
export const METADATA_BYTE = IS_ENHANCED | (COMMAND_FRAME << 4) | Packet.METADATA;

interface EnhancedHeader {
  packet: number;
  /** How the tracks are laid out, in a multitrack tag. */
  tracks?: number;
  /** Where the first FourCC starts. */
  end: number;
}

/**
 * Whether a tag is a picture that playback can start at. A sequence header or end is none, though it has the same
 * frame type.
 */
export function isKeyframe(tag: Pick<NewTag, "type" | "data">): boolean {
  return hasKeyFrameType(tag) && isPicture(tag.data);
}

export function hasKeyFrameType(tag: Pick<NewTag, "type" | "data">): boolean {
  return kindOf(tag) === TagType.VIDEO && ((tag.data[0] >> 4) & 7) === KEY_FRAME;
}

/** Whether a video tag's body holds a picture, as against a header, an end or a command. */
export function isPicture(data: Uint8Array): boolean {
  // GStreamer ends a file with a "keyframe" of one byte.
  if (data.length < 2 || ((data[0] >> 4) & 7) === COMMAND_FRAME) return false;
  if (!(data[0] & IS_ENHANCED)) return !CODECS_WITH_PACKETS.includes(data[0] & 15) || data[1] === Packet.FRAMES;
  const { packet } = readEnhancedHeader(data);
  return packet === Packet.FRAMES || packet === Packet.FRAMES_X;
}

/** Where the AMF of an enhanced metadata tag lies, for each track. In a damaged tag a range can pass the body's end. */
export function metadataRangesOf(data: Uint8Array): { start: number; end: number }[] {
  if (!(data[0] & IS_ENHANCED)) return [];
  const { packet, tracks, end } = readEnhancedHeader(data);
  if (packet !== Packet.METADATA) return [];
  if (tracks === undefined) return [{ start: end + FOUR_CC_BYTES, end: data.length }];
  if (tracks === Tracks.ONE) return [{ start: end + FOUR_CC_BYTES + 1, end: data.length }];

  const ranges = [];
  let at = tracks === Tracks.MANY_CODECS ? end : end + FOUR_CC_BYTES;
  while (at < data.length) {
    // A FourCC if each track has its own, the track's id, and its size.
    const sizeAt = at + (tracks === Tracks.MANY_CODECS ? FOUR_CC_BYTES : 0) + 1;
    at = sizeAt + 3 + uint24At(data, sizeAt);
    ranges.push({ start: sizeAt + 3, end: at });
  }
  return ranges;
}

function readEnhancedHeader(data: Uint8Array): EnhancedHeader {
  let packet = data[0] & 15;
  let at = 1;
  while (packet === Packet.MOD_EX) {
    // A modifier's size less one, in one byte or in the two after 0xFF. The next packet type follows its data.
    at += data[at] === 0xff ? 3 + ((data[at + 1] << 8) | data[at + 2]) + 1 : 1 + data[at] + 1;
    packet = data[at++] & 15;
  }
  if (packet !== Packet.MULTITRACK) return { packet, end: at };
  return { packet: data[at] & 15, tracks: data[at] >> 4, end: at + 1 };
}
