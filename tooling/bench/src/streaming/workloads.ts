// Audio and video with the sizes and rates of real streams. The bodies are filler after their first bytes.
import { type FlvTag, TagType } from "@amfkit/flv";

export type Tag = Omit<FlvTag, "offset">;

export interface Profile {
  name: string;
  videoBitsPerSecond: number;
  audioBitsPerSecond: number;
}

export const PROFILES: Profile[] = [
  { name: "400 kbit/s", videoBitsPerSecond: 336_000, audioBitsPerSecond: 64_000 },
  { name: "2.5 Mbit/s", videoBitsPerSecond: 2_372_000, audioBitsPerSecond: 128_000 },
];

/** What Node hands over from a file or a busy socket. */
export const PIECE_BYTES = 65_536;

const FRAMES_PER_SECOND = 30;
const AAC_FRAMES_PER_SECOND = 44_100 / 1024;
const FRAMES_PER_KEYFRAME = 60;
/** How many ordinary frames a keyframe is worth. */
const KEYFRAME_WEIGHT = 8;

export function tagsOf(profile: Profile, megabytes: number): Tag[] {
  const groupBytes = (profile.videoBitsPerSecond / 8 / FRAMES_PER_SECOND) * FRAMES_PER_KEYFRAME;
  const frameBytes = groupBytes / (FRAMES_PER_KEYFRAME - 1 + KEYFRAME_WEIGHT);
  const tags: Tag[] = [];
  let total = 0;
  const add = (type: number, seconds: number, head: number[], meanBytes: number): void => {
    // From three to five quarters of the mean, in no simple order.
    const data = new Uint8Array(Math.round(meanBytes * (0.75 + ((tags.length * 37) % 101) / 200))).fill(tags.length);
    data.set(head);
    tags.push({ type, timestamp: Math.round(seconds * 1000), data });
    total += data.length;
  };
  for (let frame = 0, sound = 0; total < megabytes * 1e6; frame++) {
    const seconds = frame / FRAMES_PER_SECOND;
    for (; sound / AAC_FRAMES_PER_SECOND <= seconds; sound++) {
      add(
        TagType.AUDIO,
        sound / AAC_FRAMES_PER_SECOND,
        [0xaf, 1],
        profile.audioBitsPerSecond / 8 / AAC_FRAMES_PER_SECOND,
      );
    }
    const isKey = frame % FRAMES_PER_KEYFRAME === 0;
    add(TagType.VIDEO, seconds, [isKey ? 0x17 : 0x27, 1, 0, 0, 0], frameBytes * (isKey ? KEYFRAME_WEIGHT : 1));
  }
  return tags;
}

export function piecesOf(bytes: Uint8Array): Buffer[] {
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = Math.ceil(bytes.length / PIECE_BYTES);
  return Array.from({ length: count }, (_, at) => whole.subarray(at * PIECE_BYTES, (at + 1) * PIECE_BYTES));
}

/** What every contender does with each tag or message: it looks at the time, the length and the last byte. */
export class Tally {
  count = 0;
  sum = 0;

  add(timestamp: number, data: Uint8Array, length: number): void {
    this.count++;
    this.sum = (this.sum + timestamp + length + data[length - 1]) | 0;
  }

  static of(tags: readonly Tag[]): Tally {
    const tally = new Tally();
    for (const { timestamp, data } of tags) tally.add(timestamp, data, data.length);
    return tally;
  }
}
