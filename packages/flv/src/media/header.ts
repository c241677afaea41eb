// The first bytes of an audio or video tag: FLV 10.1, annexes E.4.2 and E.4.3, and Enhanced RTMP v2.
import { asBytes } from "@amfkit/bytes/core";
import { type FlvTag, kindOf, type NewTag, TagType, uint24At } from "../container/tags.ts";

/** What an audio or video tag says about its payload. */
export interface MediaHeader {
  /**
   * ffmpeg's name for the codec, such as `h264`, `hevc`, `av1`, `vp6f`, `aac` or `opus`. All uncompressed audio is
   * `pcm`. An unknown codec is given as its FourCC, or by its number as in `video 13`.
   */
  codec: string;
  /** True if the tag sets up the decoder, and holds no picture or sound. */
  isSequenceHeader: boolean;
  /** True for a picture that playback can start at. False for all audio. */
  isKeyframe: boolean;
  /** Milliseconds from the tag's `timestamp` until its picture is shown. It is 0 if the codec has none. */
  compositionTime: number;
  /** The track's id, which is 0 outside multitrack tags. A tag with several tracks is described by its first. */
  track: number;
}

/** `MediaHeader`, with more fields for use inside this package. */
export interface Media extends MediaHeader {
  isVideo: boolean;
  /** True if it holds a picture or sound, as against a header, an end or metadata. */
  isFrame: boolean;
  /** True if its frame type is "key", which sequence headers and ends have too. */
  hasKeyFrameType: boolean;
  /** Where the codec's own bytes start in the tag's body. */
  payloadAt: number;
}

const IS_ENHANCED_VIDEO = 0x80;
const ENHANCED_AUDIO = 9;
const KEY_FRAME = 1;
const COMMAND_FRAME = 5;
const FOUR_CC_BYTES = 4;
const SIZE_BYTES = 3;
const COMPOSITION_TIME_BYTES = 3;

/** Packet types. The first two have the same values in audio and video, both legacy and enhanced. */
const Packet = { SEQUENCE_START: 0, FRAMES: 1, FRAMES_X: 3, METADATA: 4, TS_SEQUENCE_START: 5, MOD_EX: 7 } as const;
const Multitrack = { AUDIO: 5, VIDEO: 6 } as const;
const Tracks = { ONE: 0, MANY_CODECS: 2 } as const;

/** The first byte of an enhanced video tag that holds metadata, as ffmpeg writes it. */
export const METADATA_BYTE = IS_ENHANCED_VIDEO | (COMMAND_FRAME << 4) | Packet.METADATA;

type Names = Readonly<Record<number, string | undefined>>;
/** The ids 8, 9 and 12 are not Adobe's, but several writers use them. */
const VIDEO_CODECS: Names = {
  2: "flv1",
  3: "flashsv",
  4: "vp6f",
  5: "vp6a",
  6: "flashsv2",
  7: "h264",
  8: "h263",
  9: "mpeg4",
  12: "hevc",
};
const AUDIO_CODECS: Names = {
  0: "pcm",
  1: "adpcm_swf",
  2: "mp3",
  3: "pcm",
  4: "nellymoser",
  5: "nellymoser",
  6: "nellymoser",
  7: "pcm_alaw",
  8: "pcm_mulaw",
  10: "aac",
  11: "speex",
  14: "mp3",
};
const FOUR_CCS = new Map([
  ["avc1", "h264"],
  ["hvc1", "hevc"],
  ["vvc1", "vvc"],
  ["av01", "av1"],
  ["vp08", "vp8"],
  ["vp09", "vp9"],
  ["mp4a", "aac"],
  [".mp3", "mp3"],
  ["Opus", "opus"],
  ["fLaC", "flac"],
  ["ac-3", "ac3"],
  ["ec-3", "eac3"],
]);
/** The codecs whose legacy tags have a packet type as their second byte. */
const HAS_PACKET_TYPE = ["h264", "hevc", "mpeg4", "aac"];
const HAS_COMPOSITION_TIME = ["h264", "hevc", "mpeg4", "vvc"];

/** The fields that legacy and enhanced tags lay out differently. */
interface Layout {
  codec: string;
  packet: number;
  track: number;
  end: number;
}

/**
 * Reads the header of an audio or video tag, in legacy or Enhanced FLV. It also accepts an RTMP message, which has the
 * same body. Returns `undefined` for any other tag, for a video command, and for a body that ends inside its header.
 * @example
 * ```ts
 * import { readMediaHeader, TagType } from "@amfkit/flv";
 *
 * const header = readMediaHeader({ type: TagType.VIDEO, data: Uint8Array.of(0x17, 0, 0, 0, 0) });
 * console.log(header?.codec, header?.isSequenceHeader); // => h264 true
 * ```
 */
export function readMediaHeader(tag: Pick<FlvTag, "type" | "data">): MediaHeader | undefined {
  const media = mediaOf({ type: tag.type, data: asBytes(tag.data) });
  if (!media) return undefined;
  const { codec, isSequenceHeader, isKeyframe, compositionTime, track } = media;
  return { codec, isSequenceHeader, isKeyframe, compositionTime, track };
}

/**
 * Returns true if a tag holds a picture at which playback can start. It is false for a sequence header and for the end
 * of a sequence, although both have the frame type of a keyframe.
 * @example
 * ```ts
 * import { isKeyframe, TagType } from "@amfkit/flv";
 *
 * const sequenceHeader = { type: TagType.VIDEO, data: Uint8Array.of(0x17, 0, 0, 0, 0) };
 * const picture = { type: TagType.VIDEO, data: Uint8Array.of(0x17, 1, 0, 0, 0) };
 * console.log(isKeyframe(sequenceHeader), isKeyframe(picture)); // => false true
 * ```
 */
