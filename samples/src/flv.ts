// A short film as an encoder would write it. The tags have true headers, but filler for pictures and sound.
import { EcmaArray } from "@amfkit/amf";
import { editFlv, encodeScriptTag, type FlvTag, TagType, writeFlv } from "@amfkit/flv";

type Tag = Omit<FlvTag, "offset">;

const FRAME_MS = 250;
const FRAMES_PER_KEYFRAME = 4;

function media(type: number, timestamp: number, head: number[], fillerBytes: number): Tag {
  return { type, timestamp, data: Uint8Array.from([...head, ...Array.from({ length: fillerBytes }, (_, at) => at)]) };
}

/** Metadata, the AVC and AAC sequence headers, and `frames` of each at four a second, with a cue point at 1.5 s. */
export function sampleTags(frames = 12): Tag[] {
  const duration = (frames * FRAME_MS) / 1000;
  const metadata = new EcmaArray({ duration, width: 96, height: 64, videocodecid: 7, title: "Lighthouse" });
  const cuePoint = new EcmaArray({ name: "lamp", time: 1.5, type: "navigation", parameters: { floor: "top" } });
  const tags = [
    encodeScriptTag(["onMetaData", metadata]),
    media(TagType.VIDEO, 0, [0x17, 0, 0, 0, 0], 8),
    media(TagType.AUDIO, 0, [0xaf, 0, 0x13, 0x88], 0),
  ];
  for (let frame = 0; frame < frames; frame++) {
    const timestamp = frame * FRAME_MS;
    const isKey = frame % FRAMES_PER_KEYFRAME === 0;
    if (timestamp === 1500) tags.push(encodeScriptTag(["onCuePoint", cuePoint], { timestamp }));
    tags.push(media(TagType.VIDEO, timestamp, [isKey ? 0x17 : 0x27, 1, 0, 0, 0], isKey ? 140 : 12));
    tags.push(media(TagType.AUDIO, timestamp, [0xaf, 1], 6));
  }
  return tags;
}

/** With no keyframe index, as a live recording has none. */
export function sampleRecording(frames?: number): Uint8Array {
  return writeFlv({ hasAudio: true, hasVideo: true, tags: sampleTags(frames) });
}

/** With a keyframe index and its file size. */
export function sampleFlv(frames?: number): Uint8Array {
  return editFlv(sampleRecording(frames), { rebuildIndex: true });
}

/** Script data in its rarer forms: type 15, `@setDataFrame`, a name alone, no end marker, and inside a video tag. */
export function sampleScriptForms(): Uint8Array {
  const unended = encodeScriptTag(["onTextData", { text: "Zürich" }]);
  const tags = [
    encodeScriptTag(["@setDataFrame", "onMetaData", { width: 96, cuePoints: [], filesize: 0 }]),
    encodeScriptTag(["onCuePoint", { name: "lamp", time: 0, tags: ["lamp"] }], { type: TagType.SCRIPT_AMF3 }),
    encodeScriptTag(["onLastSecond"]),
    { ...unended, data: unended.data.subarray(0, -3) },
    encodeScriptTag(["colorInfo", { colorConfig: { bitDepth: 10 } }], { type: TagType.VIDEO, fourCc: "av01" }),
    media(TagType.SCRIPT + TagType.FILTERED, 0, [], 16),
  ];
  return writeFlv({ hasAudio: false, hasVideo: true, tags });
}
