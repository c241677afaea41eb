// What the audio and video tags say about the whole file: its picture size, its duration and its keyframes.
import { AmfError } from "@amfkit/amf";
import { type FlvTag, MAX_U24, TagType } from "../container/tags.ts";
import { warningOf } from "../findings.ts";
import { type Media, mediaOf } from "../media/header.ts";
import type { PictureSize } from "../media/parameter-sets.ts";
import { pictureSizeIn } from "../media/picture-size.ts";
import type { FlvOptions } from "../options.ts";
import { type Timed, Timeline } from "../time/timeline.ts";

/** An entry takes two numbers of nine bytes, and the index has to fit in one tag. */
const MOST_KEYFRAMES = MAX_U24 / 18;

export interface Keyframes {
  times: number[];
  offsets: number[];
}

/** Times are in milliseconds. A figure is `undefined` if the tags leave it in doubt. */
interface Figures {
  span: { duration: number; lastTime: number } | undefined;
  keyframes: Keyframes | undefined;
}

export class MediaSurvey {
  pictureSize: PictureSize | undefined;
  readonly #listsPicturesOnly: boolean;
  /** Present only when the index is being rebuilt. */
  readonly #timeline: Timeline | undefined;
  /** The lowest id of a video track. The metadata describes that one. */
  #track: number | undefined;
  #keyframes: Keyframes & { track?: number } = { times: [], offsets: [] };
  #lastTime = 0;
  #hasBreak = false;
  #hasVideoRestart = false;

  constructor(index: boolean | "pictures" | undefined, options: FlvOptions) {
    this.#listsPicturesOnly = index === "pictures";
    if (index) this.#timeline = new Timeline((timed) => this.#addTimed(timed), warningOf(options), options.maxPause);
  }

  get hasVideo(): boolean {
    return this.#track !== undefined;
  }

  add(tag: FlvTag): void {
    const media = mediaOf(tag);
    if (media?.isVideo && media.track <= (this.#track ?? media.track)) {
      if (media.track !== this.#track) this.pictureSize = undefined;
      this.#track = media.track;
      if (tag.type === TagType.VIDEO) this.pictureSize ??= pictureSizeIn(tag.data, media);
    }
    this.#timeline?.add(tag, media);
  }

  /** Call this after the last tag. */
  end(): Figures {
    this.#timeline?.end();
    const span = { duration: this.#timeline?.duration ?? 0, lastTime: this.#lastTime };
    return { span: this.#hasBreak ? undefined : span, keyframes: this.#hasVideoRestart ? undefined : this.#keyframes };
  }

  #addTimed({ tag, media, stated, break: timeBreak }: Timed): void {
    if (!media || stated === undefined) return;
    if (media.isFrame) this.#lastTime = Math.max(this.#lastTime, stated);
    this.#hasBreak ||= timeBreak !== undefined;
    if (media.isVideo && media.track === this.#track) this.#addVideo(tag, media, stated);
  }

  /**
   * Adds a keyframe to the index. Times must increase, because players search them. So if a sequence header and a
   * picture have the same time, only the first is listed.
   */
  #addVideo({ offset }: FlvTag, media: Media, time: number): void {
    if (this.#keyframes.track !== media.track) this.#keyframes = { times: [], offsets: [], track: media.track };
    const { times, offsets } = this.#keyframes;
    const previous = times.at(-1) ?? Number.NEGATIVE_INFINITY;
    if (media.isKeyframe && time < previous) this.#hasVideoRestart = true;
    if (time <= previous || !(this.#listsPicturesOnly ? media.isKeyframe : media.hasKeyFrameType)) return;
    if (times.length > MOST_KEYFRAMES)
      throw new AmfError("UNSUPPORTED_VALUE", "The file has more keyframes than one tag can list", { offset });
    times.push(time);
    offsets.push(offset);
  }
}
