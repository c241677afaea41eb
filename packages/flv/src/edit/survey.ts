// What one pass over a file learns. It keeps metadata, cue points and keyframes, and no audio or video.

import { AmfError } from "@amfkit/amf";
import { checkLimits } from "@amfkit/amf/codec";
import { asBytes } from "@amfkit/bytes/core";
import {
  FILE_HEADER_BYTES,
  type FlvPart,
  type FlvTag,
  isScriptType,
  kindOf,
  lengthOf,
  MAX_U24,
  POINTER_BYTES,
  TAG_HEADER_BYTES,
  TagType,
} from "../container/tags.ts";
import type { FlvOptions } from "../options.ts";
import { type PictureSize, pictureSizeIn } from "../picture-size.ts";
import { eventOf, hasScriptData } from "../script/locate.ts";
import { hasKeyFrameType, isPicture } from "../video.ts";

/** An entry takes two numbers of nine bytes, and the index has to fit in one tag. */
const MOST_KEYFRAMES = MAX_U24 / 18;
/** Roughly what the objects take that stand for a kept tag. */
const BYTES_PER_KEPT_TAG = 512;
const LONGEST_FRAME_MS = 1000;
const AAC = 10;
const ENHANCED_AUDIO = 9;

/** A tag of the file, and what is to become of it. */
export interface Slot {
  tag: FlvTag;
  /** The body to write, or `null` to leave the tag out. */
  data: Uint8Array | null;
}

/** As much of the edits as decides what has to be gathered. */
interface Wanted {
  script?: (tag: FlvTag) => Uint8Array | null | undefined;
  cuePoints?: unknown;
  rebuildIndex?: boolean | "pictures";
}

/** The audio or the video of a file. */
class Track {
  /** Of all its tags, with their headers. */
  bytes = 0;
  first = Number.POSITIVE_INFINITY;
  last = Number.NEGATIVE_INFINITY;
  #lastStep = 0;

  /** No tag says how long it plays, so the last is taken to be as long as the one before it. */
  get end(): number {
    return this.last + this.#lastStep;
  }

  addFrame(timestamp: number): void {
    // A leap is a pause or a clock that was set, and no frame's length.
    const step = timestamp - this.last;
    if (step > 0 && step <= LONGEST_FRAME_MS) this.#lastStep = step;
    this.first = Math.min(this.first, timestamp);
    this.last = Math.max(this.last, timestamp);
  }
}

/** Whether an audio tag's body holds sound. An empty one and a sequence header can have any time. */
function isSound(data: Uint8Array): boolean {
  if (data.length < 2) return false;
  const format = data[0] >> 4;
  return format === AAC ? data[1] !== 0 : format !== ENHANCED_AUDIO || (data[0] & 15) !== 0;
}

export class Survey {
  /** Where the first tag starts, and where the last one ends. */
  start = FILE_HEADER_BYTES + POINTER_BYTES;
  end = this.start;
  length = this.start;
  readonly audio = new Track();
  readonly video = new Track();
  pictureSize: PictureSize | undefined;
  /** Of all script tags, with their headers. */
  scriptBytes = 0;
  scriptCount = 0;
  readonly keyframes = { times: [] as number[], offsets: [] as number[] };
  /** The first keyframe that is earlier than the one before it. */
  stepBack: number | undefined;
  /** Every `onMetaData`, every `onCuePoint` if they are wanted, and every tag that the caller changed. */
  readonly metadata: Slot[] = [];
  readonly cuePoints: Slot[] = [];
  readonly others: Slot[] = [];
  /** The last tag, if the file ends without its back pointer. */
  unfinished: FlvTag | undefined;

  readonly #wanted: Wanted;
  readonly #maxKeptBytes: number;
  #keptBytes = 0;

  constructor(wanted: Wanted, options: FlvOptions) {
    this.#wanted = wanted;
    this.#maxKeptBytes = checkLimits(options).maxOutputBytes;
  }

  add(part: FlvPart): void {
    if (part.type === "header") {
      this.start = this.end = this.length = part.header?.length ?? this.start;
    } else if (part.type === "trailing") {
      this.length += part.data.length;
    } else {
      this.end = this.length = part.offset + lengthOf(part);
      if (part.backPointer === null) this.unfinished = part;
      this.#measure(part);
      if (hasScriptData(part)) this.#addScript(part);
    }
  }

  #measure(tag: FlvTag): void {
    const kind = kindOf(tag);
    const bytes = TAG_HEADER_BYTES + tag.data.length;
    if (kind === TagType.AUDIO) {
      this.audio.bytes += bytes;
      if (isSound(tag.data)) this.audio.addFrame(tag.timestamp);
    } else if (kind === TagType.VIDEO) {
      this.video.bytes += bytes;
      if (isPicture(tag.data)) this.video.addFrame(tag.timestamp);
      if (!hasKeyFrameType(tag)) return;
      if (tag.type === TagType.VIDEO) this.pictureSize ??= pictureSizeIn(tag.data);
      const { rebuildIndex } = this.#wanted;
      if (rebuildIndex === "pictures" ? isPicture(tag.data) : rebuildIndex) this.#addKeyframe(tag);
    } else if (isScriptType(kind)) {
      this.scriptBytes += bytes;
      this.scriptCount++;
    }
  }

  /** Players search the times, so those have to rise. A sequence header stands for the picture that has its time. */
  #addKeyframe({ timestamp, offset }: FlvTag): void {
    const { times, offsets } = this.keyframes;
    const previous = times.at(-1) ?? Number.NEGATIVE_INFINITY;
    if (timestamp < previous) this.stepBack ??= offset;
    if (timestamp <= previous) return;
    if (times.length > MOST_KEYFRAMES)
      throw new AmfError("UNSUPPORTED_VALUE", "The file has more keyframes than one tag can list", { offset });
    times.push(timestamp);
    offsets.push(offset);
  }

  #addScript(tag: FlvTag): void {
    const edited = this.#wanted.script?.(tag);
    const event = eventOf(tag);
    const isNeeded = event === "onMetaData" || (event === "onCuePoint" && this.#wanted.cuePoints);
    if (edited === undefined && !isNeeded) return;

    this.#keptBytes += tag.data.length + (edited?.length ?? 0) + BYTES_PER_KEPT_TAG;
    if (this.#keptBytes > this.#maxKeptBytes) {
      const problem = `The script tags to edit take more than ${this.#maxKeptBytes} bytes`;
      throw new AmfError("LIMIT_EXCEEDED", problem, {
        offset: tag.offset,
        option: "maxOutputBytes",
        advice: "Raise maxOutputBytes to allow it.",
      });
    }
    // A view would keep the whole piece of the file alive that it lies in.
    const kept = { ...tag, data: tag.data.slice() };
    const data = edited === undefined ? kept.data : edited && asBytes(edited).slice();
    const list = event === "onMetaData" ? this.metadata : event === "onCuePoint" ? this.cuePoints : this.others;
    list.push({ tag: kept, data });
  }
}