export function isKeyframe(tag: Pick<NewTag, "type" | "data">): boolean {
  return mediaOf(tag)?.isKeyframe ?? false;
}

export function mediaOf(tag: Pick<FlvTag, "type" | "data">): Media | undefined {
  const { data } = tag;
  const isVideo = kindOf(tag) === TagType.VIDEO;
  if ((!isVideo && kindOf(tag) !== TagType.AUDIO) || data.length === 0) return undefined;
  const frameType = isVideo ? (data[0] >> 4) & 7 : undefined;
  const isEnhanced = isVideo ? data[0] >= IS_ENHANCED_VIDEO : data[0] >> 4 === ENHANCED_AUDIO;
  const { codec, packet, track, end } = isEnhanced ? readEnhanced(data, isVideo) : readLegacy(data, isVideo);
  if (end > data.length || (frameType === COMMAND_FRAME && !(isEnhanced && packet === Packet.METADATA)))
    return undefined;

  const hasTime = HAS_COMPOSITION_TIME.includes(codec) && (!isEnhanced || packet === Packet.FRAMES);
  const holdsFrames = packet === Packet.FRAMES || (isVideo && isEnhanced && packet === Packet.FRAMES_X);
  // GStreamer ends a file with a "keyframe" of one byte.
  const isFrame = holdsFrames && data.length > 1;
  return {
    codec,
    isSequenceHeader: packet === Packet.SEQUENCE_START || (isEnhanced && packet === Packet.TS_SEQUENCE_START),
    isKeyframe: isFrame && frameType === KEY_FRAME,
    // The shifts extend the sign of the 24-bit number.
    compositionTime: hasTime && isFrame ? (uint24At(data, end) << 8) >> 8 : 0,
    track,
    isVideo,
    isFrame,
    hasKeyFrameType: frameType === KEY_FRAME,
    payloadAt: end + (hasTime ? COMPOSITION_TIME_BYTES : 0),
  };
}

function readLegacy(data: Uint8Array, isVideo: boolean): Layout {
  const id = isVideo ? data[0] & 15 : data[0] >> 4;
  const codec = (isVideo ? VIDEO_CODECS : AUDIO_CODECS)[id] ?? `${isVideo ? "video" : "audio"} ${id}`;
  const hasPacketType = HAS_PACKET_TYPE.includes(codec);
  return { codec, packet: hasPacketType ? data[1] : Packet.FRAMES, track: 0, end: hasPacketType ? 2 : 1 };
}

function readEnhanced(data: Uint8Array, isVideo: boolean): Layout {
  const { packet, tracks, fourCcAt: at } = readPacketType(data, isVideo);
  const fourCc = String.fromCharCode(data[at], data[at + 1], data[at + 2], data[at + 3]);
  const codec = FOUR_CCS.get(fourCc) ?? fourCc;
  const trackAt = at + FOUR_CC_BYTES;
  if (tracks === undefined) return { codec, packet, track: 0, end: trackAt };
  return { codec, packet, track: data[trackAt], end: trackAt + 1 + (tracks === Tracks.ONE ? 0 : SIZE_BYTES) };
}

/** `tracks` says how the tracks are laid out, in a multitrack tag. */
function readPacketType(data: Uint8Array, isVideo: boolean): { packet: number; tracks?: number; fourCcAt: number } {
  let packet = data[0] & 15;
  let at = 1;
  while (packet === Packet.MOD_EX) {
    // A modifier's size less one, in one byte or in the two after 0xFF. The next packet type follows its data.
    at += data[at] === 0xff ? 3 + ((data[at + 1] << 8) | data[at + 2]) + 1 : 1 + data[at] + 1;
    packet = data[at++] & 15;
  }
  // A modifier that is cut off leaves no position.
  if (Number.isNaN(at)) return { packet, fourCcAt: data.length };
  if (packet !== (isVideo ? Multitrack.VIDEO : Multitrack.AUDIO)) return { packet, fourCcAt: at };
  return { packet: data[at] & 15, tracks: data[at] >> 4, fourCcAt: at + 1 };
}

/** Where the AMF of an enhanced metadata tag lies, for each track. In a damaged tag a range can pass the body's end. */
export function metadataRangesOf(data: Uint8Array): { start: number; end: number }[] {
  if (!(data[0] & IS_ENHANCED_VIDEO)) return [];
  const { packet, tracks, fourCcAt } = readPacketType(data, true);
  if (packet !== Packet.METADATA) return [];
  if (tracks === undefined) return [{ start: fourCcAt + FOUR_CC_BYTES, end: data.length }];
  if (tracks === Tracks.ONE) return [{ start: fourCcAt + FOUR_CC_BYTES + 1, end: data.length }];

  const ranges = [];
  let at = tracks === Tracks.MANY_CODECS ? fourCcAt : fourCcAt + FOUR_CC_BYTES;
  while (at < data.length) {
    // A FourCC if each track has its own, the track's id, and its size.
    const sizeAt = at + (tracks === Tracks.MANY_CODECS ? FOUR_CC_BYTES : 0) + 1;
    at = sizeAt + SIZE_BYTES + uint24At(data, sizeAt);
    ranges.push({ start: sizeAt + SIZE_BYTES, end: at });
  }
  return ranges;
}
